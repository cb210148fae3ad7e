package org.texturelab.sound.internal.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.remedies.Remedy;

/**
 * Keeps the wanted part of what a reader decodes, and holds it to the limits. Positions count
 * frames, of one sample a channel, from the start of the recording.
 */
public final class Excerpt {

  /** About how many samples of each channel a stream holds at a time. */
  public static final int PIECE = 1 << 15;

  /**
   * What a user asks for, in seconds. An infinite duration means to the end. With a sink, the
   * samples go there in pieces, and only the last piece is kept.
   */
  public record Span(double start, double duration, Optional<Consumer<Decoded>> sink) {
    public Span(double start, double duration) {
      this(start, duration, Optional.empty());
    }

    public Span {
      if (!(start >= 0 && Double.isFinite(start))) {
        throw new TextureLabException(
            "The start of an excerpt must be 0 s or later, but is " + Numbers.brief(start) + ".");
      }
      if (duration != Double.POSITIVE_INFINITY) {
        Require.positive("The duration of an excerpt", duration);
      }
    }
  }

  /** Gives a block's samples, by channel and by frame within the block. */
  public interface Block {
    double sample(int channel, int frame);
  }

  private static final long FAR = 1L << 60;

  private final Input input;
  private final Span span;
  private final int rate;
  private final long first;
  private final long end;
  private final double[][] channels;
  private int kept;
  private long position;

  public Excerpt(Input input, Span span, int rate, int channelCount) {
    if (rate > Limits.MAX_SAMPLE_RATE) {
      throw input.refusal(
          "its rate of "
              + rate
              + " Hz passes the limit of "
              + Limits.MAX_SAMPLE_RATE
              + " Hz. Lower it with: ffmpeg -i IN -ar "
              + Limits.MAX_SAMPLE_RATE
              + " OUT.wav");
    }
    if (channelCount < 1 || rate < Limits.MIN_SAMPLE_RATE) {
      throw input.damaged("its header claims " + channelCount + " channels at " + rate + " Hz");
    }
    this.input = input;
    this.span = span;
    this.rate = rate;
    first = Math.min(FAR, Math.round(span.start * rate));
    end = first + (long) Math.max(1, Math.min(FAR, Math.rint(span.duration * rate)));
    channels = new double[channelCount][0];
  }

  public int rate() {
    return rate;
  }

  public int channelCount() {
    return channels.length;
  }

  /** The first frame that is wanted. */
  public long first() {
    return first;
  }

  /** Where the next block goes. */
  public long position() {
    return position;
  }

  public boolean wantsMore() {
    return position < end;
  }

  /** Makes room at once, for a reader that has found the bytes of this many frames in the file. */
  public void expect(long frames) {
    position = frames;
    requireWithinRecording();
    position = 0;
    long wanted = span.sink.isPresent() ? 0 : Math.min(end, frames) - first;
    requireWithinLimits(wanted);
    resize((int) wanted);
  }

  /** Passes over frames that lie before the wanted part. */
  public void skip(long frames) {
    position += frames;
  }

  /** Takes the next frames of the recording. */
  public void add(int frames, Block block) {
    CancelledException.throwIfInterrupted();
    int from = (int) Math.min(frames, Math.max(0, first - position));
    int to = (int) Math.max(from, Math.min(frames, end - position));
    long needed = (long) kept + to - from;
    if (needed > channels[0].length) {
      requireWithinLimits(needed);
      long most = Math.min(end - first, Limits.samplesAtOnce() / channels.length);
      resize((int) Math.min(most, needed + needed / 2));
    }
    for (int c = 0; c < channels.length; c++) {
      for (int i = from; i < to; i++) {
        double sample = block.sample(c, i);
        if (!Double.isFinite(sample)) {
          throw input.refusal("sample " + (position + i) + " is " + sample + ". Export it again");
        }
        channels[c][kept + i - from] = sample;
      }
    }
    kept = (int) needed;
    position += frames;
    if (span.sink.isPresent() && kept >= PIECE) {
      resize(kept);
      span.sink.get().accept(new Decoded("piece", rate, Vectors.copy(channels), input.speakers));
      kept = 0;
    }
  }

  /** The sound, once the reader has stopped. */
  public Decoded toDecoded(String name) {
    requireWithinRecording();
    resize(kept);
    return new Decoded(name, rate, channels, input.speakers);
  }

  private void requireWithinRecording() {
    if (position == 0) {
      throw input.damaged("it holds no sound");
    }
    double seconds = (double) position / rate;
    String lasts = "it lasts " + Numbers.brief(seconds) + " s, so an excerpt ";
    if (first >= position) {
      throw input.refusal(lasts + "cannot start at " + Numbers.brief(span.start) + " s");
    }
    if (Double.isFinite(span.duration) && end > position + 1) { // rounding may add one sample
      throw input.refusal(
          lasts
              + "from "
              + Numbers.brief(span.start)
              + " s can last at most "
              + Numbers.brief(seconds - span.start)
              + " s, not "
              + Numbers.brief(span.duration)
              + " s");
    }
  }

  private void requireWithinLimits(long frames) {
    if (frames > Limits.MAX_LOAD_SECONDS * rate) {
      throw tooLong(
          input,
          "the limit of " + Numbers.brief(Limits.MAX_LOAD_SECONDS / 3600) + " hours at once");
    }
    if (frames * channels.length > Limits.samplesAtOnce()) {
      throw tooLong(
          input, "the limit of " + Limits.samplesAtOnce() + " samples that Java's memory holds");
    }
  }

  public static TextureLabException tooLong(Input input, String limit) {
    return input.refusal(
        "it passes "
            + limit
            + Remedy.of(
                ". Load an excerpt, with Sound.load(file, start, duration)",
                ". Use an excerpt, which every verb but fill takes with --from and --duration"));
  }

  private void resize(int frames) {
    for (int c = 0; c < channels.length; c++) {
      if (channels[c].length != frames) {
        channels[c] = Arrays.copyOf(channels[c], frames);
      }
    }
  }
}
