package org.texturelab.sound.internal.reading;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jflac.FLACDecoder;
import org.jflac.FrameListener;
import org.jflac.frame.Frame;
import org.jflac.frame.Header;
import org.jflac.metadata.Metadata;
import org.jflac.util.CRC16;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.CancelledException;

/**
 * Reads FLAC, with jFLAC decoding the frames. It is never shown the tags and pictures, for which it
 * would allocate whatever they claim.
 */
final class FlacReader {
  private static final int INFO_BYTES = 34;
  private static final int PIECE = 1 << 16;

  private final Input input;
  private final byte[] preamble;
  private final int rate;
  private final int channels;
  private final int bits;
  private final long statedLength;
  private final int longestFrame;

  private FlacReader(Input input, long start) {
    this.input = input;
    long packed = input.header(start + 8, INFO_BYTES).getLong(10);
    rate = (int) (packed >>> 44);
    channels = (int) ((packed >>> 41) & 7) + 1;
    bits = (int) ((packed >>> 36) & 31) + 1;
    statedLength = packed & ((1L << 36) - 1);
    int longestBlock = Short.toUnsignedInt(input.header(start + 10, 2).getShort());
    longestFrame = (longestBlock + 64) * channels * 2 * ((bits + 7) / 8); // twice uncompressed
    // The stream's description as its only block, and with no length for the decoder to stop at.
    preamble = input.copy(start, 8 + INFO_BYTES);
    ByteBuffer.wrap(preamble)
        .putInt(4, Integer.MIN_VALUE | INFO_BYTES)
        .putLong(18, packed - statedLength);
  }

  static Excerpt read(Input input, long start, Excerpt.Span span) {
    long at = start + 4;
    for (int block = 0; block >= 0; at += 4 + (block & 0xFFFFFF)) { // the top bit marks the last
      block = input.header(at, 4).getInt();
    }
    return new FlacReader(input, start).read(at, span);
  }

  private Excerpt read(long firstFrame, Excerpt.Span span) {
    if (bits > 24) {
      throw input.unsupported("FLAC of " + bits + " bits");
    }
    var excerpt = new Excerpt(input, span, rate, channels);
    Header opening = new Frames(firstFrame).next();
    long origin = opening == null ? 0 : opening.sampleNumber;
    long from = seek(firstFrame, origin + excerpt.first());
    var frames = new Frames(from);
    double scale = Math.scalb(1.0, 1 - bits);
    long expected = from == firstFrame ? 0 : -1;
    while (excerpt.wantsMore()) {
      Header frame = frames.next();
      if (frame == null) {
        if (expected < statedLength) {
          input.noteCutShort();
        }
        break;
      }
      if (expected < 0) {
        excerpt.skip(frame.sampleNumber - origin);
      } else if (frame.sampleNumber != expected) {
        input.noteDamage();
      }
      expected = frame.sampleNumber + frame.blockSize;
      var data = frames.decoder.getChannelData();
      excerpt.add(frame.blockSize, (channel, i) -> data[channel].getOutput()[i] * scale);
    }
    return excerpt;
  }

  /** A position from which the next frame begins at this sample, or a little before it. */
  private long seek(long firstFrame, long sample) {
    long low = firstFrame;
    for (long high = input.size(); high - low > PIECE; ) {
      long middle = (low + high) / 2;
      Header frame = new Frames(middle).next();
      if (frame != null && frame.sampleNumber <= sample) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The bytes up to where a frame's checksum holds and another or the sound's end follows, or 0.
   */
  private int frameLength(long start) {
    CancelledException.throwIfInterrupted();
    ByteBuffer bytes = input.at(start, longestFrame + 2);
    int last = 0;
    short sum = 0;
    for (int length = 1; length <= bytes.limit(); length++) {
      sum = CRC16.update(bytes.get(length - 1), sum);
      if (sum == 0) {
        if (isSync(bytes, length)) {
          return length;
        }
        last = length;
      }
    }
    return start + longestFrame >= input.size() || input.has(start + last, "TAG") ? last : 0;
  }

  private static boolean isSync(ByteBuffer bytes, int at) {
    return at + 2 <= bytes.limit() && (bytes.getShort(at) & 0xFFFE) == 0xFFF8;
  }

  /** The intact frames from a position on. */
  private final class Frames implements FrameListener {
    final FLACDecoder decoder;
    private long position;
    private boolean badChecksum;

    Frames(long from) {
      position = from;
      decoder = new FLACDecoder(new Pieces(ByteBuffer.wrap(preamble), this::piece));
      decoder.addFrameListener(this);
      try {
        decoder.readStreamInfo();
      } catch (IOException e) {
        throw input.damaged("its header makes no sense");
      }
    }

    /** Decodes a frame into the decoder's channel data. Null at the end of the file. */
    @Nullable Header next() {
      while (true) {
        CancelledException.throwIfInterrupted();
        badChecksum = false;
        try {
          Frame frame = decoder.readNextFrame();
          if (frame == null) {
            return null;
          }
          if (!badChecksum
              && frame.header.channels == channels
              && frame.header.bitsPerSample == bits) {
            return frame.header;
          }
        } catch (IOException | RuntimeException e) {
          SoundFile.rethrowIfOurs(e); // otherwise a bad frame, which the next one's number shows
        }
      }
    }

    /**
     * The next run of bytes whose checksum holds. Given others, jFLAC prints to standard output.
     */
    private ByteBuffer piece() {
      for (; position < input.size(); position++) {
        int length = isSync(input.at(position, 2), 0) ? frameLength(position) : 0;
        if (length > 0) {
          position += length;
          return input.at(position - length, length);
        }
      }
      return ByteBuffer.allocate(0);
    }

    @Override
    public void processError(String message) {
      badChecksum |= message.startsWith("CRC Error");
    }

    @Override
    public void processMetadata(Metadata metadata) {}

    @Override
    public void processFrame(Frame frame) {}
  }
}
