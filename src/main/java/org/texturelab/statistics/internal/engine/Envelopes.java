package org.texturelab.statistics.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;

/**
 * The envelopes of some samples at the model's rate, taken once, so that windows of them can be
 * measured.
 */
public final class Envelopes {
  private final double[] samples;
  private final int hop;
  private final double[][] envelopes;

  /** The mean square of each subband in each frame. */
  private final double[][] powers;

  /**
   * The samples must fill whole frames of a grid. They are scaled as a whole to the model's RMS.
   */
  public Envelopes(double[] samples, ModelSettings settings, Workers workers) {
    this.samples = samples;
    hop = settings.hop();
    var grid = Grid.of(settings, samples.length, workers);
    double[] spectrum = grid.spectrum(samples);
    var detector = Detector.exact(grid);
    envelopes = new double[grid.bands()][];
    powers = new double[grid.bands()][grid.frames()];
    workers.forEach(
        grid.bands(),
        band -> {
          Filter filter = grid.filter(band);
          envelopes[band] = detector.envelope(band, filter.slice(spectrum));
          double[] subband = filter.signal(filter.slice(spectrum), grid.length());
          Arrays.setAll(
              powers[band], t -> Vectors.dot(subband, t * hop, subband, t * hop, hop) / hop);
        });
  }

  /** The grid of a window of about this many seconds. */
  public static Grid window(double seconds, ModelSettings settings) {
    int frames = Math.max(4, (int) Math.round(seconds * settings.sampleRate() / settings.hop()));
    return Grid.of(settings, Grid.trimmed(settings, frames * settings.hop()), Workers.of(1));
  }

  public int frames() {
    return envelopes[0].length;
  }

  /**
   * The RMS of some frames of the samples about their own mean, since silence may have an offset.
   */
  public double rms(int first, int frames) {
    return Vectors.rms(
        Vectors.centre(Arrays.copyOfRange(samples, first * hop, (first + frames) * hop)));
  }

  /** The mean square of each subband in some frames. */
  public double[] powers(int first, int frames) {
    return Arrays.stream(powers)
        .mapToDouble(band -> Vectors.mean(Arrays.copyOfRange(band, first, first + frames)))
        .toArray();
  }

  /** Some classes in the window from a frame on, after a gain on its power. */
  public Measurements measure(Grid window, int first, double gain, List<Definition> classes) {
    var space = new WorkArea(window, new double[0], window.settings().window());
    double compressed = StrictMath.pow(gain, window.settings().compression() / 2);
    for (int band = 0; band < envelopes.length; band++) {
      space.setEnvelope(
          band,
          Vectors.scale(
              Arrays.copyOfRange(envelopes[band], first, first + window.frames()), compressed));
    }
    return new Measurements(
        window.settings(),
        classes,
        each ->
            each.key().equals(Keys.POWER)
                ? Vectors.scale(powers(first, window.frames()), gain)
                : measure(space, each));
  }

  private double[] measure(WorkArea space, Definition definition) {
    if (!definition.isOfEnvelopes()) {
      throw new TextureLabException(
          "Segments hold only envelopes, which do not give the class "
              + definition.key()
              + ". Use Statistics.of on an excerpt.");
    }
    Meter meter = definition.meter(space);
    double[] measured = new double[definition.count(space.grid.settings())];
    IntStream.range(0, envelopes.length).forEach(meter::prepare);
    IntStream.range(0, envelopes.length).forEach(band -> meter.measure(band, measured));
    return measured;
  }
}
