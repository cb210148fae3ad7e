package org.texturelab.sinusoids;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Erb;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sinusoids.internal.noise.BandBins;
import org.texturelab.sinusoids.internal.noise.InverseFftSynthesizer;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;

/**
 * A noise, kept as its energy in each frame and in each of some bands that are equally wide on the
 * ERB scale (Goodwin 1996, section 3.2). Energies are divided by that of the window (eq. 22), so
 * they are powers: a frame's bands sum to its mean square, whatever the frame size and sample rate.
 */
public final class ErbNoise {
  private static final double DEFAULT_FRAME_SECONDS = 0.023;
  private static final int SHORTEST_FRAME = 16;

  private final Sound source;
  private final double[] edges;
  private final double[] window;
  private final int transformSize;
  private final double[][] powers;

  private ErbNoise(Sound sound, int bands, int frameSize) {
    Require.between("The number of bands", bands, 1, Limits.MAX_BANDS);
    source = sound.mono();
    edges = edges(bands, source.sampleRate() / 2.0);
    window = Windows.hann(frameSize);
    transformSize = Fft.powerOfTwo(frameSize + 1);
    double[] samples = centred();
    var bins = new BandBins(edges, transformSize, source.sampleRate());
    int frames = samples.length == 0 ? 0 : (samples.length + hop() / 2) / hop() + 1;
    powers = new double[frames][];
    for (int frame = 0; frame < frames; frame++) {
      CancelledException.throwIfInterrupted();
      powers[frame] = bins.gather(density(samples, frame)); // eq. 6
    }
  }

  /**
   * The energy of each frame of a sound in bands about one ERB wide, 42 of them at 44.1 kHz
   * (Goodwin, 1996, section 3.2).
   *
   * <pre>{@code
   * Sound noise = ErbNoise.of(rain).synthesize();
   * }</pre>
   */
  public static ErbNoise of(Sound sound) {
    return of(sound, (int) Math.max(1, Math.round(Erb.number(sound.sampleRate() / 2.0))));
  }

  /** Measures a sound in this many bands, from 0 Hz to Nyquist, in frames of about 23 ms. */
  public static ErbNoise of(Sound sound, int bands) {
    int samples = (int) (DEFAULT_FRAME_SECONDS * sound.sampleRate());
    return of(sound, bands, Math.max(SHORTEST_FRAME, samples));
  }

  /** Measures a sound in Hann frames of this many samples, which overlap by half. */
  public static ErbNoise of(Sound sound, int bands, int frameSize) {
    Require.between("The frame size in samples", frameSize, SHORTEST_FRAME, 1 << 16);
    return new ErbNoise(sound, bands, frameSize);
  }

  /** The same sound and frames, measured in this many bands. */
  public ErbNoise withBands(int bands) {
    return new ErbNoise(source, bands, window.length);
  }

  /** New noise with these band powers, as long as the source and at its sample rate. */
  public Sound synthesize() {
    return synthesize(RenderOptions.standard());
  }

  /** New noise with these band powers. A pitch shift leaves it where it is. */
  public Sound synthesize(RenderOptions options) {
    var synthesizer = new InverseFftSynthesizer(options.values, source.sampleRate(), seconds());
    synthesizer.add(edges, this::powersAround);
    return synthesizer.render().named(name() + ", resynthesized");
  }

  /** The name of the sound that was measured. */
  public String name() {
    return source.name();
  }

  /** The duration in seconds. */
  public double seconds() {
    return source.seconds();
  }

  /** The number of bands. */
  public int bands() {
    return edges.length - 1;
  }

  /** The edges of the bands in hertz, from 0 to Nyquist: one more than there are bands. */
  public double[] edges() {
    return edges.clone();
  }

  /** The middle of each band on the ERB scale, in hertz. */
  public double[] centres() {
    return IntStream.range(0, bands())
        .mapToDouble(b -> Erb.hertz((Erb.number(edges[b]) + Erb.number(edges[b + 1])) / 2))
        .toArray();
  }

  /** The number of frames. */
  public int frames() {
    return powers.length;
  }

