package org.texturelab.texture.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.Dimension;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.custom.SavedValues;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.ValueRange;
import org.texturelab.statistics.internal.further.Relevance;

/** Every class of statistics in a saved texture, as nested arrays beside their axes. */
final class StatisticsJson {
  /** Axes may have been rounded by the program that last wrote the file. */
  private static final double AXIS_TOLERANCE = 1e-3;

  private StatisticsJson() {}

  static JsonObject write(Statistics statistics) {
    var json = new JsonObject();
    for (Statistic statistic : statistics.classes()) {
      json.add(statistic.key(), write(statistics, statistic, new JsonObject()));
    }
    return json;
  }

  static JsonObject writeBetween(Statistics statistics) {
    var json = new JsonObject();
    statistics.classes().stream()
        .filter(Statistic::isBetweenChannels)
        .forEach(each -> json.add(each.key(), write(statistics, each, new JsonObject())));
    return json;
  }

  static JsonObject write(Relevance relevance) {
    var json = new JsonObject();
    json.add("needed", JsonText.list(List.copyOf(relevance.needed()), JsonPrimitive::new));
    json.add("stale", JsonText.list(List.copyOf(relevance.stale()), JsonPrimitive::new));
    json.add("edited", JsonText.list(List.copyOf(relevance.edited()), JsonPrimitive::new));
    return json;
  }

  static Relevance readRelevance(Field json) {
    var needed = new TreeSet<>(keys(json, "needed"));
    // In version 2, which has no stale classes, any class of the spectrogram stood for all three.
    var together =
        Statistic.withCompanions(Set.of(Statistic.PITCH)).stream().map(Statistic::key).toList();
    if (json.find("stale").isEmpty() && together.stream().anyMatch(needed::contains)) {
      needed.addAll(together);
    }
    return new Relevance(needed, keys(json, "stale"), keys(json, "edited"));
  }

  private static Set<String> keys(Field json, String list) {
    return json.find(list).stream()
        .flatMap(all -> all.items().stream())
        .map(Field::text)
        .collect(Collectors.toSet());
  }

  /** A list, since a user's name may be no legal key in MATLAB. */
  static JsonArray writeCustom(Statistics statistics) {
    return JsonText.list(
        statistics.custom(),
        own -> {
          var entry = new JsonObject();
          entry.addProperty("name", own.key());
          return write(statistics, own, entry);
        });
  }

  private static JsonObject write(
      Statistics statistics, StatisticClass statistic, JsonObject entry) {
    List<Dimension> dimensions = statistics.dimensions(statistic);
    var axes = new JsonObject();
    dimensions.forEach(axis -> axes.add(axis.name(), JsonText.numbers(axis.toArray())));
    entry.add("dimensions", JsonText.list(dimensions, axis -> new JsonPrimitive(axis.name())));
    entry.add("axes", axes);
    entry.add("values", nest(statistics.values(statistic), dimensions));
    return entry;
  }

  /** Adds the user's statistics of a list, which have values but no functions. */
  static Statistics readCustom(Field list, Statistics ours) {
    Statistics all = ours;
    for (Field entry : list.items()) {
      String name = entry.get("name").text();
      if (name.isBlank() || all.custom().stream().anyMatch(own -> own.key().equals(name))) {
        throw entry.get("name").mustBe("a name of its own");
      }
      boolean byBand = entry.get("dimensions").items(1).get(0).text().equals("band_hz");
      int count = entry.get("values").items().size();
      if (count == 0) {
        throw entry.get("values").fault("must not be empty");
      }
      Definition saved =
          new SavedValues(
              name,
              byBand,
              byBand
                  ? List.of()
                  : List.of(
                      ValueAxis.of("index", IntStream.range(0, count).asDoubleStream().toArray())));
      all =
          all.plus(
              new Measurements(
                  ours.settings(), List.of(saved), each -> values(entry, each, ours.settings())));
    }
    return all;
  }

  private static JsonElement nest(double[] values, List<Dimension> dimensions) {
    if (dimensions.isEmpty()) {
      return new JsonPrimitive(values[0]);
    }
    var rows = new JsonArray();
    int width = values.length / dimensions.get(0).size();
    List<Dimension> inner = dimensions.subList(1, dimensions.size());
    for (int from = 0; from < values.length; from += width) {
      rows.add(nest(Arrays.copyOfRange(values, from, from + width), inner));
    }
    return rows;
  }

  static Statistics read(Field json, String name, ModelSettings settings) {
    var values = new EnumMap<Statistic, double[]>(Statistic.class);
    var unknown = new TreeSet<>(json.keys());
    for (Statistic statistic : Statistic.values()) {
      if (statistic.isBetweenChannels()) {
        continue;
      }
      unknown.remove(statistic.key());
      if (isRequired(statistic) || json.find(statistic.key()).isPresent()) {
        values.put(statistic, values(json.get(statistic.key()), statistic.definition(), settings));
      }
    }
    if (Vectors.peak(Objects.requireNonNull(values.get(Statistic.POWER))) == 0) {
      throw json.get(Statistic.POWER.key()).get("values").fault("must not all be 0");
    }
    if (!unknown.isEmpty()) {
      Host.current()
          .note(
              name
                  + " has statistics that this version of TextureLab does not know, and leaves out: "
                  + String.join(", ", unknown)
                  + ".");
    }
    return Statistics.ofValues(settings, values).named(name);
  }

  /** Synthesis starts from the histograms, even where it does not impose them. */
  private static boolean isRequired(Statistic statistic) {
    return Statistic.ofThePapers().contains(statistic) || statistic == Statistic.HISTOGRAM;
  }

  static double[] values(Field entry, Definition statistic, ModelSettings settings) {
    List<Dimension> dimensions =
        statistic.axes(settings).stream()
            .map(axis -> new Dimension(axis.name(), axis.positions()))
            .toList();
    var values = DoubleStream.builder();
    flatten(entry.get("values"), dimensions, statistic.traits.range().withRounding(), values);
    List<Field> names = entry.get("dimensions").items(dimensions.size());
    for (int i = 0; i < names.size(); i++) {
      Dimension dimension = dimensions.get(i);
      if (!names.get(i).text().equals(dimension.name())) {
        throw names.get(i).mustBe('"' + dimension.name() + '"');
      }
      checkAxis(entry.get("axes").get(dimension.name()), dimension.toArray());
    }
    return values.build().toArray();
  }

  private static void flatten(
      Field json, List<Dimension> dimensions, ValueRange bounds, DoubleStream.Builder values) {
    if (dimensions.isEmpty()) {
      values.add(json.number(bounds.least(), bounds.greatest()));
      return;
    }
    for (Field row : json.items(dimensions.get(0).size())) {
      flatten(row, dimensions.subList(1, dimensions.size()), bounds, values);
    }
  }

  /** Values on other axes than the settings give would silently mean something else. */
  private static void checkAxis(Field json, double[] expected) {
    List<Field> positions = json.items(expected.length);
    for (int i = 0; i < expected.length; i++) {
      if (Math.abs(positions.get(i).number() - expected[i])
          > AXIS_TOLERANCE * Math.abs(expected[i])) {
        throw positions
            .get(i)
            .mustBe(Numbers.significant(expected[i], 6) + " under these settings");
      }
    }
  }
}
