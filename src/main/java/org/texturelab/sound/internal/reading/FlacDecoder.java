package org.texturelab.sound.internal.reading;

import static org.texturelab.sound.internal.reading.FlacBits.require;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texturelab.sound.internal.input.Input;
import org.texturelab.sound.internal.reading.FlacBits.Broken;

/**
 * Decodes FLAC frames, by section 9 of RFC 9639. jFLAC does not serve here: it gets residuals above
 * 2^30 wrong, and prints to standard output when it meets residuals without a Rice code.
 */
final class FlacDecoder {
  /** An intact frame: the number of its first sample, how many it has, and where it lies. */
  record Frame(long first, int size, int rate, int channels, int bits, long start, long end) {}

  private static final int[] RATES = {
    0, 88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000
  };
  private static final int[] DEPTHS = {0, 8, 12, 0, 16, 20, 24, 32};
  private static final long[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};
  private static final int LEFT_SIDE = 8;
  private static final int SIDE_RIGHT = 9;
  private static final int MID_SIDE = 10;

  private final FlacBits bits;
  private final long[][] samples = new long[8][0];

  FlacDecoder(Input input) {
    bits = new FlacBits(input);
  }

  /** The samples of the frame that was just decoded, by channel. The next one overwrites them. */
  long[][] samples() {
    return samples;
  }

  /** Decodes the frame whose sync code is at this position. Null if it is not intact. */
  @Nullable Frame decode(long position, FlacInfo stream) {
    try {
      return frame(position, stream);
    } catch (Broken e) {
      return null;
    }
  }

  private Frame frame(long position, FlacInfo stream) throws Broken {
    bits.beginAt(position);
    boolean countsSamples = (bits.unsigned(16) & 1) == 1 || stream.blockSize() == 0;
    int sizeCode = bits.unsigned(4);
    int rateCode = bits.unsigned(4);
    int layout = bits.unsigned(4);
    int depthCode = bits.unsigned(3);
    int depth = depthCode == 0 ? stream.bits() : DEPTHS[depthCode];
    require(bits.unsigned(1) == 0 && sizeCode != 0 && layout <= MID_SIDE && depth != 0);
    long first = number() * (countsSamples ? 1 : stream.blockSize());
    int size = blockSize(sizeCode);
    int rate = rateCode == 0 ? stream.rate() : rate(rateCode);
    bits.checkHeader();
    int channels = layout < LEFT_SIDE ? layout + 1 : 2;
    for (int c = 0; c < channels; c++) {
      if (samples[c].length < size) {
        samples[c] = new long[size];
      }
      boolean side = layout >= LEFT_SIDE && c == (layout == SIDE_RIGHT ? 0 : 1);
      subframe(samples[c], size, side ? depth + 1 : depth);
    }
    bits.checkFrame();
    if (layout >= LEFT_SIDE) {
      toLeftAndRight(layout, size);
    }
    return new Frame(first, size, rate, channels, depth, position, bits.position());
  }

  /** A number in the coding of UTF-8, of up to 36 bits. */
  private long number() throws Broken {
    int lead = bits.unsigned(8);
    int ones = Integer.numberOfLeadingZeros(~(lead << 24));
    require(ones != 1 && ones != 8);
    long number = lead & (0x7F >> ones);
    for (int i = 1; i < ones; i++) {
      require(bits.unsigned(2) == 2);
      number = (number << 6) | bits.unsigned(6);
    }
    return number;
  }

  private int blockSize(int code) throws Broken {
    return switch (code) {
      case 1 -> 192;
      case 2, 3, 4, 5 -> 144 << code;
      case 6 -> bits.unsigned(8) + 1;
      case 7 -> bits.unsigned(16) + 1;
      default -> 1 << code;
    };
  }

  private int rate(int code) throws Broken {
    return switch (code) {
      case 12 -> bits.unsigned(8) * 1000;
      case 13 -> bits.unsigned(16);
      case 14 -> bits.unsigned(16) * 10;
      case 15 -> throw new Broken();
      default -> RATES[code];
    };
  }

  private void subframe(long[] out, int size, int fullDepth) throws Broken {
    int type = bits.unsigned(7);
    int wasted = bits.unsigned(1) == 0 ? 0 : bits.unary() + 1;
    int depth = fullDepth - wasted;
    require(depth > 0);
    if (type == 0) {
      Arrays.fill(out, 0, size, bits.signed(depth));
    } else if (type == 1) {
      plain(out, 0, size, depth);
    } else if (type >= 8 && type <= 12) {
      require(type - 8 <= size);
      plain(out, 0, type - 8, depth);
      predict(out, size, FIXED[type - 8], 0);
    } else {
      int order = type - 31;
      require(order >= 1 && order <= Math.min(32, size));
      plain(out, 0, order, depth);
      int precision = bits.unsigned(4) + 1;
      int shift = (int) bits.signed(5);
      require(precision < 16 && shift >= 0);
      long[] weights = new long[order];
      plain(weights, 0, order, precision);
      predict(out, size, weights, shift);
    }
    for (int i = 0; wasted > 0 && i < size; i++) {
      out[i] <<= wasted;
    }
  }

  private void plain(long[] out, int from, int to, int depth) throws Broken {
    for (int i = from; i < to; i++) {
      out[i] = bits.signed(depth);
    }
  }

  private void predict(long[] out, int size, long[] weights, int shift) throws Broken {
    residuals(out, size, weights.length);
    for (int i = weights.length; i < size; i++) {
      long sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * out[i - 1 - k];
      }
      out[i] += sum >> shift;
    }
  }

  private void residuals(long[] out, int size, int order) throws Broken {
    int width = 4 + bits.unsigned(2);
    int partitions = 1 << bits.unsigned(4);
    int each = size / partitions;
    require(width <= 5 && size % partitions == 0 && each >= order);
    for (int from = order, to = each; to <= size; from = to, to += each) {
      int parameter = bits.unsigned(width);
      if (parameter == (1 << width) - 1) {
        plain(out, from, to, bits.unsigned(5));
      } else {
        for (int i = from; i < to; i++) {
          out[i] = bits.rice(parameter);
        }
      }
    }
  }

  private void toLeftAndRight(int layout, int size) {
    long[] first = samples[0];
    long[] second = samples[1];
    for (int i = 0; i < size; i++) {
      if (layout == SIDE_RIGHT) {
        first[i] += second[i];
      } else {
        if (layout == MID_SIDE) {
          first[i] += (second[i] + 1) >> 1;
        }
        second[i] = first[i] - second[i];
      }
    }
  }
}
