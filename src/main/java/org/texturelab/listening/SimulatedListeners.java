package org.texturelab.listening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.listening.Trial.Role;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/**
 * Listeners who hear nothing: they answer from an assumed realism of each condition, and chance.
 */
final class SimulatedListeners {
  // Standard deviations, in points of the rating scale.
  private static final double BETWEEN_LISTENERS = 0.4;
  private static final double BETWEEN_HEARINGS = 0.8;
  private static final double GUESSED_RIGHTLY = 1.0 / Design.NAMES_OFFERED;

  private final Design design;
  private final String id;
  private final Map<String, Double> realism = new HashMap<>();
  private final SeededRandom random;

  SimulatedListeners(ListeningTest test, Map<String, ? extends Number> assumed, long seed) {
    design = test.design;
    id = Answer.SIMULATED + test.id();
    random = new SeededRandom(seed, "simulated listeners");
    boolean own = design.procedure == Procedure.TRIALS;
    String what = own ? "chance of a right answer" : "realism";
    List<String> conditions =
        design.trials(Role.TEST).stream()
            .flatMap(
                trial ->
                    own ? Stream.of(trial.condition()) : trial.judged().stream().map(Sound::name))
            .distinct()
            .toList();
    for (String condition : conditions) {
      Number value = assumed.get(condition);
      if (value == null) {
        throw new TextureLabException(
            "No "
                + what
                + " is assumed for \""
                + condition
                + "\". Give one from "
                + (own ? "0 to 1" : "1 to 7")
                + " for each of "
                + conditions
                + ".");
      }
      realism.put(
          condition,
          Require.between(
              "The " + what + " of \"" + condition + "\"",
              value.doubleValue(),
              own ? 0 : Answer.LOWEST_RATING,
              own ? 1 : Answer.HIGHEST_RATING));
    }
  }

  List<Answer> answers(int listeners) {
    var answers = new ArrayList<Answer>();
    IntStream.rangeClosed(1, listeners).forEach(listener -> take("simulated " + listener, answers));
    return answers;
  }

  /**
   * Practice and checks come first, and are all passed. The staircase is that of {@code course.js}.
   */
  private void take(String listener, List<Answer> answers) {
    double leniency = BETWEEN_LISTENERS * random.gaussian();
    List<Trial> checks = design.trials.stream().filter(trial -> trial.role() != Role.TEST).toList();
    var pool = new ArrayList<>(design.trials(Role.TEST));
    List<String> conditions = pool.stream().map(Trial::condition).distinct().toList();
    int level = 0;
    int rightInARow = 0;
    for (int index = 0; index < design.count(); index++) {
      String due = conditions.get(level);
      List<Trial> steps = pool.stream().filter(trial -> trial.condition().equals(due)).toList();
      boolean climbs = design.staircase != null && index >= checks.size();
      Trial trial =
          index < checks.size()
              ? checks.get(index)
              : climbs
                  ? steps.get(random.nextInt(steps.size()))
                  : pool.remove(design.subset == null ? 0 : random.nextInt(pool.size()));
      Procedure procedure = trial.question().isPresent() ? Procedure.TRIALS : design.procedure;
      String right =
          trial
              .question()
              .map(Trial.Question::right)
              .orElse(procedure == Procedure.IDENTIFICATION ? trial.sound() : "");
      var details =
          new Answer.Details(
              right, climbs ? Role.STAIRCASE : trial.role(), "", Double.NaN, Double.NaN);
      for (Reply reply : replies(procedure, trial, leniency)) {
        answers.add(
            new Answer(
                id,
                procedure,
                listener,
                index + 1,
                design.count(),
                trial.sound(),
                reply.condition,
                reply.other,
                reply.answer,
                reply.score,
                details));
        if (climbs) {
          rightInARow = reply.score > 0 ? rightInARow + 1 : 0;
          level = Math.max(0, Math.min(conditions.size() - 1, level + rightInARow - 1));
          rightInARow %= 2;
        }
      }
    }
  }

  private record Reply(String condition, String other, String answer, double score) {}

  private List<Reply> replies(Procedure procedure, Trial trial, double leniency) {
    List<String> conditions = trial.judged().stream().map(Sound::name).toList();
    return switch (procedure) {
      case RATING -> conditions.stream().map(condition -> rate(condition, leniency)).toList();
      case CHOICE -> List.of(choose(conditions.get(0), conditions.get(1)));
      case IDENTIFICATION -> List.of(identify(trial.sound(), conditions.get(0)));
      case TRIALS -> {
        Trial.Question question = trial.question().orElseThrow();
        yield List.of(
            pick(
                question.condition(),
                question.right(),
                question.answers(),
                trial.role() == Role.TEST ? assumed(question.condition()) : 1));
      }
    };
  }

  private Reply rate(String condition, double leniency) {
    double rounded = Math.rint(10 * (impression(condition) + leniency)) / 10;
    double rating = Math.max(Answer.LOWEST_RATING, Math.min(Answer.HIGHEST_RATING, rounded));
    return new Reply(condition, "", Numbers.brief(rating), rating);
  }

  private Reply choose(String condition, String other) {
    boolean first = impression(condition) > impression(other);
    return new Reply(condition, other, first ? condition : other, first ? 1 : 0);
  }

  private Reply identify(String sound, String condition) {
    double known =
        (assumed(condition) - Answer.LOWEST_RATING)
            / (Answer.HIGHEST_RATING - Answer.LOWEST_RATING);
    return pick(condition, sound, design.names(), known + (1 - known) * GUESSED_RIGHTLY);
  }

  private Reply pick(String condition, String right, List<String> answers, double chance) {
    if (random.uniform() < chance) {
      return new Reply(condition, "", right, 1);
    }
    List<String> wrong = answers.stream().filter(answer -> !answer.equals(right)).toList();
    return new Reply(condition, "", wrong.get(random.nextInt(wrong.size())), 0);
  }

  private double impression(String condition) {
    return assumed(condition) + BETWEEN_HEARINGS * random.gaussian();
  }

  private double assumed(String condition) {
    return Objects.requireNonNull(realism.get(condition));
  }
}
