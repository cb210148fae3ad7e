package org.texturelab.sound.internal.reading;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.internal.input.Input;

/**
 * Tells which three of four bytes hold a 24-bit sample. The standard says the high three, but
 * {@code arecord -f S24_LE} fills the low three, and no field of the header says so.
 */
final class Justification {
  private static final int BLOCK = 1 << 16;

  /** This many samples with a low byte in use, and none with a high byte, end the search. */
  private static final int ENOUGH = 1 << 20;

  private Justification() {}

  /**
   * Whether the samples lie in the low three bytes.
   *
   * @param likely the answer for samples that fit either way
   */
  static boolean isLow(Input input, long start, long bytes, ByteOrder order, boolean likely) {
    boolean signExtended = true;
    boolean zeroPadded = true;
    long lowBytesInUse = 0;
    for (long at = 0; at < bytes && lowBytesInUse < ENOUGH; at += BLOCK) {
      CancelledException.throwIfInterrupted();
      IntBuffer words =
          input.at(start + at, (int) Math.min(BLOCK, bytes - at)).order(order).asIntBuffer();
      while (words.hasRemaining()) {
        int word = words.get();
        signExtended &= word == (word << 8) >> 8;
        zeroPadded &= word >>> 24 == 0;
        lowBytesInUse += (word & 0xFF) == 0 ? 0 : 1;
      }
      if (!signExtended && !zeroPadded) {
        return false;
      }
    }
    return likely || lowBytesInUse > 0;
  }
}
