package org.texturelab.dsp;

import java.util.Arrays;

/**
 * Raises positive numbers to one fixed power, to about 11 digits. It is many times faster than
 * {@link StrictMath#pow} and, unlike {@code Math.pow}, gives the same bits on every machine.
 *
 * @hidden internal
 */
public final class PowerTable {
  private static final int INDEX_BITS = 8;
  private static final int STEPS = 1 << INDEX_BITS;

  private final double[] ofExponent = new double[2048];
  private final double[] ofStep = new double[STEPS];
  private final double[] inverseStep = new double[STEPS];
  private final double first;
  private final double second;
  private final double third;

  /** A table for a power from −1 to 1. */
  public PowerTable(double power) {
    Arrays.setAll(ofExponent, biased -> StrictMath.pow(2, power * (biased - 1023)));
    Arrays.setAll(inverseStep, step -> 1 / (1 + (step + 0.5) / STEPS));
    Arrays.setAll(ofStep, step -> StrictMath.pow(inverseStep[step], -power));
    first = power;
    second = first * (power - 1) / 2;
    third = second * (power - 2) / 3;
  }

  /** The power of x, which must be positive, finite and not subnormal. */
  public double apply(double x) {
    // x = 2^exponent · step · (1 + rest), and the binomial series gives the last factor's power.
    long bits = Double.doubleToRawLongBits(x);
    int step = (int) (bits >>> (52 - INDEX_BITS)) & (STEPS - 1);
    double mantissa = Double.longBitsToDouble((bits & 0xfffffffffffffL) | 0x3ff0000000000000L);
    double rest = mantissa * inverseStep[step] - 1;
    return ofExponent[(int) (bits >>> 52) & 2047]
        * ofStep[step]
        * (1 + rest * (first + rest * (second + rest * third)));
  }
}
