package org.texturelab.sound.internal.writing;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/**
 * Takes a long loop piece by piece, and then saves it. A file's level and checksum depend on all of
 * it, so until then the samples wait beside the file, in one that the system deletes however the
 * process ends.
 */
public final class Spool implements AutoCloseable {

  private static final int PIECE = 1 << 16;
  private static final int SAMPLE_BYTES = 3;

  private final Path file;
  private final int channels;
  private final SoundWriter writer;
  private final FileChannel waiting;
  private double gain = 1;

  /** For a 24-bit file of a length. One that could not be written is refused now. */
  public Spool(Path file, String name, int rate, int channels, long length) {
    this.channels = channels;
    this.file = file;
    Iterable<double[][]> pieces =
        () ->
            LongStream.iterate(0, at -> at < length, at -> at + PIECE)
                .mapToObj(at -> read(at, (int) Math.min(PIECE, length - at)))
                .iterator();
    writer =
        new SoundWriter(
            name,
            name,
            new Samples(rate, channels, length, pieces, true, 0, List.of()),
            SAMPLE_BYTES,
            false);
    writer.requireWritable(file);
    try {
      Path target = Host.current().destination(file).toAbsolutePath();
      boolean device = Files.exists(target) && !Files.isRegularFile(target);
      Path draft =
          device
              ? Files.createTempFile("texturelab-", ".tmp")
              : Files.createTempFile(
                  Files.createDirectories(Objects.requireNonNull(target.getParent())),
                  ".texturelab-",
                  ".tmp");
      waiting =
          FileChannel.open(
              draft,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Takes the next samples of each channel. */
  public void add(double[][] samples) {
    var bytes = ByteBuffer.allocate(Double.BYTES * channels * samples[0].length);
    for (int i = 0; i < channels * samples[0].length; i++) {
      bytes.putDouble(samples[i % channels][i / channels]);
    }
    bytes.flip();
    try {
      while (bytes.hasRemaining()) {
        waiting.write(bytes);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private double[][] read(long first, int count) {
    var bytes = ByteBuffer.allocate(Double.BYTES * channels * count);
    try {
      while (bytes.hasRemaining()) {
        if (waiting.read(bytes, Double.BYTES * first * channels + bytes.position()) < 0) {
          throw new EOFException("the sound ended early");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    double[][] samples = new double[channels][count];
    bytes.flip();
    for (int i = 0; i < channels * count; i++) {
      samples[i % channels][i / channels] = gain * bytes.getDouble();
    }
    return samples;
  }

  /** Writes the file with a gain in dB, whole or not at all. */
  public void save(double decibels) {
    gain = Decibels.toAmplitude(decibels);
    writer.save(file);
  }

  private TextureLabException failure(IOException cause) {
    CancelledException.throwIfInterrupted(); // an interrupt closes the channel
    return new TextureLabException(
        "Cannot write " + file + ": " + UserFiles.reason(cause) + ".", cause);
  }

  @Override
  public void close() {
    try {
      waiting.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
