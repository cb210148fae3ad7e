package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;

/** Reads AIFF and AIFF-C. The JDK's reader lacks floats and little-endian samples. */
final class AiffReader {
  private AiffReader() {}

  static Excerpt read(Input input, long start, Excerpt.Span span) {
    boolean coded = input.has(start + 8, "AIFC");
    if (!coded && !input.has(start + 8, "AIFF")) {
      throw input.unsupported("an IFF file other than AIFF");
    }
    long common = find(input, start, "COMM");
    ByteBuffer format = input.header(common, 18);
    int channels = Short.toUnsignedInt(format.getShort(0));
    var excerpt = new Excerpt(input, span, rate(format), channels);
    int width = (Short.toUnsignedInt(format.getShort(6)) + 7) / 8;
    Pcm coding =
        coding(input, coded ? input.text(common + 18, 4) : "NONE", width, channels).checked(input);

    long sound = find(input, start, "SSND");
    long data = sound + 8 + unsigned(input, sound);
    long size = unsigned(input, sound - 4);
    long claimed = size == 0xFFFFFFFFL ? 0 : Math.max(0, sound + size - data);
    long statedEnd = start + 8 + unsigned(input, start + 4);
    long bytes = new SoundChunk(input, ByteOrder.BIG_ENDIAN, false, statedEnd).bytes(data, claimed);
    // Where the size was never brought up to date, nor was the number of frames.
    long frames = bytes > claimed ? 0 : Integer.toUnsignedLong(format.getInt(2));
    return coding.read(input, data, bytes, frames == 0 ? Long.MAX_VALUE : frames, excerpt);
  }

  /** Where the body of a chunk begins. */
  private static long find(Input input, long start, String name) {
    long at = start + 12;
    for (int n = 0; n < WavReader.MAX_CHUNKS && at + 8 <= input.size(); n++) {
      if (input.has(at, name)) {
        return at + 8;
      }
      long size = unsigned(input, at + 4);
      at += 8 + size + size % 2;
    }
    throw input.damaged("it ends before any sound begins");
  }

  /** The rate, which is stored as an 80-bit float, to the nearest hertz. */
  private static int rate(ByteBuffer format) {
    double mantissa = (double) (format.getLong(10) >>> 11);
    return (int) Math.rint(Math.scalb(mantissa, format.getShort(8) - 16383 - 52));
  }

  private static Pcm coding(Input input, String name, int width, int channels) {
    ByteOrder big = ByteOrder.BIG_ENDIAN;
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "none", "twos" -> new Pcm(Pcm.Kind.SIGNED, width, big, channels);
      case "sowt" -> new Pcm(Pcm.Kind.SIGNED, width, ByteOrder.LITTLE_ENDIAN, channels);
      case "in24" -> new Pcm(Pcm.Kind.SIGNED, 3, big, channels);
      case "in32" -> new Pcm(Pcm.Kind.SIGNED, 4, big, channels);
      case "raw " -> new Pcm(Pcm.Kind.UNSIGNED, 1, big, channels);
      case "fl32" -> new Pcm(Pcm.Kind.FLOAT, 4, big, channels);
      case "fl64" -> new Pcm(Pcm.Kind.FLOAT, 8, big, channels);
      case "ulaw" -> new Pcm(Pcm.Kind.MU_LAW, 1, big, channels);
      case "alaw" -> new Pcm(Pcm.Kind.A_LAW, 1, big, channels);
      default ->
          throw input.unsupported("AIFF-C of coding \"" + name.replaceAll("[^ -~]", "?") + "\"");
    };
  }

  private static long unsigned(Input input, long position) {
    return Integer.toUnsignedLong(input.header(position, 4).getInt());
  }
}
