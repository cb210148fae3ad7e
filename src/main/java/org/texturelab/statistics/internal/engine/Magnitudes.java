package org.texturelab.statistics.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.dsp.internal.fast.FloatPower;
import org.texturelab.dsp.internal.fast.FloatStft;
import org.texturelab.dsp.internal.fast.Lanes;

/**
 * The compressed magnitudes |STFT|^0.3 of the sound in a work area, under a Hann window with a hop
 * of about a quarter. Several classes read one spectrogram, and their gradients go back through it
 * together. It is held in single precision.
 */
public final class Magnitudes {

  /** The exponent on the magnitudes. */
  public static final double COMPRESSION = 0.3;

  /** A window that parts the harmonics of a voice, and one that follows a chirp. */
  public static final double LONG_SECONDS = 0.05;

  public static final double SHORT_SECONDS = 0.0128;

  /** What one meter adds to the gradient of the loss. */
  public interface Reader {
    /** Adds the derivative by each frame of a bin. */
    void addGradient(int bin, float[] gradient);
  }

  private static final FloatPower POWER = new FloatPower(COMPRESSION / 2);

  /** A bin has a power near 4e-5 for each sample of the window. This rounds the cusp at zero. */
  private static final float FLOOR_A_SAMPLE = 4e-15f;

  private static final int OVERLAP = 4;

  /** By bin and frame. */
  public final float[][] levels;

  /** Each bin's mean over time. */
  public final double[] means;

  private final WorkArea space;
  private final int size;
  private final FloatStft stft;
  private final double[] work;
  private final float[] row;
  private final List<Reader> readers = new ArrayList<>();
  private final AtomicInteger waiting = new AtomicInteger();

  Magnitudes(WorkArea space, int size) {
    this.space = space;
    this.size = size;
    int length = space.grid.length();
    int frames = Fft.fastSize(Math.max(2, (int) Math.round(0.97 * OVERLAP * length / size)), 2);
    // A recording's ends do not meet, and a frame across them would hold a click.
    stft = new FloatStft(length, Windows.hann(size), frames, space.uniform);
    levels = new float[size / 2 + 1][frames];
    means = new double[levels.length];
    work = space.newSoundGradient();
    row = new float[frames];
  }

  /** The samples in a window of about this many seconds. */
  public static int size(ModelSettings settings, double seconds) {
    return Fft.fastSize((int) Math.round(seconds * settings.sampleRate()), 2);
  }

  /** The factor on each bin of the long spectrogram, when the bands' powers get these gains. */
  public static double[] gains(ModelSettings settings, double[] bandGains) {
    double[] gains =
        CochlearBank.of(settings).spread(bandGains, size(settings, LONG_SECONDS) / 2 + 1);
    Arrays.setAll(gains, bin -> StrictMath.pow(gains[bin], COMPRESSION / 2));
    return gains;
  }

  /** The number of frames. */
  public int frames() {
    return row.length;
  }

  /** Enters a meter, which must call {@link #gradientIsReady} each time that it differentiates. */
  public void add(Reader reader) {
    readers.add(reader);
  }

  /** Writes a bin's levels less their mean, times a gain. */
  public void centred(int bin, float gain, float[] into) {
    float[] level = levels[bin];
    float mean = (float) means[bin];
    for (int t = 0; t < level.length; t++) {
      into[t] = gain * (level[t] - mean);
    }
  }

  /** Takes the levels from the work area's sound. */
  void analyze() {
    System.arraycopy(space.sound, 0, work, 0, work.length);
    space.precision.realBackward(work, space.grid.length());
    stft.analyze(work);
    for (int bin = 0; bin < levels.length; bin++) {
      Lanes.square(stft.re[bin], stft.im[bin], FLOOR_A_SAMPLE * size, row, frames());
      POWER.apply(row, levels[bin], frames());
      means[bin] = Lanes.sum(levels[bin]) / frames();
      // |X|^(p − 2) · X stays in the transform, for the gradient.
      Lanes.divide(levels[bin], row, frames());
      Lanes.scale(stft.re[bin], stft.im[bin], row, frames());
    }
    waiting.set(readers.size());
  }

  /** The last reader to call this takes all the gradients back to the sound, in a fixed order. */
  public void gradientIsReady() {
    if (waiting.decrementAndGet() > 0) {
      return;
    }
    for (int bin = 0; bin < levels.length; bin++) {
      Arrays.fill(row, 0);
      for (Reader reader : readers) {
        reader.addGradient(bin, row);
      }
      Lanes.scale(stft.re[bin], stft.im[bin], row, frames());
    }
    stft.overlapAdd(work);
    space.precision.realForward(work, space.grid.length());
    Vectors.scale(work, COMPRESSION);
  }

  /** The adjoint of {@link #centred}: adds to a gradient that of the centred levels. */
  public static void addCentred(float[] gradient, float gain, float[] ofCentred) {
    Lanes.addScaled(gradient, gain, ofCentred, gradient.length);
    Lanes.add(gradient, (float) (-gain * Lanes.sum(ofCentred) / gradient.length), gradient.length);
  }
}
