package org.texturelab.texture.internal.gaps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.Windows;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Tone;

/**
 * The steady tones that both sides of a gap have, carried across it in phase.
 *
 * @param before the side without them
 * @param after the same for the other side
 * @param bridge the tones in the gap, and for a margin on each side
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Hum(Side before, Side after, double[] bridge) {
  /** Tones are fitted to this many seconds of each side, and need half of that. */
  private static final double SECONDS = 1;

  /** A tone is steady if one sinusoid has this share of its power. */
  private static final double STEADY = 0.9;

  /** Tones this many hertz apart on the two sides are one. */
  private static final double SAME_HERTZ = 1;

  /**
   * A cosine, with its frequency in radians a sample, and its phase at the first sample of the gap.
   */
  private record Cosine(double step, double amplitude, double phase) {
    double at(double time) {
      return amplitude * StrictMath.cos(phase + step * time);
    }
  }

  /**
   * For a gap of some samples. A side that is too short to show tones takes the other's word for
   * them.
   */
  public static Hum of(Side before, Side after, int length, int margin) {
    Side left = before.nearest((int) (SECONDS * before.rate()));
    Side right = after.nearest((int) (SECONDS * after.rate()));
    boolean seesLeft = left.samples().length >= SECONDS / 2 * left.rate();
    boolean seesRight = right.samples().length >= SECONDS / 2 * right.rate();
    List<Cosine> others =
        seesRight ? steady(right).stream().map(tone -> turned(tone, length)).toList() : List.of();
    double[] bridge = new double[length + 2 * margin];
    for (Cosine first : seesLeft ? steady(left) : others) {
      (seesRight ? others.stream() : Stream.of(first))
          .filter(
              other -> Math.abs(other.step - first.step) * left.rate() < 2 * Math.PI * SAME_HERTZ)
          .findFirst()
          .ifPresent(
              last -> {
                subtract(first, left.samples());
                subtract(turned(last, length), right.samples());
                join(first, last, length, margin, bridge);
              });
    }
    return Vectors.peak(bridge) > 0 ? new Hum(left, right, bridge) : new Hum(before, after, bridge);
  }

  /** The same cosine as seen from the gap's other end. */
  private static Cosine turned(Cosine tone, int length) {
    return new Cosine(tone.step, tone.amplitude, -tone.phase - tone.step * (length - 1));
  }

  private static List<Cosine> steady(Side side) {
    var steady = new ArrayList<Cosine>();
    double[] samples = side.samples();
    int half = samples.length / 2;
    for (Tone tone : Tone.find(Sound.of(samples, side.rate()))) {
      double rough = 2 * Math.PI * tone.hertz() / side.rate();
      double drift = fit(samples, half, half, rough).phase - fit(samples, 0, half, rough).phase;
      Cosine fitted =
          fit(samples, 0, samples.length, rough + Math.IEEEremainder(drift, 2 * Math.PI) / half);
      if (fitted.amplitude * fitted.amplitude / 2 > STEADY * tone.power()) {
        steady.add(fitted);
      }
    }
    return steady;
  }

  /** The cosine of a frequency in some samples, under a Hann window. */
  private static Cosine fit(double[] samples, int from, int count, double step) {
    CancelledException.throwIfInterrupted();
    double[] window = Windows.hann(count);
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < count; i++) {
      double angle = step * (from + i - samples.length);
      real += window[i] * samples[from + i] * StrictMath.cos(angle);
      imaginary -= window[i] * samples[from + i] * StrictMath.sin(angle);
    }
    return new Cosine(
        step, 4 * StrictMath.hypot(real, imaginary) / count, StrictMath.atan2(imaginary, real));
  }

  private static void subtract(Cosine tone, double[] samples) {
    Arrays.setAll(samples, t -> samples[t] - tone.at(t - samples.length));
  }

  /** In the gap, amplitude and phase move evenly from those of one cosine to those of the other. */
  private static void join(Cosine first, Cosine last, int length, int margin, double[] sum) {
    double step = (first.step + last.step) / 2;
    double slip =
        Math.IEEEremainder(last.phase + (last.step - step) * length - first.phase, 2 * Math.PI);
    for (int t = -margin; t < length + margin; t++) {
      double amount = (double) t / length;
      sum[margin + t] +=
          t < 0
              ? first.at(t)
              : t >= length
                  ? last.at(t)
                  : (first.amplitude + amount * (last.amplitude - first.amplitude))
                      * StrictMath.cos(first.phase + step * t + amount * slip);
    }
  }
}
