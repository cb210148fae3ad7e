package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.sound.internal.input.Input;

/**
 * Walks the frames of an MP3 stream without decoding them, past tags and damage. JLayer's own
 * search takes cover art for sound, and drops the frame before a tag.
 */
final class Mp3Frames {
  /** A Layer III frame's first four bytes. */
  record Header(int bits) {
    private static final int[] RATES = {44_100, 48_000, 32_000};
    private static final int[] MPEG1_KBPS = {
      0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320
    };
    private static final int[] MPEG2_KBPS = {
      0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160
    };

    boolean valid() {
      return (bits & 0xFFE60000) == 0xFFE20000
          && version() != 1
          && bitRateIndex() % 15 != 0
          && rateIndex() != 3;
    }

    boolean continues(Header other) {
      return valid() && rate() == other.rate();
    }

    int rate() {
      return RATES[rateIndex()] / (mpeg1() ? 1 : version() == 2 ? 2 : 4);
    }

    int channels() {
      return ((bits >> 6) & 3) == 3 ? 1 : 2;
    }

    /** Intensity stereo in MPEG 2 or 2.5, which has other rules than in MPEG 1. */
    boolean lowRateIntensityStereo() {
      return !mpeg1() && (bits & 0xD0) == 0x50;
    }

    int samples() {
      return mpeg1() ? 1152 : 576;
    }

    int bytes() {
      int kbps = (mpeg1() ? MPEG1_KBPS : MPEG2_KBPS)[bitRateIndex()];
      return samples() * 125 * kbps / rate() + ((bits >> 9) & 1);
    }

    /** Where in the frame the side information ends. */
    int bodyOffset() {
      return 4 + (mpeg1() ? (channels() == 1 ? 17 : 32) : (channels() == 1 ? 9 : 17));
    }

    private boolean mpeg1() {
      return version() == 3;
    }

    private int version() {
      return (bits >> 19) & 3;
    }

    private int bitRateIndex() {
      return (bits >> 12) & 15;
    }

    private int rateIndex() {
      return (bits >> 10) & 3;
    }
  }

  /** How far a frame is looked for, in bytes, before the rest is taken for something else. */
  private static final int SEARCH = 1 << 20;

  /** This many valid frames in a row distinguish an MP3 stream from random bytes. */
  private static final int RUN = 4;

  private final Input input;
  private final long end;
  private final long first;
  private final Header format;
  private long position;
  private int channels;

  /** Finds the stream that lies between two positions. */
  Mp3Frames(Input input, long start, long end) {
    this.input = input;
    this.end = end;
    first = search(start, null);
    if (first < 0) {
      throw input.unrecognised();
    }
    format = header(first);
    position = first;
    channels = format.channels();
  }

  Header format() {
    return format;
  }

  /** The position of the first frame. */
  long first() {
    return first;
  }

  /** Goes back to the start, and then past a number of frames. */
  void seek(long frames) {
    position = first;
    channels = format.channels();
    for (long n = 0; n < frames; n++) {
      next();
    }
  }

  /** The bytes of the next frame, or none at the end. */
  ByteBuffer next() {
    if (position < end && !atFrame()) {
      resynchronize();
    }
    channels = header(position).channels();
    int bytes = position < end ? header(position).bytes() : 0;
    if (position + bytes > end) {
      input.noteCutShort();
      position = end;
      bytes = 0;
    }
    position += bytes;
    return input.at(position - bytes, bytes);
  }

  /** A change between mono and stereo is taken for damage unless more frames follow. */
  private boolean atFrame() {
    Header header = header(position);
    return header.continues(format) && (header.channels() == channels || beginsRun(position, true));
  }

  private void resynchronize() {
    long from = input.afterTags(position);
    boolean tag = Stream.of("TAG", "APETAGEX", "LYRICS").anyMatch(name -> input.has(from, name));
    long found = search(from, format);
    if (found < 0 && header(from).valid()) {
      input.note("changes its rate part of the way, and was read up to there");
    } else if (!tag && found != from && (found >= 0 || header(from).bits != 0)) {
      input.noteDamage();
    }
    position = found < 0 ? end : found;
  }

  private long search(long from, @Nullable Header like) {
    for (long at = from; at < Math.min(end, from + SEARCH); at++) {
      Header header = header(at);
      if (header.valid() && (like == null || header.continues(like)) && beginsRun(at, at == from)) {
        return at;
      }
    }
    return -1;
  }

  /** A run may be ended early by the end of the stream only where a frame was expected. */
  private boolean beginsRun(long start, boolean expected) {
    long at = start;
    for (int n = 0; n < RUN; n++) {
      if (!header(at).continues(header(start))) {
        return expected && (at == end || (n > 1 && (at > end || input.has(at, "TAG"))));
      }
      at += header(at).bytes();
    }
    return true;
  }

  private Header header(long at) {
    return new Header(at + 4 <= end ? input.at(at, 4).getInt() : 0);
  }
}
