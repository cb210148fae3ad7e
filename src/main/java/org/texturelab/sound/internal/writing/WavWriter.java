package org.texturelab.sound.internal.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.texturelab.sound.internal.input.Extra;

/**
 * Writes plain RIFF WAV, which every reader and browser takes, and its extensible form where the
 * speakers must be named.
 */
final class WavWriter {
  private static final short PCM = 1;
  private static final short IEEE_FLOAT = 3;
  private static final short EXTENSIBLE = (short) 0xFFFE;
  private static final long MAX_DATA_BYTES = 0xFFFFFFFFL - 256;

  private WavWriter() {}

  static boolean holds(Samples samples, int sampleBytes) {
    int frameBytes = samples.channels() * sampleBytes;
    return frameBytes <= 0xFFFF
        && samples.length() * frameBytes
                + samples.extras().stream().mapToLong(extra -> extra.bytes().length).sum()
            <= MAX_DATA_BYTES;
  }

  static void write(Blocks blocks, boolean floating, OutputStream out) throws IOException {
    Samples samples = blocks.samples();
    int frameBytes = samples.channels() * blocks.sampleBytes();
    long dataBytes = samples.length() * frameBytes;
    byte[] before = samples.extras(Extra.Place.WAV_BEFORE_SOUND);
    byte[] after = samples.loops() ? sampler(samples) : samples.extras(Extra.Place.WAV_AFTER_SOUND);
    boolean extensible = samples.channels() > 2 || samples.hasOwnSpeakers();
    int formatBytes = extensible ? 40 : floating ? 18 : 16;
    short coding = floating ? IEEE_FLOAT : PCM;
    short bits = (short) (8 * blocks.sampleBytes());
    var header =
        ByteBuffer.allocate(28 + formatBytes + (floating ? 12 : 0) + before.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(ascii("RIFF"))
        .putInt((int) (header.capacity() - 8 + dataBytes + dataBytes % 2 + after.length));
    header.put(ascii("WAVEfmt ")).putInt(formatBytes);
    header.putShort(extensible ? EXTENSIBLE : coding).putShort((short) samples.channels());
    header.putInt(samples.rate()).putInt(samples.rate() * frameBytes);
    header.putShort((short) frameBytes).putShort(bits);
    if (extensible) {
      header.putShort((short) 22).putShort(bits).putInt(samples.speakers());
      header
          .putInt(coding)
          .put(HexFormat.of().parseHex("00001000800000aa00389b71")); // the coding's GUID
    } else if (floating) {
      header.putShort((short) 0);
    }
    if (floating) {
      header.put(ascii("fact")).putInt(4).putInt((int) samples.length());
    }
    out.write(header.put(before).put(ascii("data")).putInt((int) dataBytes).array());
    blocks.forEach((block, frames) -> out.write(blocks.littleEndian(block, frames)));
    if (dataBytes % 2 == 1) {
      out.write(0);
    }
    out.write(after);
  }

  /** A sampler's chunk, with one forward loop from the first frame to the last, at middle C. */
  private static byte[] sampler(Samples samples) {
    var chunk =
        ByteBuffer.allocate(68).order(ByteOrder.LITTLE_ENDIAN).put(ascii("smpl")).putInt(60);
    chunk
        .putInt(16, 1_000_000_000 / samples.rate())
        .putInt(20, 60); // nanoseconds a frame; the note
    return chunk
        .putInt(36, 1)
        .putInt(56, (int) (samples.length() - 1))
        .array(); // the loops; the end
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
