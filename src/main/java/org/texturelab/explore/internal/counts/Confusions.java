package org.texturelab.explore.internal.counts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** A confusion matrix as a tidy table. */
public final class Confusions {
  private Confusions() {}

  /**
   * A row for each truth that occurs and each possible choice, in the order of the choices, and its
   * count.
   */
  public static Table table(
      String truthColumn,
      List<String> truths,
      String choiceColumn,
      List<String> chosen,
      List<String> choices) {
    var counts = new HashMap<List<String>, Integer>();
    IntStream.range(0, truths.size())
        .forEach(i -> counts.merge(List.of(truths.get(i), chosen.get(i)), 1, Integer::sum));
    var truth = StringColumn.create(truthColumn);
    var choice = StringColumn.create(choiceColumn);
    var count = IntColumn.create("count");
    for (String one :
        truths.stream().distinct().sorted(Comparator.comparingInt(choices::indexOf)).toList()) {
      for (String other : choices) {
        truth.append(one);
        choice.append(other);
        count.append(counts.getOrDefault(List.of(one, other), 0));
      }
    }
    return Table.create("Confusions", truth, choice, count);
  }
}
