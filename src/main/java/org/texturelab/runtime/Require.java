package org.texturelab.runtime;

/**
 * Checks that refuse a bad value where it is given, in one voice.
 *
 * @hidden internal
 */
public final class Require {
  private Require() {}

  /** Returns the value if it lies from min to max, both included. NaN never does. */
  public static double between(String what, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new TextureLabException(
          what
              + " must be from "
              + Numbers.brief(min)
              + " to "
              + Numbers.brief(max)
              + ", but is "
              + Numbers.significant(value, 10)
              + ".");
    }
    return value;
  }

  /** Returns the value if it lies from min to max, both included. */
  public static int between(String what, int value, int min, int max) {
    return (int) between(what, (double) value, min, max);
  }

  /** Returns the value if it is finite and above zero. */
  public static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new TextureLabException(
          what + " must be above 0, but is " + Numbers.brief(value) + ".");
    }
    return value;
  }
}
