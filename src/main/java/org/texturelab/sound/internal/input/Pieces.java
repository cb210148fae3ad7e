package org.texturelab.sound.internal.input;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Supplier;

/** A stream of the pieces that a supplier gives, until it gives an empty one. */
public final class Pieces extends InputStream {
  private final Supplier<ByteBuffer> next;
  private ByteBuffer piece;

  public Pieces(ByteBuffer first, Supplier<ByteBuffer> next) {
    this.piece = first;
    this.next = next;
  }

  @Override
  public int read() {
    return ready() ? piece.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    if (!ready()) {
      return -1;
    }
    int count = Math.min(length, piece.remaining());
    piece.get(target, offset, count);
    return count;
  }

  private boolean ready() {
    if (!piece.hasRemaining()) {
      piece = next.get();
    }
    return piece.hasRemaining();
  }
}
