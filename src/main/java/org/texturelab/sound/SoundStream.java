package org.texturelab.sound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.internal.input.Excerpt;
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

  /** Found when they are first needed, since their notes are about the mix. */
  private int @Nullable [] mix;

  private final long length;
  private final ChannelSums sums;

  private SoundStream(String name, Source source) {
    this.name = name;
    this.source = source;
    sums = new ChannelSums();
    source.read(
        piece -> {
          CancelledException.throwIfInterrupted();
          sums.add(piece);
        },
        Host.current()::note);
    sampleRate = sums.sampleRate();
    length = sums.length();
  }

  private SoundStream(SoundStream whole, int channel) {
    name = whole.name;
    source = whole.source;
    sums = whole.sums;
    sampleRate = whole.sampleRate;
    length = whole.length;
    mix = IntStream.range(0, channelCount()).map(each -> each == channel ? 1 : 0).toArray();
  }

  private int[] signs() {
    if (mix == null) {
      mix = Downmix.signs(name, channelCount(), (a, b) -> sums.covariance(a, b, 0, length));
    }
    return mix;
  }

  /** The stream that mixes nothing but one channel. */
  public SoundStream channel(int index) {
    return new SoundStream(this, index);
  }

  /**
   * The share of one of two channels' power that the other cannot explain: 0 if they are one
   * signal.
   */
  public double width() {
    if (channelCount() != 2 || Arrays.stream(signs()).anyMatch(sign -> sign == 0)) {
      return 0;
    }
    double both = sums.covariance(0, 1, 0, length);
    return 1 - both * both / (sums.covariance(0, 0, 0, length) * sums.covariance(1, 1, 0, length));
  }

  /** The stream of a sound in memory. */
  public static SoundStream of(Sound sound) {
    return new SoundStream(
        sound.name(),
        (pieces, notes) -> {
          for (int start = 0; start <= sound.length(); start += Excerpt.PIECE) {
            int from = start;
            int to = Math.min(sound.length(), from + Excerpt.PIECE);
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
    return open(path, UserFiles.stem(path), 0, Double.POSITIVE_INFINITY, List.of());
  }

  /** The same under a name, for an excerpt in seconds, and for some channels if any are given. */
  public static SoundStream open(
      Path file, String name, double start, double duration, List<Integer> chosen) {
    Path path = UserFiles.resolve(file);
    return new SoundStream(
        name,
        (pieces, notes) ->
            SoundFile.stream(
                path,
                start,
                duration,
                decoded -> {
                  var piece = new Sound(name, decoded.sampleRate(), decoded.channels());
                  pieces.accept(
                      chosen.isEmpty()
                          ? piece
                          : new Sound(
                              name,
                              piece.sampleRate(),
                              chosen.stream()
                                  .map(index -> piece.channel(index).channels()[0])
                                  .toArray(double[][]::new)));
                },
                notes));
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

  /** The number of channels that are mixed. */
  public int channelCount() {
    return sums.channelCount();
  }

  /**
   * The power of the mix about its mean, between samples that are whole seconds or the end. It
   * takes no further pass.
   */
  public double power(long from, long to) {
    int[] signs = signs();
    double sum = 0;
    int pairs = 0;
    for (int a = 0; a < signs.length; a++) {
      for (int b = 0; b < signs.length; b++) {
        sum += signs[a] * signs[b] * sums.covariance(a, b, from, to);
        pairs += Math.abs(signs[a] * signs[b]);
      }
    }
    return Math.max(0, sum / pairs);
  }

  /** Hands over the samples from start to end, in pieces of any length. */
  public void forEach(Consumer<double[]> pieces) {
    int[] signs = signs();
    read(piece -> pieces.accept(Downmix.mix(piece.channels(), signs)));
  }

  /** Hands over all the channels, unmixed, in this many blocks of equal length. */
  public void forEachBlock(int count, Consumer<Sound> blocks) {
    int size = (int) (length / count);
    double[][] block = new double[channelCount()][size];
    int[] filled = {0};
    read(
        piece -> {
          for (int from = 0; from < piece.length(); ) {
            int taken = Math.min(piece.length() - from, size - filled[0]);
            for (int channel = 0; channel < block.length; channel++) {
              System.arraycopy(piece.channels()[channel], from, block[channel], filled[0], taken);
            }
            from += taken;
            filled[0] = (filled[0] + taken) % size;
            if (filled[0] == 0) {
              blocks.accept(Sound.of(block, sampleRate));
            }
          }
        });
  }

  private void read(Consumer<Sound> pieces) {
    source.read(
        piece -> {
          CancelledException.throwIfInterrupted();
          if (piece.channelCount() != channelCount() || piece.sampleRate() != sampleRate) {
            throw new TextureLabException(
                name + " changed while it was read. Try again once it is written.");
          }
          pieces.accept(piece);
        },
        toldAlready -> {});
  }

  @Override
  public String toString() {
    return Sound.describe(name, seconds(), sampleRate, channelCount());
  }
}
