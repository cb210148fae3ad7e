package org.texturelab.spectrum;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;

/**
 * A sound's power by time and frequency, under a Hann window. A full-scale sine at the centre of a
 * bin has a power of 1 there, which is 0 dB. Frames are centred on multiples of the hop.
 */
public final class Spectrogram {
  private static final double DEFAULT_WINDOW_SECONDS = 0.02;
  private static final int MIN_WINDOW = 16;
  private static final int MAX_WINDOW = 1 << 20;
  private static final int OVERVIEW_CELLS = 4_000_000;
  private static final int MAX_CELLS = 100_000_000;

  private final String name;
  private final int sampleRate;
  private final double seconds;
  private final int window;
  private final double[] times;
  private final double[][] power;

  private Spectrogram(Sound sound, int window, int hop, int framesPerColumn) {
    this.name = sound.name();
    this.sampleRate = sound.sampleRate();
    this.seconds = sound.seconds();
    this.window = window;
    int frames = sound.length() / hop + 1;
    int columns = (frames - 1) / framesPerColumn + 1;
    this.times = new double[columns];
    this.power = new double[columns][window / 2 + 1];
    double[] samples = sound.samples();
    double[] taper = Windows.hann(window);
    double[] buffer = new double[Fft.halfLength(window)];
    for (int column = 0; column < columns; column++) {
      CancelledException.throwIfInterrupted();
      int first = column * framesPerColumn;
      int count = Math.min(framesPerColumn, frames - first);
      for (int frame = first; frame < first + count; frame++) {
        addPower(samples, frame * hop - window / 2, taper, buffer, power[column]);
      }
      // The window sums to half its length, and a sine puts half its amplitude in one bin.
      Vectors.scale(power[column], 16.0 / window / window / count);
      times[column] = (first + (count - 1) / 2.0) * hop / sampleRate;
    }
  }

  /**
   * The power |STFT|² by time in seconds and frequency in hertz, under a Hann window of 20 to 40
   * ms: a power of two in samples.
   *
   * <pre>{@code
   * double[][] power = Spectrogram.of(rain).power();
   * }</pre>
   */
  public static Spectrogram of(Sound sound) {
    int samples = (int) (DEFAULT_WINDOW_SECONDS * sound.sampleRate());
    return overview(sound, Fft.powerOfTwo(Math.max(MIN_WINDOW, samples)));
  }

  /**
   * With a window of this many seconds, and a hop of a quarter of it. In a long sound neighbouring
   * frames are averaged, so that the result stays small and no event is skipped.
   */
  public static Spectrogram of(Sound sound, double windowSeconds) {
    return overview(sound, windowLength(sound, windowSeconds));
  }

  /** With this window and hop in seconds, keeping every frame. */
  public static Spectrogram of(Sound sound, double windowSeconds, double hopSeconds) {
    int window = windowLength(sound, windowSeconds);
    double rate = sound.sampleRate();
    Require.between("A spectrogram's hop, in seconds,", hopSeconds, 1 / rate, MAX_WINDOW / rate);
    int hop = (int) Math.round(hopSeconds * rate);
    if (cells(sound, window, hop) > MAX_CELLS) {
      throw new TextureLabException(
          "This spectrogram of "
              + sound.name()
              + " would have more than "
              + MAX_CELLS
              + " cells. Take a longer hop or an excerpt.");
    }
    return new Spectrogram(sound, window, hop, 1);
  }

  private static Spectrogram overview(Sound sound, int window) {
    int hop = window / 4;
    return new Spectrogram(
        sound, window, hop, (int) (cells(sound, window, hop) / OVERVIEW_CELLS) + 1);
  }

  private static long cells(Sound sound, int window, int hop) {
    return (sound.length() / hop + 1L) * (window / 2 + 1);
  }

  private static int windowLength(Sound sound, double windowSeconds) {
    double rate = sound.sampleRate();
    Require.between(
        "A spectrogram's window, in seconds,", windowSeconds, MIN_WINDOW / rate, MAX_WINDOW / rate);
    return 2 * (int) Math.round(windowSeconds * rate / 2);
  }

  private static void addPower(
      double[] samples, int start, double[] taper, double[] buffer, double[] sum) {
    Arrays.fill(buffer, 0);
    int end = Math.min(taper.length, samples.length - start);
    for (int i = Math.max(0, -start); i < end; i++) {
      buffer[i] = samples[start + i] * taper[i];
    }
    Fft.realForward(buffer, taper.length);
    for (int bin = 0; bin < sum.length; bin++) {
      sum[bin] += buffer[2 * bin] * buffer[2 * bin] + buffer[2 * bin + 1] * buffer[2 * bin + 1];
    }
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** The duration of the sound, in seconds. */
  public double seconds() {
    return seconds;
  }

  /** The centre of each frame, in seconds. */
  public double[] times() {
    return times.clone();
  }

  /** The centre of each bin in hertz, from 0 to half the sample rate. */
  public double[] frequencies() {
    return IntStream.rangeClosed(0, window / 2)
        .mapToDouble(bin -> (double) bin * sampleRate / window)
        .toArray();
  }

  /** The power, as {@code [frame][bin]}. */
  public double[][] power() {
    return Vectors.copy(power);
  }

  /** The level in dB, as {@code [frame][bin]}. Silence is −300 dB. */
  public double[][] decibels() {
    return Arrays.stream(power)
        .map(frame -> Arrays.stream(frame).map(Decibels::ofPower).toArray())
        .toArray(double[][]::new);
  }

  @Override
  public String toString() {
    return "Spectrogram of "
        + name
        + ": "
        + times.length
        + " frames of "
        + Numbers.brief(1000.0 * window / sampleRate)
        + " ms, "
        + (window / 2 + 1)
        + " bins";
  }
}
