package org.texturelab.benchmark;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;

/** How long an excerpt of a long recording takes to load. */
final class FileSpeed {
  private static final int RATE = 48_000;
  private static final int HEADER_BYTES = 44;

  private FileSpeed() {}

  static void run() {
    try {
      Path file = Files.createTempFile("hour", ".wav");
      try {
        writeHour(file);
        Timing.header("10 s from the middle of an hour of stereo WAV", "seconds");
        Timing.row("the first time", Timing.once(() -> Sound.load(file, 1800, 10)));
        Timing.row("warm", Timing.median(9, () -> Sound.load(file, 1800, 10)));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A sparse file, with noise only where it is read. */
  private static void writeHour(Path path) throws IOException {
    double[] noise = Vectors.scale(new SeededRandom(1).gaussians(10 * RATE), 0.1);
    byte[] part = Sound.of(new double[][] {noise, noise}, RATE).toWav(SampleFormat.PCM_16);
    int bytes = 3600 * RATE * 4;
    ByteBuffer.wrap(part).order(ByteOrder.LITTLE_ENDIAN).putInt(HEADER_BYTES - 4, bytes);
    try (var file = new RandomAccessFile(path.toFile(), "rw")) {
      file.write(part, 0, HEADER_BYTES);
      file.setLength(HEADER_BYTES + bytes);
      file.seek(HEADER_BYTES + bytes / 2);
      file.write(part, HEADER_BYTES, part.length - HEADER_BYTES);
    }
  }
}
