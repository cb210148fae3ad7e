package org.texturelab.statistics;

import java.util.List;
import java.util.Set;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.internal.engine.Envelopes;
import org.texturelab.statistics.internal.engine.Measurements;

/**
 * A sound's envelopes, taken once, so that stretches of them can be measured. The sound is scaled
 * as a whole, so a quiet stretch has lower subband powers and envelope means than a loud one.
 */
public final class Segments {
  /** Neighbouring segments share this fraction of their length. */
  public static final double OVERLAP = 0.2;

  /** The shortest segment, in seconds. */
  public static final double SHORTEST = 0.1;

  /** A segment 60 dB below the whole sound is silent. */
  private static final double SILENT_RMS = 1e-3;

  /**
   * One stretch of a sound.
   *
   * @param start where it starts, in seconds
   * @param silent whether it lies 60 dB below the whole sound; then all its statistics are 0
   * @param statistics what was measured in it
   */
  public record Segment(double start, boolean silent, Statistics statistics) {}

  private final String name;
  private final ModelSettings settings;
  private final Envelopes envelopes;

  private Segments(String name, ModelSettings settings, Envelopes envelopes) {
    this.name = name;
    this.settings = settings;
    this.envelopes = envelopes;
  }

  /** Takes the envelopes of a sound, which must last a second and not be silent. */
  public static Segments of(Sound sound, ModelSettings settings) {
    double[] samples = ModelInput.forStatistics(sound, settings).samples();
    try (var workers = Workers.standard()) {
      return new Segments(sound.name(), settings, new Envelopes(samples, settings, workers));
    }
  }

  /** How many whole segments of this many seconds the sound holds. */
  public int count(double seconds) {
    Grid window = window(seconds);
    int spare = envelopes.frames() - window.frames();
    return spare < 0 ? 0 : 1 + spare / step(window);
  }

  /** The mean square of each subband over the whole sound. */
  public double[] bandPowers() {
    return envelopes.powers(0, envelopes.frames());
  }

  /** Some classes of statistics in each segment of this many seconds, under the model's window. */
  public List<Segment> measure(double seconds, Set<Statistic> classes) {
    Grid window = window(seconds);
    double least = SILENT_RMS * envelopes.rms(0, envelopes.frames());
    var segments = new Segment[count(seconds)];
    try (var workers = Workers.standard()) {
      workers.forEach(
          segments.length, i -> segments[i] = measure(window, i * step(window), least, classes));
    }
    return List.of(segments);
  }

  private Segment measure(Grid window, int first, double least, Set<Statistic> classes) {
    boolean silent = envelopes.rms(first, window.frames()) < least;
    Measurements values = envelopes.measure(window, first, 1, Statistic.definitions(classes));
    double start = first / window.frameRate();
    return new Segment(
        start,
        silent,
        new Statistics(
            name + " at " + Numbers.brief(start) + " s",
            silent ? values.map(each -> new double[each.count(settings)]) : values));
  }

  private Grid window(double seconds) {
    return Envelopes.window(
        Require.between("A segment's length in seconds", seconds, SHORTEST, 600), settings);
  }

  private static int step(Grid window) {
    return (int) Math.round((1 - OVERLAP) * window.frames());
  }

  @Override
  public String toString() {
    return "Segments of " + name;
  }
}
