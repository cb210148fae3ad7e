package org.texturelab.listening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.texturelab.dsp.SeededRandom;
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
  private static final double GUESSED_RIGHTLY = 1.0 / ListeningTest.NAMES_OFFERED;

  private final ListeningTest test;
  private final String id;
  private final Map<String, Double> realism = new HashMap<>();
  private final SeededRandom random;

  SimulatedListeners(ListeningTest test, Map<String, ? extends Number> assumed, long seed) {
    this.test = test;
    this.id = Answer.SIMULATED + test.id();
    this.random = new SeededRandom(seed, "simulated listeners");
    List<String> conditions =
        test.trials().stream()
            .flatMap(trial -> trial.judged().stream())
            .map(Sound::name)
            .distinct()
            .toList();
    for (String condition : conditions) {
      Number value = assumed.get(condition);
      if (value == null) {
        throw new TextureLabException(
            "No realism is assumed for \""
                + condition
                + "\". Give one from 1 to 7 for each of "
                + conditions
                + ".");
      }
      realism.put(
          condition,
          Require.between(
              "The realism of \"" + condition + "\"",
              value.doubleValue(),
              Answer.LOWEST_RATING,
              Answer.HIGHEST_RATING));
    }
  }

  List<Answer> answers(int listeners) {
    var answers = new ArrayList<Answer>();
    for (int listener = 1; listener <= listeners; listener++) {
      double leniency = BETWEEN_LISTENERS * random.gaussian();
      for (int trial = 0; trial < test.trialCount(); trial++) {
        for (Reply reply : replies(test.trials().get(trial), leniency)) {
          answers.add(
              new Answer(
                  id,
                  test.procedure(),
                  "simulated " + listener,
                  trial + 1,
                  test.trialCount(),
                  test.trials().get(trial).sound(),
                  reply.condition,
                  reply.other,
                  reply.answer,
                  reply.score));
        }
      }
    }
    return answers;
  }

  private record Reply(String condition, String other, String answer, double score) {}

  private List<Reply> replies(Trial trial, double leniency) {
    List<String> conditions = trial.judged().stream().map(Sound::name).toList();
    return switch (test.procedure()) {
      case RATING -> conditions.stream().map(condition -> rate(condition, leniency)).toList();
      case CHOICE -> List.of(choose(conditions.get(0), conditions.get(1)));
      case IDENTIFICATION -> List.of(identify(trial.sound(), conditions.get(0)));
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
    if (random.uniform() < known + (1 - known) * GUESSED_RIGHTLY) {
      return new Reply(condition, "", sound, 1);
    }
    List<String> wrong = test.names().stream().filter(name -> !name.equals(sound)).toList();
    return new Reply(condition, "", wrong.get(random.nextInt(wrong.size())), 0);
  }

  private double impression(String condition) {
    return assumed(condition) + BETWEEN_HEARINGS * random.gaussian();
  }

  private double assumed(String condition) {
    return Objects.requireNonNull(realism.get(condition));
  }
}
