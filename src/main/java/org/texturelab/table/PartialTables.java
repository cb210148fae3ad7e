package org.texturelab.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.Partial;
import org.texturelab.sinusoids.Partials;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** The tables of a sinusoidal analysis. Levels are of peak amplitude, where full scale is 0 dB. */
public final class PartialTables {
  private PartialTables() {}

  /**
   * A row for each partial: sound, partial (its place in the list), start_s, duration_s,
   * frequency_hz (its mean) and peak_db.
   */
  public static Table of(Partials partials) {
    List<Partial> list = partials.list();
    double hop = partials.hopSeconds();
    return Tables.ofSound(
        "Partials",
        partials.name(),
        IntColumn.indexColumn("partial", list.size(), 0),
        column("start_s", list, partial -> partial.firstFrame() * hop),
        column("duration_s", list, partial -> partial.frames() * hop),
        column("frequency_hz", list, Partial::meanFrequency),
        column("peak_db", list, partial -> Decibels.ofAmplitude(partial.peakAmplitude())));
  }

  /**
   * A row for each frame of each partial: sound, partial, time_s, frequency_hz, amplitude and
   * phase_rad.
   */
  public static Table frames(Partials partials) {
    List<Partial> list = partials.list();
    IntStream owners =
        IntStream.range(0, list.size())
            .flatMap(i -> IntStream.range(0, list.get(i).frames()).map(frame -> i));
    return Tables.ofSound(
        "Partials by frame",
        partials.name(),
        IntColumn.create("partial", owners.toArray()),
        joined("time_s", list, partial -> times(partial, partials.hopSeconds())),
        joined("frequency_hz", list, Partial::frequencies),
        joined("amplitude", list, Partial::amplitudes),
        joined("phase_rad", list, Partial::phases));
  }

  private static double[] times(Partial partial, double hop) {
    return IntStream.range(0, partial.frames())
        .mapToDouble(i -> (partial.firstFrame() + i) * hop)
        .toArray();
  }

  private static DoubleColumn column(
      String name, List<Partial> list, ToDoubleFunction<Partial> value) {
    return DoubleColumn.create(name, list.stream().mapToDouble(value).toArray());
  }

  private static DoubleColumn joined(
      String name, List<Partial> list, Function<Partial, double[]> values) {
    return DoubleColumn.create(
        name, Vectors.join(list.stream().map(values).toArray(double[][]::new)));
  }
}
