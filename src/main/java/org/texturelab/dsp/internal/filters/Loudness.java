package org.texturelab.dsp.internal.filters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Require;

/** Integrated loudness by ITU-R BS.1770-4, of a sound that comes in pieces. */
public final class Loudness {
  /** Blocks of 0.4 s overlap by three quarters. */
  private static final double STEP_SECONDS = 0.1;

  private static final int STEPS = 4;

  private static final double OFFSET = -0.691;
  private static final double ABSOLUTE_GATE = -70;
  private static final double RELATIVE_GATE = -10;
  private static final double SURROUND = 1.41;

  private final int rate;
  private final int step;

  /** The K-weighting, as b₀, b₁, b₂, a₁ and a₂ of a shelf and of a high-pass. */
  private final double[][] sections;

  private final double[][] delays;
  private final List<Double> energies = new ArrayList<>();
  private double energy;
  private int filled;

  /**
   * The standard gives its filters at 48 kHz. These are their analogue forms, by the bilinear
   * transform.
   */
  public Loudness(int rate, int channels) {
    this.rate = rate;
    step = (int) Math.round(STEP_SECONDS * rate);
    delays = new double[channels][4];
    double k = StrictMath.tan(Math.PI * 1681.974450955533 / rate);
    double damping = k / 0.7071752369554196;
    double high = Decibels.toAmplitude(3.999843853973347);
    double middle = StrictMath.pow(high, 0.4996667741545416);
    double[] shelf = {
      high + middle * damping + k * k,
      2 * (k * k - high),
      high - middle * damping + k * k,
      2 * (k * k - 1),
      1 - damping + k * k
    };
    Vectors.scale(shelf, 1 / (1 + damping + k * k));
    k = StrictMath.tan(Math.PI * 38.13547087602444 / rate);
    damping = k / 0.5003270373238773;
    double a0 = 1 + damping + k * k;
    sections = new double[][] {shelf, {1, -2, 1, 2 * (k * k - 1) / a0, (1 - damping + k * k) / a0}};
  }

  /** Returns a loudness that a sound can be given. */
  public static double checked(double lufs) {
    return Require.between("A loudness in LUFS", lufs, ABSOLUTE_GATE, 0);
  }

  /** Takes the next samples of each channel. */
  public Loudness add(double[][] samples) {
    for (int t = 0; t < samples[0].length; t++) {
      for (int channel = 0; channel < samples.length; channel++) {
        double value = filter(samples[channel][t], delays[channel]);
        energy += weight(channel, samples.length) * value * value;
      }
      if (++filled == step) {
        energies.add(energy);
        energy = 0;
        filled = 0;
      }
    }
    return this;
  }

  private double filter(double sample, double[] delay) {
    double in = sample;
    for (int i = 0; i < sections.length; i++) {
      double[] c = sections[i];
      double out = c[0] * in + delay[2 * i];
      delay[2 * i] = c[1] * in - c[3] * out + delay[2 * i + 1];
      delay[2 * i + 1] = c[2] * in - c[4] * out;
      in = out;
    }
    return in;
  }

  /** In quad, 5.0 and 5.1 the last two channels are surrounds, and the LFE does not count. */
  private static double weight(int channel, int count) {
    return count < 4 || count > 6
        ? 1
        : channel >= count - 2 ? SURROUND : count == 6 && channel == 3 ? 0 : 1;
  }

  /** In LUFS. A sound under 0.4 s long is one block. */
  public double lufs() {
    return lufs(ABSOLUTE_GATE);
  }

  private double lufs(double gate) {
    Require.between("For a loudness, the sample rate in Hz", rate, 4000, Limits.MAX_SAMPLE_RATE);
    double[] steps = energies.stream().mapToDouble(Double::doubleValue).toArray();
    double[] blocks =
        steps.length < STEPS
            ? new double[] {
              (Vectors.sum(steps) + energy) / Math.max(1, steps.length * step + filled)
            }
            : IntStream.rangeClosed(STEPS, steps.length)
                .mapToDouble(
                    end -> Vectors.mean(Arrays.copyOfRange(steps, end - STEPS, end)) / step)
                .toArray();
    return above(blocks, Math.max(gate, above(blocks, gate) + RELATIVE_GATE));
  }

  private static double above(double[] blocks, double gate) {
    double least = Decibels.toPower(gate - OFFSET);
    return OFFSET
        + 10
            * StrictMath.log10(
                Vectors.mean(Arrays.stream(blocks).filter(power -> power > least).toArray()));
  }

  /**
   * The gain in dB that brings it to a loudness, or 0 for silence. The absolute gate moves with the
   * gain.
   */
  public double gainTo(double lufs) {
    double gain = checked(lufs) - lufs(Double.NEGATIVE_INFINITY);
    double gated = lufs - lufs(ABSOLUTE_GATE - gain);
    return Double.isFinite(gated) ? gated : Double.isFinite(gain) ? gain : 0;
  }
}
