package org.texturelab.table;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.sinusoids.ErbNoise;
import org.texturelab.sinusoids.Partial;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sinusoids.SinesPlusNoise;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** The tables of the ERB model of noise, and of sines plus noise. */
public final class NoiseTables {
  private NoiseTables() {}

  /** A row for each frame and band: sound, time_s, band, low_hz, high_hz, level_db (of RMS 1). */
  public static Table of(ErbNoise noise) {
    int bands = noise.bands();
    int rows = noise.frames() * bands;
    double[] edges = noise.edges();
    double[] times = noise.times();
    double[][] powers = noise.powers();
    return Tables.ofSound(
        "ERB noise",
        noise.name(),
        column("time_s", rows, row -> times[row / bands]),
        IntColumn.create("band", IntStream.range(0, rows).map(row -> row % bands)),
        column("low_hz", rows, row -> edges[row % bands]),
        column("high_hz", rows, row -> edges[row % bands + 1]),
        column("level_db", rows, row -> Decibels.ofPower(powers[row / bands][row % bands])));
  }

  /** One row: sound, partials, partials_per_frame, partials_db, bands, noise_db (of RMS 1). */
  public static Table of(SinesPlusNoise model) {
    Partials partials = model.partials();
    double peaks = partials.list().stream().mapToDouble(Partial::frames).sum();
    double noisePower = Vectors.sum(model.noise().meanPowers());
    return Tables.ofSound(
        "Sines plus noise",
        model.name(),
        IntColumn.create("partials", new int[] {partials.list().size()}),
        column("partials_per_frame", 1, row -> peaks / Math.max(1, partials.frames())),
        column("partials_db", 1, row -> Decibels.ofAmplitude(partials.sound().rms())),
        IntColumn.create("bands", new int[] {model.noise().bands()}),
        column("noise_db", 1, row -> Decibels.ofPower(noisePower)));
  }

  private static DoubleColumn column(String name, int rows, IntToDoubleFunction value) {
    return DoubleColumn.create(name, IntStream.range(0, rows).mapToDouble(value));
  }
}
