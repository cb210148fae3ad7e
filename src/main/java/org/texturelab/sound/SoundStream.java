package org.texturelab.sound;

import java.util.Arrays;
import java.util.function.Consumer;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;

/**
 * A sound mixed down as by {@link Sound#mono}, and handed over a piece at a time, so that no copy
 * of the whole is ever made. One mix holds throughout.
 */
public final class SoundStream {
  private static final int PIECE = 1 << 15;

  /** Hands over all channels from start to end, in pieces that are not empty, at each call. */
  @FunctionalInterface
  interface Source {
    void read(Consumer<double[][]> pieces);
  }

  private final String name;
  private final int sampleRate;
  private final Source source;
  private final int[] signs;
  private final long length;

  private SoundStream(String name, int sampleRate, int channels, Source source) {
    this.name = name;
    this.sampleRate = sampleRate;
    this.source = source;
    var survey = new Survey(channels);
    source.read(survey::add);
    length = survey.length;
    signs = Downmix.signs(name, channels, survey::covariance);
  }

  /** The stream of a sound in memory. */
  public static SoundStream of(Sound sound) {
    return new SoundStream(
        sound.name(),
        sound.sampleRate(),
        sound.channelCount(),
        pieces -> {
          for (int start = 0; start < sound.length(); start += PIECE) {
            int from = start;
            int to = Math.min(sound.length(), from + PIECE);
            pieces.accept(
                Arrays.stream(sound.channels())
                    .map(channel -> Arrays.copyOfRange(channel, from, to))
                    .toArray(double[][]::new));
          }
        });
  }

  /** The name of the sound. */
  public String name() {
    return name;
  }

  /** Samples a second, in hertz. */
  public int sampleRate() {
    return sampleRate;
  }

  /** The number of samples. */
  public long length() {
    return length;
  }

  /** The duration in seconds. */
  public double seconds() {
    return (double) length / sampleRate;
  }

  /** Hands over the samples from start to end, in pieces of any length. */
  public void forEach(Consumer<double[]> pieces) {
    source.read(
        channels -> {
          CancelledException.throwIfInterrupted();
          pieces.accept(Downmix.mix(channels, signs));
        });
  }

  /**
   * The length and the covariances of channels. Sums are about the first sample, against offsets.
   */
  private static final class Survey {
    private final double[] origins;
    private final double[] sums;
    private final double[][] products;
    private long length;

    Survey(int channels) {
      origins = new double[channels];
      sums = new double[channels];
      products = new double[channels][channels];
    }

    void add(double[][] piece) {
      CancelledException.throwIfInterrupted();
      if (length == 0) {
        Arrays.setAll(origins, c -> piece[c][0]);
      }
      double[][] moved = Vectors.copy(piece);
      for (int a = 0; a < moved.length; a++) {
        for (int t = 0; t < moved[a].length; t++) {
          moved[a][t] -= origins[a];
        }
        sums[a] += Vectors.sum(moved[a]);
        for (int b = 0; b <= a; b++) {
          products[a][b] += Vectors.dot(moved[a], moved[b]);
        }
      }
      length += piece[0].length;
    }

    double covariance(int a, int b) {
      return products[Math.max(a, b)][Math.min(a, b)] - sums[a] * sums[b] / Math.max(1, length);
    }
  }
}
