package org.texturelab.dsp.internal.fast;

/**
 * One pass of a Stockham transform. The signal is cut into a few long rows, which are transformed
 * down their columns a tile at a time, turned, and dealt out again in runs.
 */
final class Pass {
  /** The most values in a row. With its header, a row then fills a whole number of cache lines. */
  static final int WIDTH = 508;

  /** From this length on, a run is quicker to move with {@code arraycopy}. */
  private static final int LONG_RUN = 8;

  private final int rows;
  private final int columns;
  private final int run;
  private final int tiles;

  /** By tile and row. The last pass needs none. */
  private final float[][] cosines;

  private final float[][] sines;

  /** A pass over some rows, after passes whose numbers of rows multiply to {@code run}. */
  Pass(int n, int rows, int run, Turns turns) {
    this.rows = rows;
    this.run = run;
    columns = n / rows;
    tiles = (columns + WIDTH - 1) / WIDTH;
    cosines = new float[run == columns ? 0 : tiles * rows][];
    sines = new float[cosines.length][];
    for (int i = 0; i < cosines.length; i++) {
      int from = start(i / rows);
      cosines[i] = new float[start(i / rows + 1) - from];
      sines[i] = new float[cosines[i].length];
      for (int j = 0; j < cosines[i].length; j++) {
        turns.put((long) (from + j) / run * run * (i % rows), cosines[i], sines[i], j);
      }
    }
  }

  private int start(int tile) {
    return (int) ((long) tile * columns / tiles);
  }

  /** The last pass may write where it reads. */
  void apply(float[] re, float[] im, float[] toRe, float[] toIm, Rows work) {
    for (int tile = 0; tile < tiles; tile++) {
      int from = start(tile);
      int width = start(tile + 1) - from;
      for (int row = 0; row < rows; row++) {
        System.arraycopy(re, row * columns + from, work.re[row], 0, width);
        System.arraycopy(im, row * columns + from, work.im[row], 0, width);
      }
      work.transform(rows, width);
      for (int row = 1; row < rows && cosines.length > 0; row++) {
        Lanes.multiply(
            work.re[row],
            work.im[row],
            cosines[tile * rows + row],
            sines[tile * rows + row],
            width);
      }
      deal(work.re, toRe, from, width);
      deal(work.im, toIm, from, width);
    }
  }

  private void deal(float[][] tile, float[] to, int from, int width) {
    if (run >= LONG_RUN) {
      dealRuns(tile, to, from, width);
      return;
    }
    int row = 0;
    for (; run == 1 && row + 4 <= rows; row += 4) {
      interleave(
          tile[row], tile[row + 1], tile[row + 2], tile[row + 3], to, from * rows + row, width);
    }
    for (; row < rows; row++) {
      for (int first = 0; first < Math.min(run, width); first++) {
        spread(tile[row], first, to, place(row, from + first), width);
      }
    }
  }

  private int place(int row, int column) {
    return (column / run * rows + row) * run + column % run;
  }

  private void dealRuns(float[][] tile, float[] to, int from, int width) {
    for (int j = 0; j < width; ) {
      int length = Math.min(width - j, run - (from + j) % run);
      int at = place(0, from + j);
      for (int row = 0; row < rows; row++) {
        System.arraycopy(tile[row], j, to, at + row * run, length);
      }
      j += length;
    }
  }

  private void interleave(
      float[] a, float[] b, float[] c, float[] d, float[] to, int first, int width) {
    for (int j = 0, at = first; j < width; j++, at += rows) {
      to[at] = a[j];
      to[at + 1] = b[j];
      to[at + 2] = c[j];
      to[at + 3] = d[j];
    }
  }

  private void spread(float[] row, int first, float[] to, int place, int width) {
    for (int j = first, at = place; j < width; j += run, at += run * rows) {
      to[at] = row[j];
    }
  }
}
