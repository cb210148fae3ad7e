package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.threads.Interruptible;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.internal.problem.FixedSamples;
import org.texturelab.synthesis.internal.problem.Problem;

/**
 * The one driver of synthesis: for each block, for each channel, solve. A short loop is one block.
 * In a longer sound each block is a descent with the end of the one before fixed, so that no join
 * is a fade between finished sounds, and only one block is in memory.
 *
 * @hidden internal
 */
public final class Chain implements Iterator<Sound> {
  /** A sound of more samples than this, and more seconds than the next, is made in blocks. */
  private static final int LONGEST_LOOP = 500_000;

  private static final double LEAST_CHAINED_SECONDS = 10;

  /** The most that is kept of one loop, in seconds. */
  private static final double STEP_SECONDS = 4.5;

  /** This much is fixed on each side, or a whole beat if that is longer. */
  private static final double FIXED_SECONDS = 0.3;

  /** At least this much of a loop leads back to its start, and is thrown away. */
  private static final double BRIDGE_SECONDS = 0.15;

  /** A shorter loop could not hold the slow modulations. */
  private static final double LEAST_LOOP_SECONDS = 2;

  /**
   * One stretch of the sound, which is cut from a loop of its own. All is in samples.
   *
   * @param start where it begins in the sound
   * @param from where it begins in its loop
   * @param fixed how much of its end is fixed in the next block
   * @param ramp over how much of that the fixed samples give way to free ones
   * @param beat the length of a beat, or 0
   */
  record Block(
      long start,
      int length,
      int from,
      int fixed,
      int ramp,
      double beat,
      boolean isLast,
      boolean isNewTarget) {}

  /** By the block. */
  private final IntFunction<Target> targets;

  private final SynthesisOptions options;
  private final int blocks;

  /** Where each block starts, in samples. */
  private IntToLongFunction starts;

  private IntPredicate isSudden = index -> false;
  private final boolean loops;
  private final Progress progress;
  private final SeededRandom seeds;
  private final int rate;
  private final long length;
  private final List<ChannelRun> channels;
  private Target target;
  private int index;

  private Chain(
      IntFunction<Target> targets,
      int blocks,
      SynthesisOptions options,
      boolean loops,
      Progress progress) {
    this.targets = targets;
    this.blocks = blocks;
    this.options = options;
    this.loops = loops;
    this.progress = progress;
    seeds = new SeededRandom(options.seed(), "blocks");
    target = targets.apply(0);
    channels = target.channels().stream().map(each -> new ChannelRun(options, loops)).toList();
    rate = target.statistics().settings().sampleRate();
    length = Math.round(options.seconds() * rate);
    starts = block -> length * block / blocks;
  }

  private static int steps(double seconds) {
    return (int) Math.ceil(seconds / STEP_SECONDS);
  }

  /** One texture, as a loop. It is one block if it is short, or if the options need that. */
  static Chain of(Target target, SynthesisOptions options, Progress progress) {
    double seconds = options.seconds();
    boolean inBlocks =
        seconds > Limits.MAX_OUTPUT_SECONDS
            || (seconds > LEAST_CHAINED_SECONDS
                && seconds * target.statistics().settings().sampleRate() > LONGEST_LOOP
                && options.values.method == SynthesisMethod.JOINT
                && options.values.start == null
                && !options.values.snapshots);
    return inBlocks
        ? looping(target, options, progress)
        : new Chain(block -> target, 1, options, true, progress);
  }

  /** One texture, whose end leads back to its start. It must last some seconds. */
  public static Chain looping(Target target, SynthesisOptions options, Progress progress) {
    return new Chain(
        block -> target, Math.max(2, steps(options.seconds())), options, true, progress);
  }

  /** A target for each of some blocks of equal length. All must have as many channels. */
  public static Chain moving(
      IntFunction<Target> targets, int blocks, SynthesisOptions options, Progress progress) {
    return new Chain(targets, blocks, options, false, progress);
  }

  /**
   * A block or more for each stretch. A sudden one hears no more of the one before than their
   * overlap.
   */
  static Chain changing(List<Stretch> stretches, SynthesisOptions options, Progress progress) {
    var blocks = new ArrayList<Stretch>();
    for (Stretch stretch : stretches) {
      int count = steps(stretch.to() - stretch.from());
      DoubleUnaryOperator time = i -> stretch.from() + (stretch.to() - stretch.from()) * i / count;
      IntStream.range(0, count)
          .forEach(
              i ->
                  blocks.add(
                      new Stretch(
                          time.applyAsDouble(i),
                          time.applyAsDouble(i + 1),
                          stretch.target(),
                          stretch.isSudden() && i == 0)));
    }
    var chain = moving(block -> blocks.get(block).target(), blocks.size(), options, progress);
    chain.starts =
        block ->
            block < blocks.size()
                ? Math.round(blocks.get(block).from() * chain.rate)
                : chain.length;
    chain.isSudden = block -> blocks.get(block).isSudden();
    return chain;
  }

  /**
   * One mono texture between two sounds at the model's level, either of which may be empty. Each
   * reaches {@link #overlap} samples into the new sound.
   */
  public static Chain between(
      Target target, SynthesisOptions options, double[] before, double[] after, Progress progress) {
    int most = fixed(target);
    var chain = new Chain(block -> target, steps(options.seconds()), options, false, progress);
    chain.channels.get(0).past =
        Arrays.copyOfRange(before, Math.max(0, before.length - most), before.length);
    chain.channels.get(0).future = Arrays.copyOf(after, Math.min(most, after.length));
    return chain;
  }

