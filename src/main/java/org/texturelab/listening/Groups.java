package org.texturelab.listening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Answers sorted into groups. */
final class Groups {
  private Groups() {}

  /** The groups, in the order in which each first appears. */
  static <K> Map<K, List<Answer>> of(List<Answer> answers, Function<Answer, K> key) {
    return answers.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /**
   * By sound, in alphabetical order, since each listener met the trials in an order of their own.
   */
  static Map<String, List<Answer>> bySound(List<Answer> answers) {
    return new TreeMap<>(of(answers, Answer::sound));
  }

  /**
   * By condition, or by pair of conditions: the original first, then by level in trials of one's
   * own, and then in alphabetical order.
   */
  static List<List<Answer>> byCondition(List<Answer> answers) {
    var sorted =
        answers.stream()
            .sorted(
                Comparator.comparing((Answer answer) -> !answer.condition().equals("original"))
                    .thenComparingDouble(
                        answer ->
                            answer.procedure() == Procedure.TRIALS && answer.hasLevel()
                                ? answer.level()
                                : 0)
                    .thenComparing(Answer::condition)
                    .thenComparing(Answer::other))
            .toList();
    return List.copyOf(of(sorted, answer -> List.of(answer.condition(), answer.other())).values());
  }

  /** By sound, and after those all sounds together, if there are several. */
  static List<Map.Entry<String, List<Answer>>> bySoundAndPooled(List<Answer> answers) {
    if (answers.stream().anyMatch(answer -> answer.procedure() == Procedure.TRIALS)) {
      return List.of(Map.entry("all sounds", answers)); // each trial has sounds of its own
    }
    var groups = new ArrayList<>(bySound(answers).entrySet());
    if (groups.size() > 1) {
      groups.add(Map.entry("all sounds", answers));
    }
    return groups;
  }

  static List<Answer> ofProcedure(List<Answer> answers, Procedure procedure) {
    return answers.stream().filter(answer -> answer.procedure() == procedure).toList();
  }

  static double[] scores(List<Answer> answers) {
    return answers.stream().mapToDouble(Answer::score).toArray();
  }
}
