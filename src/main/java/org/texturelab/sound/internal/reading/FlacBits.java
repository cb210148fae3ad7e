package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.kc7bfi.jflac.util.CRC16;
import org.kc7bfi.jflac.util.CRC8;
import org.texturelab.sound.internal.input.Input;

/** The bits of one FLAC frame at a time, whose length shows only as it is read. */
final class FlacBits {
  /** The bytes are no intact frame. */
  static final class Broken extends Exception {
    private static final long serialVersionUID = 1L;

    Broken() {
      super(null, null, false, false);
    }
  }

  /** The longest frame that a FLAC header can state, in bytes. */
  private static final int LONGEST = 1 << 24;

  private static final int PIECE = 1 << 11;

  private final Input input;
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private long start;
  private int filled;
  private int bit;

  FlacBits(Input input) {
    this.input = input;
  }

  static void require(boolean sensible) throws Broken {
    if (!sensible) {
      throw new Broken();
    }
  }

  void beginAt(long position) {
    start = position;
    filled = 0;
    bit = 0;
  }

  /** The position in the file. */
  long position() {
    return start + bit / 8;
  }

  /** Up to 31 bits, with no sign. */
  int unsigned(int count) throws Broken {
    return (int) (signed(count) & ((1L << count) - 1));
  }

  /** Up to 57 bits, in two's complement. */
  long signed(int count) throws Broken {
    long value = count == 0 ? 0 : peek() >> -count;
    bit += count;
    return value;
  }

  /** Counts the zeros before the next one. */
  int unary() throws Broken {
    int from = bit;
    long ahead = peek();
    for (; ahead == 0; ahead = peek()) {
      bit += 56;
    }
    bit += Long.numberOfLeadingZeros(ahead) + 1;
    return bit - from - 1;
  }

  long rice(int parameter) throws Broken {
    long folded = ((long) unary() << parameter) | unsigned(parameter);
    return (folded >>> 1) ^ -(folded & 1);
  }

  void checkHeader() throws Broken {
    unsigned(8);
    require(CRC8.calc(bytes.array(), bit / 8) == 0);
  }

  void checkFrame() throws Broken {
    bit += -bit & 7;
    unsigned(16);
    require(position() <= input.size());
    short sum = 0;
    for (int i = 0; i < bit / 8; i++) {
      sum = CRC16.update(bytes.get(i), sum);
    }
    require(sum == 0);
  }

  private long peek() throws Broken {
    if ((bit >> 3) + Long.BYTES > filled) {
      fill();
    }
    return bytes.getLong(bit >> 3) << (bit & 7);
  }

  /** Zeros stand for what lies past the end of the file. */
  private void fill() throws Broken {
    require(filled < LONGEST && position() < input.size());
    if (filled + PIECE > bytes.capacity()) {
      bytes = ByteBuffer.wrap(Arrays.copyOf(bytes.array(), 2 * filled + PIECE));
    }
    ByteBuffer piece = input.at(start + filled, PIECE);
    piece.get(0, bytes.array(), filled, piece.limit());
    Arrays.fill(bytes.array(), filled + piece.limit(), filled + PIECE, (byte) 0);
    filled += PIECE;
  }
}
