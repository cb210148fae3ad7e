package org.texturelab.sound;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.UserFiles;

/**
 * Reads WAV files of integer or floating-point samples. The JDK's reader is not used: it refuses
 * RF64 and RIFX, and trusts the sizes that a header claims.
 */
final class WavReader {
  private static final int PCM = 1;
  private static final int IEEE_FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;

  private record Format(boolean floating, int channels, int sampleRate, int sampleBytes) {}

  private final Path path;
  private final FileChannel file;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

  private WavReader(Path path, FileChannel file) {
    this.path = path;
    this.file = file;
  }

  static Sound read(Path path) {
    UserFiles.requireFile(path);
    try (var file = FileChannel.open(path)) {
      Sound sound = new WavReader(path, file).chunks();
      Host.current().fileRead(path);
      return sound;
    } catch (IOException e) {
      throw UserFiles.cannotRead(path, e);
    }
  }

  private Sound chunks() throws IOException {
    ByteBuffer riff = bytesAt(0, 12);
    if (riff.limit() < 12
        || !Set.of("RIFF", "RIFX", "RF64").contains(tag(riff, 0))
        || !tag(riff, 8).equals("WAVE")) {
      throw UserFiles.cannotRead(
          path,
          riff.limit() == 0
              ? "it is empty"
              : "it is not a WAV file. Convert it with: ffmpeg -i IN OUT.wav");
    }
    order = tag(riff, 0).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Format format = null;
    for (long at = 12; at + 8 <= file.size(); ) {
      ByteBuffer chunk = bytesAt(at, 8);
      long size = Integer.toUnsignedLong(chunk.getInt(4));
      if (tag(chunk, 0).equals("fmt ")) {
        format = format(bytesAt(at + 8, (int) Math.min(size, 40)));
      } else if (tag(chunk, 0).equals("data") && format != null) {
        return samples(format, at + 8, size);
      }
      at += 8 + size + size % 2;
    }
    throw UserFiles.cannotRead(path, "it ends before any sound begins. It may be damaged");
  }

  private Format format(ByteBuffer chunk) {
    if (chunk.limit() < 16) {
      throw UserFiles.cannotRead(path, "its header is cut short. It may be damaged");
    }
    int code = Short.toUnsignedInt(chunk.getShort(0));
    if (code == EXTENSIBLE && chunk.limit() >= 28) {
      code = chunk.getInt(24);
    }
    int channels = Short.toUnsignedInt(chunk.getShort(2));
    int rate = chunk.getInt(4);
    int bytes = (Short.toUnsignedInt(chunk.getShort(14)) + 7) / 8;
    if (channels == 0 || rate < Limits.MIN_SAMPLE_RATE || rate > Limits.MAX_SAMPLE_RATE) {
      throw UserFiles.cannotRead(
          path,
          "its header claims " + channels + " channels at " + rate + " Hz. It may be damaged");
    }
    if (!(code == PCM && bytes >= 1 && bytes <= 4)
        && !(code == IEEE_FLOAT && (bytes == 4 || bytes == 8))) {
      throw UserFiles.cannotRead(
          path,
          "its samples are neither plain integers nor floats. Convert it with: ffmpeg -i IN OUT.wav");
    }
    return new Format(code == IEEE_FLOAT, channels, rate, bytes);
  }

  private Sound samples(Format format, long start, long claimed) throws IOException {
    long present = file.size() - start;
    boolean unknown = claimed == 0 || claimed == 0xFFFFFFFFL;
    if (!unknown && claimed > present) {
      Host.current().note(path + " is cut short, and was read as far as it goes.");
    }
    int frameBytes = format.channels * format.sampleBytes;
    long frames = (unknown ? present : Math.min(claimed, present)) / frameBytes;
    if (frames * format.channels > Limits.MAX_SAMPLES) {
      throw UserFiles.cannotRead(path, "it passes the limit of " + Limits.MAX_SAMPLES + " samples");
    }
    double[][] channels = new double[format.channels][(int) frames];
    int step = Math.max(1, (1 << 18) / frameBytes);
    for (int first = 0; first < frames; first += step) {
      int count = (int) Math.min(step, frames - first);
      ByteBuffer block = bytesAt(start + (long) first * frameBytes, count * frameBytes);
      for (int i = first; i < first + count; i++) {
        for (double[] channel : channels) {
          channel[i] = sample(format, block);
          if (!Double.isFinite(channel[i])) {
            throw UserFiles.cannotRead(
                path, "sample " + i + " is " + channel[i] + ". Export it again");
          }
        }
      }
    }
    return new Sound(UserFiles.stem(path), format.sampleRate, channels);
  }

  private double sample(Format format, ByteBuffer block) {
    if (format.floating) {
      return format.sampleBytes == 4 ? block.getFloat() : block.getDouble();
    }
    int bits = 0;
    for (int b = 0; b < format.sampleBytes; b++) {
      int place = order == ByteOrder.BIG_ENDIAN ? b : format.sampleBytes - 1 - b;
      bits |= (block.get() & 0xFF) << (24 - 8 * place);
    }
    return (format.sampleBytes == 1 ? bits ^ Integer.MIN_VALUE : bits)
        * 0x1p-31; // 8 bits are unsigned
  }

  private ByteBuffer bytesAt(long position, int count) throws IOException {
    var buffer = ByteBuffer.allocate(count).order(order);
    while (buffer.hasRemaining() && file.read(buffer, position + buffer.position()) >= 0) {
      CancelledException.throwIfInterrupted();
    }
    return buffer.flip();
  }

  private static String tag(ByteBuffer buffer, int at) {
    byte[] letters = new byte[4];
    buffer.get(at, letters);
    return new String(letters, StandardCharsets.ISO_8859_1);
  }
}
