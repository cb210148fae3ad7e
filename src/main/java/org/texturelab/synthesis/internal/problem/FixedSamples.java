package org.texturelab.synthesis.internal.problem;

import java.util.Arrays;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * The samples that a descent must leave as they are. The loop is laid out as the fixed past, the
 * stretch to keep, the fixed future if there is one, and a bridge back to the past, which is thrown
 * away. The first and the last {@link #ramp} samples of the kept stretch are partly fixed.
 */
public final class FixedSamples {

  /** Over this time, fixed samples give way to free ones. */
  private static final double RAMP_SECONDS = 0.025;

  private final double[] samples;
  private final double[] freedom;
  private final double[] guide;
  private final int from;
  private final int to;

  /**
   * For a loop of a length, with sound at the model's level.
   *
   * @param from the first sample to keep
   * @param past what comes before, and on through the first ramp; or nothing
   * @param kept the length of the stretch to keep
   * @param future what comes after, from the last ramp on; or nothing
   */
  public FixedSamples(int length, int ramp, int from, double[] past, int kept, double[] future) {
    samples = new double[length];
    guide = samples;
    freedom = new double[length];
    Arrays.fill(freedom, 1);
    this.from = from;
    to = from + kept;
    fix(past, 0, ramp);
    fix(future, to - ramp, ramp);
  }

  private FixedSamples(FixedSamples fixed, double[] guide) {
    samples = fixed.samples;
    freedom = fixed.freedom;
    from = fixed.from;
    to = fixed.to;
    this.guide = guide;
  }

  /** The same samples, for a start that is lined up with those of another instead. */
  public FixedSamples guidedBy(FixedSamples other) {
    return new FixedSamples(this, other.samples);
  }

  /** The samples in a ramp at a rate. */
  public static int ramp(int sampleRate) {
    return (int) Math.round(RAMP_SECONDS * sampleRate);
  }

  /** Fixed and free samples are unrelated at first, so their powers add up to 1. */
  private void fix(double[] sound, int first, int ramp) {
    for (int i = 0; i < sound.length; i++) {
      double depth = Math.min(1, (Math.min(i, sound.length - 1 - i) + 0.5) / ramp);
      double angle = Math.PI / 2 * depth;
      samples[first + i] += (depth < 1 ? StrictMath.sin(angle) : 1) * sound[i];
      freedom[first + i] *= depth < 1 ? StrictMath.cos(angle) : 0;
    }
  }

  /** The index of the first sample to keep. */
  public int from() {
    return from;
  }

  /** The index after the last. */
  public int to() {
    return to;
  }

  /** Whether a sample is wholly fixed. */
  public boolean isFixed(int index) {
    return freedom[index] == 0;
  }

  /** In place: multiplies each sample of a signal by how free it is, from 0 to 1. */
  public void mask(double[] signal) {
    WorkArea.multiply(freedom, signal, signal);
  }

  /** The fixed samples alone, with their ramps. */
  public double[] samples() {
    return samples.clone();
  }

  /** What a start is lined up with. */
  public double[] guide() {
    return guide.clone();
  }
}
