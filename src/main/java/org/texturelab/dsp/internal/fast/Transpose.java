package org.texturelab.dsp.internal.fast;

/** Moves values between rows and the columns of other rows, four at a time. */
public final class Transpose {

  private Transpose() {}

  /** Writes each row as a column of the table, from a first column on. */
  public static void toColumns(float[][] rows, float[][] table, int first) {
    int row = 0;
    for (; row + 4 <= rows.length; row += 4) {
      put(rows[row], rows[row + 1], rows[row + 2], rows[row + 3], table, first + row);
    }
    for (; row < rows.length; row++) {
      for (int i = 0; i < table.length; i++) {
        table[i][first + row] = rows[row][i];
      }
    }
  }

  /** The reverse. */
  public static void fromColumns(float[][] table, int first, float[][] rows) {
    int row = 0;
    for (; row + 4 <= rows.length; row += 4) {
      take(table, first + row, rows[row], rows[row + 1], rows[row + 2], rows[row + 3]);
    }
    for (; row < rows.length; row++) {
      for (int i = 0; i < table.length; i++) {
        rows[row][i] = table[i][first + row];
      }
    }
  }

  private static void put(float[] a, float[] b, float[] c, float[] d, float[][] table, int at) {
    for (int i = 0; i < table.length; i++) {
      float[] line = table[i];
      line[at] = a[i];
      line[at + 1] = b[i];
      line[at + 2] = c[i];
      line[at + 3] = d[i];
    }
  }

  private static void take(float[][] table, int at, float[] a, float[] b, float[] c, float[] d) {
    for (int i = 0; i < table.length; i++) {
      float[] line = table[i];
      a[i] = line[at];
      b[i] = line[at + 1];
      c[i] = line[at + 2];
      d[i] = line[at + 3];
    }
  }
}
