package org.texturelab.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sums of a sound's channels and of their products, for each second. They give the mix, and
 * then the power of any stretch of that mix, without the sound being read again. Samples are added
 * one by one, so the result does not depend on how the sound was cut into pieces.
 */
final class ChannelSums {
  private final List<double[]> seconds = new ArrayList<>();

  /** Sums are about each channel's first sample, so that an offset costs no precision. */
  private double[] origins = {};

  private int sampleRate;
  private long length;

  void add(Sound sound) {
    double[][] piece = sound.channels();
    if (length == 0) {
      sampleRate = sound.sampleRate();
      origins = Arrays.stream(piece).mapToDouble(c -> c.length == 0 ? 0 : c[0]).toArray();
    }
    for (int from = 0; from < sound.length(); ) {
      int within = (int) (length % sampleRate);
      if (within == 0) {
        seconds.add(new double[sumAt(piece.length)]);
      }
      int to = Math.min(sound.length(), from + sampleRate - within);
      accumulate(seconds.get(seconds.size() - 1), piece, from, to);
      length += to - from;
      from = to;
    }
  }

  private void accumulate(double[] sums, double[][] piece, int from, int to) {
    for (int a = 0; a < piece.length; a++) {
      double sum = sums[sumAt(a)];
      for (int t = from; t < to; t++) {
        sum += piece[a][t] - origins[a];
      }
      sums[sumAt(a)] = sum;
      for (int b = 0; b <= a; b++) {
        double product = sums[productAt(a, b)];
        for (int t = from; t < to; t++) {
          product += (piece[a][t] - origins[a]) * (piece[b][t] - origins[b]);
        }
        sums[productAt(a, b)] = product;
      }
    }
  }

  /** Each channel has its sum, and then its products with the channels up to itself. */
  private static int sumAt(int channel) {
    return channel * (channel + 3) / 2;
  }

  private static int productAt(int a, int b) {
    return sumAt(Math.max(a, b)) + 1 + Math.min(a, b);
  }

  int channelCount() {
    return origins.length;
  }

  int sampleRate() {
    return sampleRate;
  }

  long length() {
    return length;
  }

  /** The covariance of two channels between samples that are whole seconds, or the end. */
  double covariance(int a, int b, long from, long to) {
    double sumA = 0;
    double sumB = 0;
    double product = 0;
    for (long at = from; at < to; at += sampleRate) {
      double[] sums = seconds.get((int) (at / sampleRate));
      sumA += sums[sumAt(a)];
      sumB += sums[sumAt(b)];
      product += sums[productAt(a, b)];
    }
    long count = Math.max(1, to - from);
    return (product - sumA * sumB / count) / count;
  }
}
