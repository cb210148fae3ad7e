package org.texturelab.sound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.internal.reading.SoundFile;

/**
 * A sound mixed down as by {@link Sound#mono}, and handed over a piece at a time, so that no copy
 * of the whole is ever made. One mix holds throughout.
 *
 * @hidden internal
 */
public final class SoundStream {
  /** Hands over the sound from start to end, in one piece or more, at each call. */
  @FunctionalInterface
  private interface Source {
    void read(Consumer<Sound> pieces, Consumer<String> notes);
  }

  private final String name;
  private final int sampleRate;
  private final Source source;
  private final int[] signs;
  private final long length;

  private SoundStream(String name, Source source) {
    this.name = name;
    this.source = source;
    var survey = new Survey();
    source.read(survey::add, Host.current()::note);
    sampleRate = survey.sampleRate;
    length = survey.length;
    signs = Downmix.signs(name, survey.sums.length, survey::covariance);
  }

  /** The stream of a sound in memory. */
  public static SoundStream of(Sound sound) {
    return new SoundStream(
        sound.name(),
        (pieces, notes) -> {
          for (int start = 0; start <= sound.length(); start += SoundFile.PIECE) {
            int from = start;
            int to = Math.min(sound.length(), from + SoundFile.PIECE);
            pieces.accept(
                new Sound(
                    sound.name(),
                    sound.sampleRate(),
                    Arrays.stream(sound.channels())
                        .map(channel -> Arrays.copyOfRange(channel, from, to))
                        .toArray(double[][]::new)));
          }
        });
  }

  /** The stream of a file that {@link Sound#load} reads. It is decoded now, and at each pass. */
  public static SoundStream open(Path file) {
    Path path = UserFiles.resolve(file).toAbsolutePath();
    return new SoundStream(
        UserFiles.stem(path),
        (pieces, notes) -> SoundFile.stream(path, piece -> pieces.accept(new Sound(piece)), notes));
  }

  /** All of it as one mono sound, which must fit in memory. */
  public Sound toSound() {
    var pieces = new ArrayList<double[]>();
    forEach(pieces::add);
    return new Sound(
        name, sampleRate, new double[][] {Vectors.join(pieces.toArray(double[][]::new))});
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
        piece -> {
          CancelledException.throwIfInterrupted();
          if (piece.channelCount() != signs.length || piece.sampleRate() != sampleRate) {
            throw new TextureLabException(
                name + " changed while it was read. Try again once it is written.");
          }
          pieces.accept(Downmix.mix(piece.channels(), signs));
        },
        toldAlready -> {});
  }

  /**
   * The length and the covariances of channels. Sums are about the first sample, against offsets.
   */
  private static final class Survey {
    private double[] origins = {};
    private double[] sums = {};
    private double[][] products = {};
    private int sampleRate;
    private long length;

    void add(Sound sound) {
      CancelledException.throwIfInterrupted();
      double[][] piece = sound.channels();
      if (length == 0) {
        sampleRate = sound.sampleRate();
        origins = Arrays.stream(piece).mapToDouble(c -> c.length == 0 ? 0 : c[0]).toArray();
        sums = new double[piece.length];
        products = new double[piece.length][piece.length];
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
