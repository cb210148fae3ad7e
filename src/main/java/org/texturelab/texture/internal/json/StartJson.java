package org.texturelab.texture.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.spectrum.internal.markov.Mixture;
import org.texturelab.spectrum.internal.markov.States;
import org.texturelab.spectrum.internal.markov.View;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.internal.problem.Start;

/** Where a saved texture's synthesis starts: its noise, its states and any events. */
final class StartJson {
  private static final int MOST_STATES = 1024;
  private static final int MOST_STEPS = 1_000_000;

  private StartJson() {}

  static void write(Start start, JsonObject channel) {
    channel.addProperty("noise", start.noise());
    channel.add("states", JsonText.list(start.states().parts(), StartJson::write));
    start.events().ifPresent(events -> channel.add("events", EventsJson.write(events)));
  }

  private static JsonObject write(Mixture.Part part) {
    var json = new JsonObject();
    json.addProperty("weight", part.weight());
    json.addProperty("speed", part.speed());
    json.addProperty("beat_s", part.states().beat());
    var visits = new JsonArray();
    for (int state = 0; state < part.states().visits().size(); state++) {
      for (States.Visit visit : part.states().visits().get(state)) {
        visits.add(
            JsonText.numbers(new double[] {state, visit.steps(), visit.next(), visit.phase()}));
      }
    }
    json.add("visits", visits);
    json.add(
        "level_db",
        JsonText.list(
            Arrays.asList(part.states().decibels()),
            view -> JsonText.list(Arrays.asList(view), JsonText::numbers)));
    return json;
  }

  static Start read(Field channel, Statistics statistics) {
    int rate = statistics.settings().sampleRate();
    return new Start(
        channel.find("noise").map(Field::integer).orElse(Start.of(statistics).noise()),
        new Mixture(
            channel.find("states").stream()
                .flatMap(list -> list.items().stream())
                .map(part -> readPart(part, rate))
                .toList()),
        channel.find("events").map(events -> EventsJson.read(events, rate)));
  }

  private static Mixture.Part readPart(Field json, int rate) {
    List<View> views = View.at(rate);
    List<Field> levels = json.get("level_db").items(views.size());
    int count = levels.get(0).items().size();
    double[][][] decibels = new double[views.size()][][];
    Arrays.setAll(
        decibels,
        view ->
            levels.get(view).items(count).stream()
                .map(
                    row ->
                        row.items(views.get(view).bands()).stream()
                            .mapToDouble(level -> level.number(-300, 300))
                            .toArray())
                .toArray(double[][]::new));
    List<List<Field>> rows = json.get("visits").items().stream().map(row -> row.items(4)).toList();
    List<List<States.Visit>> visits =
        IntStream.range(0, Math.min(count, MOST_STATES))
            .mapToObj(
                state ->
                    rows.stream()
                        .filter(row -> row.get(0).integer(0, count - 1) == state)
                        .map(row -> visit(row, count))
                        .toList())
            .toList();
    if (count == 0 || count > MOST_STATES || visits.contains(List.of())) {
      throw json.get("visits").fault("must have a row for each of 1 to " + MOST_STATES + " states");
    }
    var states = new States(decibels, visits, json.get("beat_s").number(0, 10));
    return new Mixture.Part(
        states, json.get("weight").number(0, 1), json.get("speed").number(0.01, 100));
  }

  private static States.Visit visit(List<Field> row, int states) {
    return new States.Visit(
        row.get(1).integer(1, MOST_STEPS),
        row.get(2).integer(0, states - 1),
        row.get(3).integer(0, MOST_STEPS));
  }
}