  /** The samples over which a fixed sound gives way to the new one. */
  public static int overlap(int sampleRate) {
    return FixedSamples.ramp(sampleRate);
  }

  private static int fixed(Target target) {
    int rate = target.statistics().settings().sampleRate();
    double beat = beat(target).map(Beat::seconds).orElse(0.0);
    return (int) (Math.max(FIXED_SECONDS, beat) * rate) + 2 * overlap(rate);
  }

  private static Optional<Beat> beat(Target target) {
    return target.channels().stream()
        .flatMap(channel -> channel.statistics().beat().stream())
        .findFirst();
  }

  @Override
  public boolean hasNext() {
    return index < blocks;
  }

  /** The next block, at its target's level. */
  @Override
  public Sound next() {
    double[][] samples = nextAtModelLevel();
    double[] levels = levels();
    Arrays.setAll(samples, channel -> Vectors.scale(samples[channel], levels[channel] / Grid.RMS));
    return Sound.of(samples, rate).named("synthetic " + target.statistics().name());
  }

  /** The channels of the next block, each at the model's level. */
  public double[][] nextAtModelLevel() {
    if (!hasNext()) {
      throw new NoSuchElementException("The sound has ended.");
    }
    Target before = target;
    target = options.applyTo(targets.apply(index));
    if (isSudden.test(index)) {
      channels.forEach(
          each ->
              each.past =
                  Arrays.copyOfRange(
                      each.past,
                      Math.max(0, each.past.length - 2 * overlap(rate)),
                      each.past.length));
    }
    Block block = nextBlock(!target.statistics().equals(before.statistics()));
    double[][] samples =
        target.statistics().custom().isEmpty()
            ? Interruptible.onTeam(options.values.threads, workers -> solve(block, workers))
            : Interruptible.call(options.values.threads, workers -> solve(block, workers));
    index++;
    return samples;
  }

  /** The RMS that each channel of the last block should have. */
  public double[] levels() {
    return target.levels();
  }

  private boolean isOneLoop() {
    return loops && blocks == 1;
  }

  private Block nextBlock(boolean isNewTarget) {
    long start = starts.applyAsLong(index);
    int past = channels.get(0).past.length;
    int ramp = overlap(rate);
    // A first block keeps a little before its start, for the last one to lead into.
    int from = isOneLoop() ? 0 : past > 0 ? past - ramp : ramp;
    double beat = beat(target).map(found -> period(found) * rate).orElse(0.0);
    int kept = (int) (starts.applyAsLong(index + 1) - start);
    return new Block(
        start, kept, from, fixed(target), ramp, beat, index == blocks - 1, isNewTarget);
  }

  /** The left channel is solved alone. The right one is then solved beside it, or repeats it. */
  private double[][] solve(Block block, Workers workers) {
    ChannelRun left = channels.get(0);
    double seconds = isOneLoop() ? options.seconds() : loopSeconds(block);
    long seed = isOneLoop() ? options.seed() : seeds.nextLong();
    Problem problem = left.options.lasting(seconds).seed(seed).problem(target, workers);
    left.solve(problem, target, block, progress(0), workers);
    if (channels.size() > 1) {
      ChannelRun right = channels.get(1);
      Stereo stereo = target.asStereo();
      Target beside = stereo.right().restated(target.withBetween(1));
      int sign = stereo.signAsCopyOf(target);
      if (sign != 0
          && right.report == null
          && options.choice().imposed(beside.statistics()).contains(Statistic.COHERENCE)) {
        right.spectrum = Vectors.scale(left.spectrum.clone(), sign);
      } else {
        Problem alone =
            right.options.lasting(seconds).seed(seed).forRight().problem(beside, workers);
        right.solve(
            alone.beside(
                left.spectrum, stereo.decibelsBelow(target), problem.seed(), left.shift, workers),
            beside,
            block,
            progress(1),
            workers);
      }
    }
    return channels.stream().map(each -> each.keep(block, problem.grid())).toArray(double[][]::new);
  }

  private Progress progress(int channel) {
    double step = 1.0 / blocks / channels.size();
    double from = (index * channels.size() + channel) * step;
    return progress.part(from, from + step);
  }

  /** The length of a block's loop. It has whole beats, so the tempo need not change. */
  private double loopSeconds(Block block) {
    int after = Math.max(channels.get(0).after(block).length, block.ramp);
    int least = block.from + block.length + after + (int) (BRIDGE_SECONDS * rate);
    int wanted = Math.max(least, (int) (LEAST_LOOP_SECONDS * rate));
    return beat(target)
        .map(beat -> period(beat) * Math.ceil(wanted / (period(beat) * rate)))
        .orElse((double) Fft.fastSize(wanted, 2 * target.statistics().settings().hop()) / rate);
  }

  /** A sound that loops must hold whole beats too. */
  private double period(Beat beat) {
    return loops ? options.seconds() / beat.countIn(options.seconds()) : beat.seconds();
  }

  /** The report on the blocks so far, of which there must be one. */
  public Convergence convergence() {
    return channels.stream()
        .flatMap(channel -> Stream.ofNullable(channel.report))
        .reduce((left, right) -> left.with(right, Math::min))
        .orElseThrow();
  }

  /** Those of the left channel's latest block. */
  List<Sound> snapshots() {
    return channels.get(0).snapshots;
  }
}
