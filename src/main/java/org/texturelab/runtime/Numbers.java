package org.texturelab.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers as text, the same in every locale and on every JDK.
 *
 * @hidden internal
 */
public final class Numbers {
  private Numbers() {}

  /** At most four significant digits after a whole part kept whole: 5, 0.625, 44100. */
  public static String brief(double value) {
    return Math.abs(value) >= 1000 ? fixed(value, 0) : significant(value, 4);
  }

  /** At most this many significant digits, with an exponent only for very small values. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    var rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? rounded.toString() : rounded.toPlainString();
  }

  /** A finite value in at most 17 significant digits, which parse back to the same bits. */
  public static String exact(double value) {
    if (value == 0) {
      return Math.copySign(1, value) < 0 ? "-0.0" : "0";
    }
    var whole = new BigDecimal(value);
    for (int digits = 15; ; digits++) {
      var rounded = whole.round(new MathContext(digits)).stripTrailingZeros();
      String text =
          Math.abs(value) >= 1 && Math.abs(value) < 1e15
              ? rounded.toPlainString()
              : rounded.toString();
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
  }

  /** Exactly this many decimals. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
