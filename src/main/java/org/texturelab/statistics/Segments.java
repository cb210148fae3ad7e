package org.texturelab.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.WorkArea;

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
  private final double frameRate;
  private final double[] samples;
  private final double rms;
  private final double[][] envelopes;

  /** The mean square of each subband in each frame. */
  private final double[][] powers;

  private Segments(
      String name, Grid grid, double[] samples, double[][] envelopes, double[][] powers) {
    this.samples = samples;
    this.rms = Vectors.rms(samples);
    this.name = name;
    this.settings = grid.settings();
    this.frameRate = grid.frameRate();
    this.envelopes = envelopes;
    this.powers = powers;
  }

  /** Takes the envelopes of a sound, which must last a second and not be silent. */
  public static Segments of(Sound sound, ModelSettings settings) {
    double[] samples = ModelInput.forStatistics(sound, settings).samples();
    try (var workers = Workers.standard()) {
      var grid = Grid.of(settings, samples.length, workers);
      double[] spectrum = grid.spectrum(samples);
      var detector = Detector.exact(grid);
      double[][] envelopes = new double[grid.bands()][];
      double[][] powers = new double[grid.bands()][];
      workers.forEach(
          grid.bands(),
          band -> {
            Filter filter = grid.filter(band);
            envelopes[band] = detector.envelope(band, filter.slice(spectrum));
            powers[band] = framePowers(filter.signal(filter.slice(spectrum), grid.length()), grid);
          });
      return new Segments(sound.name(), grid, samples, envelopes, powers);
    }
  }

  private static double[] framePowers(double[] subband, Grid grid) {
    int hop = grid.settings().hop();
    double[] powers = new double[grid.frames()];
    Arrays.setAll(powers, t -> Vectors.dot(subband, t * hop, subband, t * hop, hop) / hop);
    return powers;
  }

  /** How many whole segments of this many seconds the sound holds. */
  public int count(double seconds) {
    int frames = frames(seconds);
    int spare = envelopes[0].length - frames;
    return spare < 0 ? 0 : 1 + spare / step(frames);
  }

  /** The mean square of each subband over the whole sound. */
  public double[] bandPowers() {
    return Arrays.stream(powers).mapToDouble(Vectors::mean).toArray();
  }

  /** Some classes of statistics in each segment of this many seconds, under the model's window. */
  public List<Segment> measure(double seconds, Set<Statistic> classes) {
    int frames = frames(seconds);
    var segments = new Segment[count(seconds)];
    if (segments.length == 0) {
      return List.of();
    }
    try (var workers = Workers.standard()) {
      var grid = Grid.of(settings, frames * settings.hop(), workers);
      workers.forEach(segments.length, i -> segments[i] = measure(grid, i * step(frames), classes));
    }
    return List.of(segments);
  }

  private Segment measure(Grid grid, int first, Set<Statistic> classes) {
    int end = first + grid.frames();
    double[] power =
        Arrays.stream(powers)
            .mapToDouble(band -> Vectors.mean(Arrays.copyOfRange(band, first, end)))
            .toArray();
    // Centred anew: taking out the whole sound's mean leaves an offset in its silences.
    double[] stretch = Arrays.copyOfRange(samples, first * settings.hop(), end * settings.hop());
    boolean silent = Vectors.rms(Vectors.centre(stretch)) < SILENT_RMS * rms;
    var space = new WorkArea(grid, new double[0], settings.window());
    for (int band = 0; band < grid.bands(); band++) {
      space.setEnvelope(band, Arrays.copyOfRange(envelopes[band], first, end));
    }
    var values =
        new Measurements(
            settings,
            Statistic.definitions(classes),
            definition -> {
              double[] measured =
                  definition.key().equals(Keys.POWER) ? power : measure(space, definition);
              return silent ? new double[measured.length] : measured;
            });
    double start = first / frameRate;
    String label = name + " at " + Numbers.brief(start) + " s";
    return new Segment(start, silent, new Statistics(label, values));
  }

  private double[] measure(WorkArea space, Definition definition) {
    if (!definition.isOfEnvelopes()) {
      throw new TextureLabException(
          "Segments hold only envelopes, which do not give the class "
              + definition.key()
              + ". Use Statistics.of on an excerpt.");
    }
    Meter meter = definition.meter(space);
    double[] measured = new double[definition.count(settings)];
    IntStream.range(0, envelopes.length).forEach(meter::prepare);
    IntStream.range(0, envelopes.length).forEach(band -> meter.measure(band, measured));
    return measured;
  }

  /** The frames in a segment: a number that a grid holds exactly. */
  private int frames(double seconds) {
    Require.between("A segment's length in seconds", seconds, SHORTEST, 600);
    int length = Math.max(4, (int) Math.round(seconds * frameRate)) * settings.hop();
    return Grid.trimmed(settings, length) / settings.hop();
  }

  private static int step(int frames) {
    return (int) Math.round((1 - OVERLAP) * frames);
  }

  @Override
  public String toString() {
    return "Segments of " + name;
  }
}
