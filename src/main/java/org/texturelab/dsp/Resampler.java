package org.texturelab.dsp;

import java.math.BigInteger;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;

/**
 * Band-limited resampling by a Kaiser-windowed sinc. The response is level to 92% of the lower
 * Nyquist frequency, and more than 100 dB down from that frequency on. Nothing is delayed.
 */
public final class Resampler {
  private static final int ZERO_CROSSINGS = 96;
  private static final double BETA = 10.8;
  private static final double CUTOFF = 0.961;

  /** Rates with no small ratio share this many phases, with a straight line between neighbours. */
  private static final int MAX_PHASES = 1024;

  private final int up;
  private final int down;
  private final int reach;
  private final double[][] phases;

  /** A resampler between two rates in hertz. */
  public Resampler(int fromRate, int toRate) {
    Require.positive("The rate to resample from", fromRate);
    Require.positive("The rate to resample to", toRate);
    if (fromRate > (long) toRate * Limits.MAX_DOWNSAMPLING) {
      throw new TextureLabException(
          "Resampling from "
              + fromRate
              + " Hz to "
              + toRate
              + " Hz passes the limit of a factor of "
              + Limits.MAX_DOWNSAMPLING
              + ". Rates are in hertz; if these are meant, resample in two steps.");
    }
    int common = BigInteger.valueOf(fromRate).gcd(BigInteger.valueOf(toRate)).intValue();
    up = toRate / common;
    down = fromRate / common;
    double narrowing = Math.min(1, (double) up / down);
    reach = (int) Math.ceil(ZERO_CROSSINGS / narrowing);
    int count = Math.min(up, (int) Math.ceil(MAX_PHASES * narrowing));
    phases = new double[count + 1][2 * reach];
    for (int phase = 0; phase <= count; phase++) {
      for (int tap = 0; tap < 2 * reach; tap++) {
        double time = tap - (reach - 1) - (double) phase / count;
        double angle = Math.PI * CUTOFF * narrowing * time;
        double sinc = angle == 0 ? 1 : StrictMath.sin(angle) / angle;
        phases[phase][tap] = CUTOFF * narrowing * sinc * Windows.kaiser(time / reach, BETA);
      }
    }
  }

  /** How many samples come out for this many that go in. */
  public long outputLength(int inputLength) {
    return ((long) inputLength * up + down - 1) / down;
  }

  /** Resamples a signal that has silence before and after it. */
  public double[] apply(double[] signal) {
    long length = outputLength(signal.length);
    if (length > Limits.samplesAtOnce()) {
      throw new TextureLabException(
          "Resampling would make "
              + length
              + " samples, past the limit of "
              + Limits.samplesAtOnce()
              + ". Take an excerpt first.");
    }
    double[] output = new double[(int) length];
    int count = phases.length - 1;
    for (int i = 0; i < output.length; i++) {
      if (i % 16384 == 0) {
        CancelledException.throwIfInterrupted();
      }
      long position = (long) i * down;
      int first = (int) (position / up) - (reach - 1);
      long scaled = position % up * count;
      int phase = (int) (scaled / up);
      output[i] = filter(signal, first, phases[phase]);
      if (scaled % up != 0) {
        output[i] +=
            (double) (scaled % up) / up * (filter(signal, first, phases[phase + 1]) - output[i]);
      }
    }
    return output;
  }

  private static double filter(double[] signal, int first, double[] taps) {
    int from = Math.max(0, first);
    int to = Math.min(signal.length, first + taps.length);
    return Vectors.dot(signal, from, taps, from - first, to - from);
  }
}
