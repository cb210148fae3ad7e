package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;

/**
 * The compressed envelope of every cochlear band of a sound, at the sound's own level. Statistics
 * are on another scale: see {@link #normalized}.
 */
public final class Cochleagram {
  private final String name;
  private final ModelSettings settings;
  private final double frameRate;
  private final Grid grid;
  private final double rms;
  private final double[][] envelopes;

  /** Takes the arrays as its own. */
  Cochleagram(String name, Grid grid, double[][] envelopes, double rms) {
    this.grid = grid;
    this.rms = rms;
    this.name = name;
    this.settings = grid.settings();
    this.frameRate = grid.frameRate();
    this.envelopes = envelopes;
  }

  /**
   * The envelope of each cochlear band, 400 values a second: the magnitude of the analytic subband
   * to the power 0.3 (McDermott and Simoncelli, 2011, Figure 1).
   *
   * <pre>{@code
   * double[] envelope = Cochleagram.of(rain).envelope(20);
   * }</pre>
   */
  public static Cochleagram of(Sound sound) {
    return of(sound, ModelSettings.standard());
  }

  /** The envelopes under a given model. */
  public static Cochleagram of(Sound sound, ModelSettings settings) {
    double[] samples = Vectors.centre(ModelInput.samples(sound, settings));
    try (var workers = Workers.standard()) {
      var grid = Grid.of(settings, samples.length, workers);
      double[] spectrum = Vectors.scale(Fft.spectrum(samples), 1.0 / samples.length);
      return new Cochleagram(
          sound.name(),
          grid,
          Detector.exact(grid).envelopes(grid, spectrum, workers),
          Vectors.rms(samples));
    }
  }

  /**
   * The envelopes of the same sound at an RMS of 0.01, which is the scale of its statistics and its
   * histograms.
   */
  public Cochleagram normalized() {
    double gain = rms > 0 ? StrictMath.pow(Grid.RMS / rms, settings.compression()) : 1;
    double[][] scaled = values();
    Arrays.stream(scaled).forEach(row -> Vectors.scale(row, gain));
    return new Cochleagram(name + ", at an RMS of 0.01", grid, scaled, rms > 0 ? Grid.RMS : 0);
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** The model's settings. */
  public ModelSettings settings() {
    return settings;
  }

  /** The number of bands. */
  public int bands() {
    return envelopes.length;
  }

  /** Each band's centre in hertz. */
  public double[] centres() {
    return CochlearBank.of(settings).centres();
  }

  /** Envelope values a second. */
  public double frameRate() {
    return frameRate;
  }

  /** The duration in seconds. */
  public double seconds() {
    return envelopes[0].length / frameRate;
  }

  /** The time of each envelope value, in seconds. That of a frame is its middle. */
  public double[] times() {
    int delay = settings.envelope() == EnvelopeKind.FRAME ? 1 : 0;
    return IntStream.range(0, envelopes[0].length)
        .mapToDouble(frame -> (frame + delay) / frameRate)
        .toArray();
  }

  /** A copy of one band's envelope. Bands count from 0. */
  public double[] envelope(int band) {
    return envelopes[Require.between("The band", band, 0, bands() - 1)].clone();
  }

  /** A copy of all the envelopes, by band and then by frame. */
  public double[][] values() {
    return Vectors.copy(envelopes);
  }

  @Override
  public String toString() {
    return "Envelopes of " + name + ": " + bands() + " bands, " + Numbers.brief(seconds()) + " s";
  }
}
