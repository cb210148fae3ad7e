package org.texturelab.cochlea;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;

/**
 * A long sound as blocks of at most 20 s and their overlap, of which one is held at a time. Under a
 * tapered window neighbours overlap by its ramp, so that their windows add up to that of the whole.
 *
 * @hidden internal
 */
public final class Blocks {
  /** Sounds up to this many seconds are analysed in one piece. */
  private static final int LONGEST_WHOLE = 32;

  private static final int STEP_SECONDS = 20;
  private static final int RAMP_SECONDS = 1;

  /**
   * One block: mono, without its mean, and at its own level. Silence is exactly zero.
   *
   * @param original its own stretch, at the sound's rate. These stretches make up the sound
   * @param own the same at the model's rate
   * @param overlapping the same, and on into the next block for the length of the window's ramp
   * @param windowSeconds the area under the window of the overlapping stretch
   */
  public record Block(Sound original, Sound own, Sound overlapping, double windowSeconds) {}

  private final SoundStream stream;
  private final ModelSettings settings;
  private final int overlap;
  private final int count;
  private final int typicalIndex;
  private @Nullable Sound typical;

  private Blocks(SoundStream stream, ModelSettings settings) {
    this.stream = stream;
    this.settings = settings;
    overlap = settings.window() == Weighting.TAPER ? RAMP_SECONDS : 0;
    count = count(stream.seconds());
    typicalIndex = medianBlock();
  }

  /** Whether a sound of this many seconds is too long to analyse in one piece. */
  public static boolean areNeeded(double seconds) {
    return seconds > LONGEST_WHOLE;
  }

  /** How many blocks a sound of this many seconds is analysed in. */
  public static int count(double seconds) {
    return areNeeded(seconds) ? (int) Math.ceil(seconds / STEP_SECONDS) : 1;
  }

  /** The blocks of a sound that {@link #areNeeded needs} them. */
  public static Blocks of(SoundStream stream, ModelSettings settings) {
    if (!areNeeded(stream.seconds())) {
      throw new TextureLabException(
          stream.name()
              + " lasts no more than "
              + LONGEST_WHOLE
              + " s, so it has no blocks. Analyse it in one piece.");
    }
    return new Blocks(stream, settings);
  }

  /**
   * Hands over each block in turn, with progress. Ends by refusing a sound that was all silence.
   */
  public void forEach(Consumer<Block> action) {
    boolean[] heard = {false};
    try (var progress = Progress.start("Analysing " + stream.name())) {
      cut(
          (samples, index) -> {
            progress.update((double) index / count, "block " + (index + 1) + " of " + count);
            Block block = block(samples, index);
            heard[0] |= block.own().peak() > 0;
            if (index == typicalIndex) {
              typical = block.own();
            }
            action.accept(block);
          });
      progress.update(1, "");
    }
    if (!heard[0]) {
      throw ModelInput.silent(stream.name());
    }
  }

  /**
   * A stretch that stands for the whole, at the model's rate: the block of median power, among
   * those within 30 dB of the mean. Neither a pause nor one loud accident is chosen while there is
   * more of something else. After {@link #forEach} it takes no further pass.
   */
  public Sound typical() {
    if (typical == null) {
      cut(
          (samples, index) -> {
            if (index == typicalIndex) {
              typical = block(samples, index).own();
            }
          });
    }
    return Objects.requireNonNull(typical);
  }

  private int medianBlock() {
    double[] powers = new double[count];
    Arrays.setAll(powers, index -> stream.power(start(index), start(index + 1)));
    double least = Decibels.toPower(-30) * Vectors.mean(powers);
    int[] heard =
        Arrays.stream(Ranks.ascending(powers)).filter(i -> !(powers[i] < least)).toArray();
    return heard[heard.length / 2];
  }

  /** Blocks start on whole seconds, which are whole samples at both rates. */
  private long start(int index) {
    return index >= count
        ? stream.length()
        : index * stream.length() / count / stream.sampleRate() * stream.sampleRate();
  }

  private int ownLength(int index) {
    return (int) (start(index + 1) - start(index));
  }

  private int length(int index) {
    return ownLength(index) + (index < count - 1 ? overlap * stream.sampleRate() : 0);
  }

  private Block block(double[] samples, int index) {
    double peak = Vectors.peak(samples);
    double[] centred = Vectors.centre(samples.clone());
    if (Vectors.rms(centred) <= ModelInput.FLAT * peak) {
      Arrays.fill(centred, 0);
    }
    int rate = stream.sampleRate();
    double[] resampled = Sound.of(centred, rate).resample(settings.sampleRate()).samples();
    Sound overlapping = trimmed(resampled, resampled.length);
    return new Block(
        Sound.of(Arrays.copyOf(centred, ownLength(index)), rate).named(stream.name()),
        trimmed(resampled, (int) ((long) ownLength(index) * settings.sampleRate() / rate)),
        overlapping,
        overlapping.seconds() - overlap);
  }

  private Sound trimmed(double[] samples, int length) {
    double[] kept = Vectors.centre(Arrays.copyOf(samples, Grid.trimmed(settings, length)));
    return Sound.of(kept, settings.sampleRate()).named(stream.name());
  }

  /** One pass over the stream, which hands over the samples and the index of each block. */
  private void cut(ObjIntConsumer<double[]> action) {
    var cutter = new Cutter(action);
    stream.forEach(cutter::add);
    if (cutter.index < count) {
      throw new TextureLabException(
          stream.name() + " became shorter while it was read. Try again once it is written.");
    }
  }

  private final class Cutter {
    private final ObjIntConsumer<double[]> action;
    private double[] samples = new double[length(0)];
    private int filled;
    private int index;

    Cutter(ObjIntConsumer<double[]> action) {
      this.action = action;
    }

    void add(double[] piece) {
      int from = 0;
      while (from < piece.length && index < count) {
        int taken = Math.min(piece.length - from, samples.length - filled);
        System.arraycopy(piece, from, samples, filled, taken);
        from += taken;
        filled += taken;
        if (filled == samples.length) {
          action.accept(samples, index);
          int own = ownLength(index++);
          filled -= own;
          samples = Arrays.copyOfRange(samples, own, own + length(index));
        }
      }
    }
  }
}
