package org.texturelab.dsp.internal.fast;

import java.util.Arrays;

/** Raises positive floats to one fixed power, to about six digits and the same bits everywhere. */
public final class FloatPower {
  /** A float's leading bits choose a straight piece of the curve: this many pieces an octave. */
  private static final int PIECES = 128;

  /** The intercept and the slope of each piece. */
  private final float[] lines = new float[2 * 256 * PIECES];

  /** A table for a power from 0 to 1. */
  public FloatPower(double power) {
    double[] ends = new double[PIECES + 1];
    Arrays.setAll(ends, piece -> StrictMath.pow(1 + (double) piece / PIECES, power));
    for (int exponent = -126; exponent <= 127; exponent++) {
      double gain = StrictMath.pow(2, power * exponent);
      for (int piece = 0; piece < PIECES; piece++) {
        double rise = ends[piece + 1] - ends[piece];
        int at = 2 * ((exponent + 127) * PIECES + piece);
        lines[at] = (float) (gain * (ends[piece] - rise * (PIECES + piece)));
        lines[at + 1] = (float) Math.scalb(gain * rise * PIECES, -exponent);
      }
    }
  }

  /** Writes the powers of the first n values, which must be finite and not subnormal. */
  public void apply(float[] values, float[] powers, int n) {
    for (int i = 0; i < n; i++) {
      int at = (Float.floatToRawIntBits(values[i]) >>> 15) & 0xfffe;
      powers[i] = lines[at] + lines[at + 1] * values[i];
    }
  }
}
