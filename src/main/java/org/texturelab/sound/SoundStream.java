package org.texturelab.sound;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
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
  private final int[] signs;
  private final long length;
  private final ChannelSums sums = new ChannelSums();

  private SoundStream(String name, Source source) {
    this.name = name;
    this.source = source;
    source.read(
        piece -> {
          CancelledException.throwIfInterrupted();
          sums.add(piece);
        },
        Host.current()::note);
    sampleRate = sums.sampleRate();
    length = sums.length();
    signs = Downmix.signs(name, sums.channelCount(), (a, b) -> sums.covariance(a, b, 0, length));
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
    return open(path, UserFiles.stem(path), 0, Double.POSITIVE_INFINITY, OptionalInt.empty());
  }

  /** The same under a name, for an excerpt in seconds, and for one channel if one is given. */
  public static SoundStream open(
      Path file, String name, double start, double duration, OptionalInt channel) {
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
                  pieces.accept(channel.isPresent() ? piece.channel(channel.getAsInt()) : piece);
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
    return signs.length;
  }

  /**
   * The power of the mix about its mean, between samples that are whole seconds or the end. It
   * takes no further pass.
   */
  public double power(long from, long to) {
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

  @Override
  public String toString() {
    return Sound.describe(name, seconds(), sampleRate, channelCount());
  }
}
