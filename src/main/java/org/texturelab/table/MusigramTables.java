package org.texturelab.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.Musigram;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** The tables of a musigram. */
public final class MusigramTables {
  private MusigramTables() {}

  /**
   * A row for each cell of the rhythmogram, timbregram and chromagram: sound, view, time_s,
   * interval_s, bark, pitch_class, value. Of the three positions, a row has that of its view.
   */
  public static Table of(Musigram musigram) {
    var intervals = DoubleColumn.create("interval_s", musigram.intervals());
    var barks = DoubleColumn.create("bark", musigram.barks());
    var classes = StringColumn.create("pitch_class", Musigram.PITCH_CLASSES);
    List<Column<?>> axes = List.of(intervals, barks, classes);
    return cells(musigram, "rhythmogram", musigram.rhythmogram(), intervals, axes)
        .append(cells(musigram, "timbregram", musigram.timbregram(), barks, axes))
        .append(cells(musigram, "chromagram", musigram.chromagram(), classes, axes));
  }

  /** A row for each pitch class: sound, pitch_class, share (of the mean chroma). */
  public static Table meanChroma(Musigram musigram) {
    return Tables.ofSound(
        "Mean chroma",
        musigram.name(),
        StringColumn.create("pitch_class", Musigram.PITCH_CLASSES),
        DoubleColumn.create("share", musigram.meanChroma()));
  }

  private static Table cells(
      Musigram musigram, String view, double[][] values, Column<?> rows, List<Column<?>> axes) {
    double[] times = musigram.times();
    int height = rows.size();
    int count = times.length * height;
    Table table =
        Tables.ofSound(
            "Musigram",
            musigram.name(),
            StringColumn.create("view", Collections.nCopies(count, view)),
            DoubleColumn.create(
                "time_s", IntStream.range(0, count).mapToDouble(i -> times[i / height])));
    int[] repeated = IntStream.range(0, count).map(i -> i % height).toArray();
    for (Column<?> axis : axes) {
      table.addColumns(
          axis.name().equals(rows.name()) ? axis.subset(repeated) : axis.emptyCopy(count));
    }
    return table.addColumns(DoubleColumn.create("value", Vectors.join(values)));
  }
}