  /** The time between frames, in seconds. */
  public double hopSeconds() {
    return (double) hop() / source.sampleRate();
  }

  /** The centre of each frame, in seconds. */
  public double[] times() {
    return IntStream.range(0, frames()).mapToDouble(frame -> frame * hopSeconds()).toArray();
  }

  /** The mean square in each frame and band, as {@code [frame][band]}. */
  public double[][] powers() {
    return Vectors.copy(powers);
  }

  /** The mean square in each band, averaged over the frames. */
  public double[] meanPowers() {
    double[] mean = new double[bands()];
    for (double[] frame : powers) {
      Vectors.addScaled(mean, 1.0 / frames(), frame);
    }
    return mean;
  }

  /** The index of the frame nearest a time in seconds. */
  public int frameAt(double seconds) {
    if (frames() == 0) {
      throw new TextureLabException(name() + " has no samples, and so no frame to look at.");
    }
    Require.between("The time in seconds", seconds, 0, seconds());
    return (int) Math.min(frames() - 1, Math.round(seconds / hopSeconds()));
  }

  /** The source's full spectrum in the frame nearest a time in seconds, before it was banded. */
  public Spectrum spectrumAt(double seconds) {
    return Spectrum.of(density(centred(), frameAt(seconds)), source.sampleRate()).named(name());
  }

  /**
   * The band powers around a time, under a triangle that reaches this many seconds to each side or
   * else to the next frame. So a slow reader misses no frame, and a fast one interpolates.
   */
  double[] powersAround(double seconds, double reachSeconds) {
    double[] sum = new double[bands()];
    if (frames() == 0 || seconds > seconds() + reachSeconds) {
      return sum;
    }
    double centre = Math.min(seconds / hopSeconds(), frames() - 1);
    double reach = Math.max(1, reachSeconds / hopSeconds());
    double weights = 0;
    int last = (int) Math.min(frames() - 1, centre + reach);
    for (int frame = (int) Math.max(0, Math.ceil(centre - reach)); frame <= last; frame++) {
      double weight = Math.max(0, 1 - Math.abs(frame - centre) / reach);
      Vectors.addScaled(sum, weight, powers[frame]);
      weights += weight;
    }
    return Vectors.scale(sum, 1 / weights);
  }

  private int hop() {
    return window.length / 2;
  }

  // An offset is not heard, but would come back as a rumble in the lowest band.
  private double[] centred() {
    return source.length() == 0 ? new double[0] : Vectors.centre(source.samples());
  }

  /** One-sided power per hertz. At the ends only the window that lies over the sound counts. */
  private double[] density(double[] samples, int frame) {
    int start = frame * hop() - hop();
    double[] half = new double[Fft.halfLength(transformSize)];
    double windowEnergy = 0;
    for (int i = Math.max(0, -start); i < Math.min(window.length, samples.length - start); i++) {
      half[i] = window[i] * samples[start + i];
      windowEnergy += window[i] * window[i];
    }
    Fft.realForward(half, transformSize);
    double scale = 2 / (windowEnergy * source.sampleRate());
    double[] density = new double[transformSize / 2 + 1];
    Arrays.setAll(
        density, k -> scale * (half[2 * k] * half[2 * k] + half[2 * k + 1] * half[2 * k + 1]));
    return density;
  }

  private static double[] edges(int bands, double nyquist) {
    double[] edges = new double[bands + 1];
    Arrays.setAll(edges, i -> i == bands ? nyquist : Erb.hertz(Erb.number(nyquist) * i / bands));
    return edges;
  }

  /** The bands, the frames and the level, in a few words. */
  String summary() {
    double power = Vectors.sum(meanPowers());
    return power == 0
        ? "no noise"
        : "noise at "
            + Numbers.fixed(Decibels.ofPower(power), 1)
            + " dBFS RMS in "
            + bands()
            + (bands() == 1 ? " band" : " bands")
            + " every "
            + Numbers.significant(1000 * hopSeconds(), 3)
            + " ms";
  }

  @Override
  public String toString() {
    return "ERB model of " + name() + ": " + summary();
  }
}
