package org.texturelab.sound.internal.writing;

import java.io.IOException;
import java.util.function.DoubleToIntFunction;
import org.texturelab.runtime.CancelledException;

/** Samples as a file stores them: coded in a number of bytes each, interleaved, in blocks. */
record Blocks(Samples samples, int sampleBytes, DoubleToIntFunction coding) {
  /** The frames of every block but the last. */
  static final int FRAMES = 4096;

  /** Takes the first frames of an array that is used again for the next block. */
  interface Sink {
    void accept(int[] block, int frames) throws IOException;
  }

  void forEach(Sink sink) throws IOException {
    int[] block = new int[FRAMES * samples.channels()];
    int at = 0;
    for (double[][] piece : samples.pieces()) {
      for (int i = 0; i < piece[0].length; i++) {
        if (at == block.length) {
          CancelledException.throwIfInterrupted();
          sink.accept(block, FRAMES);
          at = 0;
        }
        for (double[] channel : piece) {
          block[at++] = coding.applyAsInt(channel[i]);
        }
      }
    }
    sink.accept(block, at / samples.channels());
  }

  byte[] littleEndian(int[] block, int frames) {
    byte[] bytes = new byte[frames * samples.channels() * sampleBytes];
    for (int i = 0, at = 0; at < bytes.length; i++) {
      for (int b = 0; b < sampleBytes; b++) {
        bytes[at++] = (byte) (block[i] >> (8 * b));
      }
    }
    return bytes;
  }
}
