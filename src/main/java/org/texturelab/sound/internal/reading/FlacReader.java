package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.CancelledException;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;
import org.texturelab.sound.internal.reading.FlacDecoder.Frame;

/**
 * Finds the frames of a FLAC file: past damage and padding, and through streams joined in a row.
 */
final class FlacReader {
  private static final int PIECE = 1 << 16;

  private final Input input;
  private final FlacDecoder decoder;
  private final Excerpt excerpt;
  private FlacInfo stream;
  private long position;

  private FlacReader(Input input, FlacInfo stream, Excerpt.Span span) {
    this.input = input;
    this.stream = stream;
    decoder = new FlacDecoder(input);
    excerpt = new Excerpt(input, span, stream.rate(), stream.channels());
  }

  static Excerpt read(Input input, long start, Excerpt.Span span) {
    FlacInfo stream = FlacInfo.read(input, start);

    return new FlacReader(input, stream, span).read();
  }

  private Excerpt read() {
    while (readStream() && FlacInfo.beginsAt(input, position)) {
      stream = FlacInfo.read(input, position);
    }
    return excerpt;
  }

  /** Reads up to the next stream or the end of the file. False if it stopped before that. */
  private boolean readStream() {
    long end = stream.firstFrame();
    long expected = 0;
    Frame frame = frameFrom(end);
    if (frame != null && frame.start() == end) {
      expected = frame.first(); // a recorder that writes in pieces numbers on from the last one
    }
    if (frame != null && fits(frame) && excerpt.position() + frame.size() <= excerpt.first()) {
      long origin = frame.first();
      if (origin != expected) {
        input.noteDamage();
      }
      frame = frameFrom(seek(origin + excerpt.first() - excerpt.position()));
      expected = frame == null ? origin : Math.max(origin, frame.first());
      excerpt.skip(expected - origin);
    }
    for (; frame != null; frame = frameFrom(end)) {
      if (!fits(frame)) {
        input.note("changes its rate or channels part of the way, and was read up to there");
        return false;
      }
      if (frame.first() != expected) {
        input.noteDamage();
      }
      expected = frame.first() + frame.size();
      end = frame.end();
      long[][] samples = decoder.samples();
      double scale = Math.scalb(1.0, 1 - frame.bits());
      excerpt.add(frame.size(), (channel, i) -> samples[channel][i] * scale);
      if (!excerpt.wantsMore()) {
        return false;
      }
    }
    if (expected < stream.length() || isSync(input.at(end, 2), 0)) {
      if (position < input.size()) {
        input.noteDamage();
      } else {
        input.noteCutShort();
      }
    }
    return true;
  }

  private boolean fits(Frame frame) {
    return frame.rate() == excerpt.rate() && frame.channels() == excerpt.channelCount();
  }

  /**
   * A position in this stream from which the next frame begins at this sample, or a little before.
   * Frames do not say whose they are, so the bytes that are passed over are searched for a header.
   */
  private long seek(long sample) {
    long found = bisect(sample, input.size());
    long end = FlacInfo.find(input, stream.firstFrame(), found);
    return end == found ? found : bisect(sample, end);
  }

  private long bisect(long sample, long end) {
    long low = stream.firstFrame();
    for (long high = end; high - low > PIECE; ) {
      long middle = (low + high) / 2;
      Frame frame = frameFrom(middle);
      if (frame != null && fits(frame) && frame.first() <= sample) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Decodes the next intact frame. Null if another stream or the end of the file comes first. */
  private @Nullable Frame frameFrom(long start) {
    for (position = start; position < input.size(); ) {
      CancelledException.throwIfInterrupted();
      ByteBuffer bytes = input.at(position, 257); // one more, for a sync code that lies across
      for (int i = 0; i < Math.min(256, bytes.limit()); i++, position++) {
        if (bytes.get(i) == 'f' && FlacInfo.beginsAt(input, position)) {
          return null;
        }
        Frame frame = isSync(bytes, i) ? decoder.decode(position, stream) : null;
        if (frame != null) {
          return frame;
        }
      }
    }
    return null;
  }

  private static boolean isSync(ByteBuffer bytes, int at) {
    return at + 2 <= bytes.limit() && (bytes.getShort(at) & 0xFFFE) == 0xFFF8;
  }
}
