package org.texturelab.dsp;

import java.util.Arrays;

/**
 * The order of values.
 *
 * @hidden internal
 */
public final class Ranks {
  private Ranks() {}

  /**
   * The indices of x, from its least value to its greatest. Values that are equal in single
   * precision keep the order of their indices.
   */
  public static int[] ascending(double[] x) {
    long[] keys = new long[x.length];
    for (int i = 0; i < x.length; i++) {
      int bits = Float.floatToIntBits((float) x[i]);
      keys[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | i;
    }
    Arrays.sort(keys);
    int[] order = new int[x.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }
}
