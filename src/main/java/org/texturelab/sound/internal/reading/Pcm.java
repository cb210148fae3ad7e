package org.texturelab.sound.internal.reading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.texturelab.sound.internal.input.Depth;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;

/** Interleaved samples of a fixed width in bytes. */
record Pcm(Kind kind, int width, ByteOrder order, int channels) implements Coding {
  enum Kind {
    SIGNED,
    UNSIGNED,
    /** Signed, in the low three of four bytes. */
    LOW_24,
    FLOAT,
    MU_LAW,
    A_LAW
  }

  /** The JDK's expansions of G.711, made when the first such file is met. */
  private static final class Companded {
    static final double[] MU_LAW = expand(AudioFormat.Encoding.ULAW);
    static final double[] A_LAW = expand(AudioFormat.Encoding.ALAW);

    private static double[] expand(AudioFormat.Encoding law) {
      byte[] codes = new byte[256];
      for (int code = 0; code < codes.length; code++) {
        codes[code] = (byte) code;
      }
      var format = new AudioFormat(law, 8000, 8, 1, 1, 8000, false);
      var source = new AudioInputStream(new ByteArrayInputStream(codes), format, codes.length);
      try (var linear =
          AudioSystem.getAudioInputStream(new AudioFormat(8000, 16, 1, true, true), source)) {
        var values = ByteBuffer.wrap(linear.readNBytes(2 * codes.length));
        return IntStream.range(0, codes.length)
            .mapToDouble(i -> values.getShort(2 * i) * 0x1p-15)
            .toArray();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Refuses a width that no such sample has. */
  Pcm checked(Input input) {
    input.depth = new Depth(kind == Kind.LOW_24 ? 24 : 8 * width, kind == Kind.FLOAT);
    boolean possible =
        switch (kind) {
          case SIGNED, UNSIGNED -> width >= 1 && width <= 8;
          case LOW_24 -> width == 4;
          case FLOAT -> width == 4 || width == 8;
          case MU_LAW, A_LAW -> width == 1;
        };
    if (!possible) {
      throw input.damaged("its header claims samples of " + 8 * width + " bits");
    }
    return this;
  }

  @Override
  public int unitBytes() {
    return width * channels;
  }

  @Override
  public int framesIn(int bytes) {
    return bytes / unitBytes();
  }

  @Override
  public Excerpt.Block decode(ByteBuffer units) {
    units.order(order);
    return (channel, frame) -> sample(units, (frame * channels + channel) * width);
  }

  private double sample(ByteBuffer bytes, int at) {
    return switch (kind) {
      case SIGNED -> leftAligned(bytes, at) * 0x1p-63;
      case UNSIGNED -> (leftAligned(bytes, at) ^ Long.MIN_VALUE) * 0x1p-63;
      case LOW_24 -> (leftAligned(bytes, at) << 8) * 0x1p-63;
      case FLOAT -> width == 4 ? bytes.getFloat(at) : bytes.getDouble(at);
      case MU_LAW -> Companded.MU_LAW[bytes.get(at) & 0xFF];
      case A_LAW -> Companded.A_LAW[bytes.get(at) & 0xFF];
    };
  }

  private long leftAligned(ByteBuffer bytes, int at) {
    long bits = 0;
    for (int b = 0; b < width; b++) {
      int place = order == ByteOrder.BIG_ENDIAN ? b : width - 1 - b;
      bits |= (bytes.get(at + b) & 0xFFL) << (56 - 8 * place);
    }
    return bits;
  }
}
