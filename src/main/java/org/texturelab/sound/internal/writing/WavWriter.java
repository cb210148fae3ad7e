package org.texturelab.sound.internal.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes plain RIFF WAV, which every reader and browser takes. */
final class WavWriter {
  private static final short PCM = 1;
  private static final short IEEE_FLOAT = 3;
  private static final long MAX_DATA_BYTES = 0xFFFFFFFFL - 256;

  private WavWriter() {}

  static boolean holds(Samples samples, int sampleBytes) {
    int frameBytes = samples.channels() * sampleBytes;
    return frameBytes <= 0xFFFF && samples.length() * frameBytes <= MAX_DATA_BYTES;
  }

  static void write(Blocks blocks, boolean floating, OutputStream out) throws IOException {
    Samples samples = blocks.samples();
    int frameBytes = samples.channels() * blocks.sampleBytes();
    long dataBytes = samples.length() * frameBytes;
    byte[] loop = samples.loops() ? sampler(samples) : new byte[0];
    var header = ByteBuffer.allocate(floating ? 58 : 44).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(ascii("RIFF"))
        .putInt((int) (header.capacity() - 8 + dataBytes + dataBytes % 2 + loop.length));
    header.put(ascii("WAVEfmt ")).putInt(floating ? 18 : 16);
    header.putShort(floating ? IEEE_FLOAT : PCM).putShort((short) samples.channels());
    header.putInt(samples.rate()).putInt(samples.rate() * frameBytes);
    header.putShort((short) frameBytes).putShort((short) (8 * blocks.sampleBytes()));
    if (floating) {
      header.putShort((short) 0).put(ascii("fact")).putInt(4).putInt((int) samples.length());
    }
    out.write(header.put(ascii("data")).putInt((int) dataBytes).array());
    blocks.forEach((block, frames) -> out.write(blocks.littleEndian(block, frames)));
    if (dataBytes % 2 == 1) {
      out.write(0);
    }
    out.write(loop);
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
