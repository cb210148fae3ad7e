package org.texturelab.dsp.internal.fast;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A short-time Fourier transform in single precision, with a row for each bin and a column for each
 * frame. It serves one thread at a time.
 */
public final class FloatStft {

  /** The real parts, from 0 Hz to Nyquist. Each call may put other arrays in their places. */
  public final float[][] re;

  /** The imaginary parts. */
  public final float[][] im;

  private final int length;
  private final int[] starts;
  private final int half;
  private final float[] window;
  private final float[][] turns;

  /** The signal, and after it its beginning again. */
  private final float[] samples;

  /** The even samples of a frame are its real parts, and the odd ones its imaginary parts. */
  private final Rows rows;

  /**
   * Frames under a window of even size, evenly spread over a signal of a length.
   *
   * @param loops whether they go round the signal's end. Otherwise the last one stops there
   */
  public FloatStft(int length, double[] window, int frames, boolean loops) {
    this.length = length;
    half = window.length / 2;
    this.window = new float[window.length];
    for (int i = 0; i < window.length; i++) {
      this.window[i] = (float) (window[i] / 2); // parting the even from the odd doubles each bin
    }
    long span = loops ? length : Math.max(0, length - window.length);
    int gaps = loops ? frames : Math.max(1, frames - 1);
    starts = IntStream.range(0, frames).map(frame -> (int) (frame * span / gaps)).toArray();
    turns = new Turns(window.length).first(half);
    samples = new float[length + window.length];
    rows = new Rows(half, frames);
    re = Arrays.copyOf(rows.re, half + 1);
    im = Arrays.copyOf(rows.im, half + 1);
    re[half] = new float[frames];
    im[half] = new float[frames];
  }

  /** The number of frames. */
  public int frames() {
    return starts.length;
  }

  /** Fills in the rows from a signal. */
  public void analyze(double[] signal) {
    for (int t = 0; t < length; t++) {
      samples[t] = (float) signal[t];
    }
    for (int t = length; t < samples.length; t++) {
      samples[t] = samples[t - length];
    }
    for (int row = 0; row < half; row++) {
      gather(2 * row, re[row], im[row]);
    }
    transform(rows::forward);
    System.arraycopy(re[0], 0, re[half], 0, frames());
    System.arraycopy(im[0], 0, im[half], 0, frames());
    for (int low = 0; 2 * low < half; low++) {
      part(low, half - low);
    }
    mendMiddle();
  }

  /**
   * The adjoint of {@link #analyze}: from the slope of a loss by each part of each row, which it
   * spoils, writes the slope by each sample.
   */
  public void overlapAdd(double[] signal) {
    mendMiddle();
    for (int low = 0; 2 * low < half; low++) {
      join(low, half - low);
    }
    Lanes.add(re[0], re[half], frames());
    Lanes.add(im[0], im[half], frames());
    transform(rows::backward);
    Arrays.fill(samples, 0);
    for (int row = 0; row < half; row++) {
      scatter(2 * row, re[row], im[row]);
    }
    for (int t = samples.length - 1; t >= length; t--) {
      samples[t - length] += samples[t];
    }
    for (int t = 0; t < length; t++) {
      signal[t] = samples[t];
    }
  }

  private void transform(Runnable transform) {
    System.arraycopy(re, 0, rows.re, 0, half);
    System.arraycopy(im, 0, rows.im, 0, half);
    transform.run();
    System.arraycopy(rows.re, 0, re, 0, half);
    System.arraycopy(rows.im, 0, im, 0, half);
  }

  private void gather(int offset, float[] even, float[] odd) {
    float first = window[offset];
    float second = window[offset + 1];
    for (int frame = 0; frame < starts.length; frame++) {
      int at = starts[frame] + offset;
      even[frame] = first * samples[at];
      odd[frame] = second * samples[at + 1];
    }
  }

  private void scatter(int offset, float[] even, float[] odd) {
    float first = window[offset];
    float second = window[offset + 1];
    for (int frame = 0; frame < starts.length; frame++) {
      int at = starts[frame] + offset;
      samples[at] += first * even[frame];
      samples[at + 1] += second * odd[frame];
    }
  }

  /** From two mirrored bins of the packed transform to those of the real one. */
  private void part(int low, int high) {
    float[] a = re[high];
    float[] b = re[low];
    float[] c = im[low];
    float[] d = im[high];
    Lanes.sumAndDifference(a, b, frames());
    Lanes.sumAndDifference(c, d, frames());
    Lanes.multiply(c, b, turns[0][low], turns[1][low], frames());
    Lanes.sumAndDifference(a, c, frames());
    Lanes.sumAndDifference(b, d, frames());
    re[low] = a;
    im[low] = b;
    re[high] = c;
  }

  /** The same steps, last first. */
  private void join(int low, int high) {
    float[] a = re[low];
    float[] b = im[low];
    float[] c = re[high];
    float[] d = im[high];
    Lanes.sumAndDifference(b, d, frames());
    Lanes.sumAndDifference(a, c, frames());
    Lanes.multiply(c, b, turns[0][low], -turns[1][low], frames());
    Lanes.sumAndDifference(c, d, frames());
    Lanes.sumAndDifference(a, b, frames());
    re[high] = a;
    re[low] = b;
    im[low] = c;
  }

  /** The middle bin is its own mirror image. */
  private void mendMiddle() {
    if (half % 2 == 0) {
      Lanes.scale(re[half / 2], 2, re[half / 2], frames());
      Lanes.scale(im[half / 2], -2, im[half / 2], frames());
    }
  }
}
