package org.texturelab.sound.internal.reading;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.BitstreamException;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.DecoderException;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.Obuffer;
import org.jspecify.annotations.Nullable;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;
import org.texturelab.sound.internal.input.Pieces;

/** Reads MP3, with JLayer decoding the frames, and trims what the encoder says it added. */
final class Mp3Reader {
  /** The samples by which every Layer III decoder lags. */
  private static final int DECODER_DELAY = 529;

  /** A frame's bits may lie in earlier frames: at the lowest bit rate, in up to this many. */
  private static final int RUN_UP = 100;

  /**
   * What the first frame says, if it is a Xing, Info or VBRI tag in place of sound.
   *
   * @param frames how many frames follow it, or 0
   * @param lead the samples to drop from the start
   * @param tail the samples to drop from the end
   */
  private record Tag(long frames, int lead, int tail) {
    static @Nullable Tag of(Input input, Mp3Frames stream) {
      long at = stream.first() + stream.format().bodyOffset();
      if (!input.has(at, "Xing") && !input.has(at, "Info")) {
        return input.has(stream.first() + 36, "VBRI") ? new Tag(0, 0, 0) : null;
      }
      int fields = input.header(at + 4, 4).getInt();
      long frames = (fields & 1) == 0 ? 0 : input.header(at + 8, 4).getInt();
      long encoder =
          at + 8 + 4L * Integer.bitCount(fields & 0b1011) + ((fields & 4) == 0 ? 0 : 100);
      if (!Set.of("LAME", "Lavf", "Lavc").contains(input.text(encoder, 4))) {
        return new Tag(frames, 0, 0);
      }
      int gaps = input.header(encoder + 20, 4).getInt();
      return new Tag(
          frames,
          ((gaps >> 12) & 0xFFF) + DECODER_DELAY,
          Math.max(0, (gaps & 0xFFF) - DECODER_DELAY));
    }
  }

  private Mp3Reader() {}

  static Excerpt read(Input input, long start, long end, Excerpt.Span span) {
    var stream = new Mp3Frames(input, start, end);
    Tag found = Tag.of(input, stream);
    Tag tag = found == null ? new Tag(0, 0, 0) : found;
    int tagFrames = found == null ? 0 : 1;
    long count = 0;
    long stereo = 0;
    long intensity = 0;
    stream.seek(tagFrames);
    for (ByteBuffer frame = stream.next(); frame.hasRemaining(); frame = stream.next()) {
      count++;
      var header = new Mp3Frames.Header(frame.getInt());
      stereo += header.channels() - 1;
      intensity += header.lowRateIntensityStereo() ? 1 : 0;
    }
    if (intensity > 1) { // JLayer decodes it wrongly; a single such frame is more likely damage
      throw input.unsupported("MP3 with intensity stereo at 24 kHz or less");
    }
    if (count < tag.frames && input.notes().isEmpty()) {
      input.noteCutShort();
    }
    if (stereo > 0 && stereo < count) {
      input.note("changes between mono and stereo. Its mono parts were put in both channels");
    }
    var excerpt = new Excerpt(input, span, stream.format().rate(), stereo > 0 ? 2 : 1);
    int size = stream.format().samples();
    long length = Math.max(0, count * size - tag.lead - (count == tag.frames ? tag.tail : 0));
    excerpt.expect(length);

    long skipped = Math.max(0, excerpt.first() / size - RUN_UP);
    stream.seek(tagFrames + skipped);
    excerpt.skip(skipped * size - tag.lead);
    var output = new Output(size);
    var bits = new Bitstream(new Pieces(ByteBuffer.allocate(0), stream::next));
    Decoder decoder = output.newDecoder();
    while (excerpt.wantsMore() && excerpt.position() < length) {
      if (!decodeFrame(decoder, bits)) {
        input.noteDamage();
        output.clear_buffer();
        decoder = output.newDecoder();
      }
      excerpt.add((int) Math.min(size, length - excerpt.position()), output);
    }
    return excerpt;
  }

  private static boolean decodeFrame(Decoder decoder, Bitstream bits) {
    try {
      Header header = bits.readFrame();
      if (header != null) {
        decoder.decodeFrame(header, bits);
      }
      return header != null;
    } catch (BitstreamException | DecoderException | RuntimeException e) {
      SoundFile.rethrowIfOurs(e);
      return false;
    } finally {
      bits.closeFrame();
    }
  }

  /** One frame's samples, taken before JLayer would clip them and cut them to 16 bits. */
  private static final class Output extends Obuffer implements Excerpt.Block {
    private final float[][] samples;
    private final int[] filled = new int[MAXCHANNELS];

    Output(int size) {
      samples = new float[MAXCHANNELS][size];
    }

    Decoder newDecoder() {
      var decoder = new Mp3Decoder();
      decoder.setOutputBuffer(this);
      return decoder;
    }

    @Override
    public double sample(int channel, int frame) {
      int source = filled[channel] == 0 ? 0 : channel; // a mono frame fills only the first
      return frame < filled[source] ? (double) samples[source][frame] / Mp3Decoder.FULL_SCALE : 0;
    }

    @Override
    public void appendSamples(int channel, float[] values) {
      System.arraycopy(values, 0, samples[channel], filled[channel], values.length);
      filled[channel] += values.length;
    }

    @Override
    public void append(int channel, short value) {
      samples[channel][filled[channel]++] = value;
    }

    @Override
    public void clear_buffer() {
      Arrays.fill(filled, 0);
    }

    @Override
    public void write_buffer(int unused) {}

    @Override
    public void set_stop_flag() {}

    @Override
    public void close() {}
  }
}
