package org.texturelab.dsp;

import java.util.Arrays;

/**
 * Windowed frames, half overlapped, round a loop of any length, with the spectrum of each. It keeps
 * its buffers, and different frames may be worked on at the same time.
 *
 * @hidden internal
 */
public final class LoopFrames {
  private final int length;
  private final double[] window;
  private final double[][] frames;

  /** Frames under a window of even size, for signals of a length. */
  public LoopFrames(int length, double[] window) {
    this.length = length;
    this.window = window.clone();
    frames = new double[(int) Math.ceil(2.0 * length / window.length)][window.length + 2];
  }

  /** The number of frames. */
  public int count() {
    return frames.length;
  }

  /** The number of bins in a frame's half spectrum. */
  public int bins() {
    return window.length / 2 + 1;
  }

  /** A frame's buffer. */
  public double[] frame(int index) {
    return frames[index];
  }

  /** Fills a frame's buffer with its half spectrum, and returns it. */
  public double[] analyze(int index, double[] signal) {
    double[] frame = frames[index];
    for (int i = 0, t = start(index); i < window.length; t = 0) {
      int run = Math.min(window.length - i, length - t);
      for (int j = 0; j < run; j++) {
        frame[i + j] = window[i + j] * signal[t + j];
      }
      i += run;
    }
    Fft.realForward(frame, window.length);
    return frame;
  }

  /** Turns the half spectrum in a frame's buffer into its signal, times the window's size. */
  public void invert(int index) {
    Fft.realBackward(frames[index], window.length);
  }

  /** After {@link #invert}: overwrites a signal with the sum of the frames, windowed again. */
  public void overlapAdd(double[] signal) {
    Arrays.fill(signal, 0);
    for (int index = 0; index < frames.length; index++) {
      double[] frame = frames[index];
      for (int i = 0, t = start(index); i < window.length; t = 0) {
        int run = Math.min(window.length - i, length - t);
        for (int j = 0; j < run; j++) {
          signal[t + j] += window[i + j] * frame[i + j];
        }
        i += run;
      }
    }
  }

  private int start(int index) {
    return (int) ((long) index * length / frames.length);
  }
}
