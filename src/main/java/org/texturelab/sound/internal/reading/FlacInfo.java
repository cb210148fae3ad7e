package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.internal.input.Depth;
import org.texturelab.sound.internal.input.Input;

/**
 * The header of a FLAC stream. Tags and pictures are passed over.
 *
 * @param length the number of samples that it states, or 0
 * @param blockSize the size of every block but the last, or 0 if they vary
 * @param firstFrame the position after the header
 */
record FlacInfo(int rate, int channels, int bits, long length, int blockSize, long firstFrame) {
  private static final String MARK = "fLaC";
  private static final int INFO_BYTES = 34;
  private static final int PIECE = 1 << 18;

  static FlacInfo read(Input input, long start) {
    ByteBuffer info = input.header(start + 8, INFO_BYTES);
    long at = start + 4;
    for (int block = 0; block >= 0 && at + 4 <= input.size(); at += 4 + (block & 0xFFFFFF)) {
      block = input.header(at, 4).getInt(); // the top bit marks the last
    }
    long packed = info.getLong(10);
    input.depth = new Depth((int) ((packed >>> 36) & 31) / 8 + 1, false);
    return new FlacInfo(
        (int) (packed >>> 44),
        (int) ((packed >>> 41) & 7) + 1,
        (int) ((packed >>> 36) & 31) + 1,
        packed & ((1L << 36) - 1),
        info.getChar(0) == info.getChar(2) ? info.getChar(0) : 0,
        at);
  }

  static boolean beginsAt(Input input, long at) {
    return at + 8 + INFO_BYTES <= input.size()
        && input.has(at, MARK)
        && (input.header(at + 4, 4).getInt() & Integer.MAX_VALUE) == INFO_BYTES;
  }

  /** Where the first stream between two positions begins, or else the second position. */
  static long find(Input input, long from, long to) {
    for (long at = from; at < to; at += PIECE) {
      CancelledException.throwIfInterrupted();
      byte[] bytes = input.copy(at, (int) Math.min(PIECE, to - at) + MARK.length() - 1);
      var text = new String(bytes, StandardCharsets.ISO_8859_1);
      for (int i = text.indexOf(MARK); i >= 0; i = text.indexOf(MARK, i + 1)) {
        if (beginsAt(input, at + i)) {
          return at + i;
        }
      }
    }
    return to;
  }
}
