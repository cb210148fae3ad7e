package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.Held;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.start.HeldStart;

/**
 * A sound of any length as a chain of blocks, of which one is in memory at a time. Each is a
 * descent that holds the end of the block before, so no join is a fade between finished sounds.
 *
 * @hidden internal
 */
public final class Chain implements Iterator<Sound> {

  /** The most that is kept of one loop, in seconds. */
  private static final double STEP_SECONDS = 4.5;

  /** This much is held on each side, or a whole beat if that is longer. */
  private static final double HELD_SECONDS = 0.3;

  /** At least this much of a loop leads back to its start, and is thrown away. */
  private static final double BRIDGE_SECONDS = 0.15;

  /** A shorter loop could not hold the slow modulations. */
  private static final double LEAST_LOOP_SECONDS = 2;

  /** Later blocks get at most this many evaluations, unless the options set a limit. */
  private static final int EFFORT = 60;

  private static final double[] NOTHING = {};

  private final IntFunction<Target> targets;
  private final Progress progress;
  private final SeededRandom seeds;
  private final int rate;
  private final int ramp;
  private final long length;
  private final int blocks;
  private final boolean loops;

  /** The length of a beat in the first target, or 0. */
  private final double beatSamples;

  private final SynthesisOptions options;
  private final List<Channel> channels = new ArrayList<>();
  private double[] levels = {};
  private int block;

  /** What one channel carries from block to block. */
  private final class Channel {
    private final List<Snrs> results = new ArrayList<>();
    private SynthesisOptions own = options;
    private double[] past = NOTHING;
    private double[] future = NOTHING;
    private double[] firstBeat = NOTHING;
    private boolean useEvents = true;
    private @Nullable Convergence first;
    private int evaluations;

    /** Whether it has only repeated the left one so far. */
    boolean isCopy() {
      return first == null;
    }

    Part solve(Problem free, Target target, Layout layout, Progress shown, Workers workers) {
      double[] after = block == blocks - 1 ? future : NOTHING;
      Function<double[], Held> holding =
          before -> new Held(free.grid().length(), ramp, layout.from, before, layout.kept, after);
      Problem problem =
          past.length + after.length == 0
              ? free
              : free.holding(holding.apply(past).guidedBy(holding.apply(pastInStrictTime())));
      var log = new RunLog(problem, shown, Optional.empty());
      Part part =
          Part.solve(problem, target.events().filter(found -> useEvents), own, log, workers);
      record(part);
      if (own.values.method == SynthesisMethod.JOINT || problem.held().isEmpty()) {
        return part;
      }
      // The papers' methods cannot hold samples, so these are put in afterwards.
      double[] placed =
          HeldStart.place(
              problem,
              problem.held().get(),
              Equalizer.normalize(part.spectrum()),
              Detector.exact(problem.grid()),
              workers);
      return new Part(problem, log, placed, part.snrs(), false);
    }

    /**
     * The past as it would be if the first beat had repeated exactly. Blocks that were each lined
     * up with the one before would drift, and the last would stumble into the start.
     */
    private double[] pastInStrictTime() {
      if (firstBeat.length == 0) {
        return past;
      }
      // The first loop began a ramp before the sound, and the past ends a ramp into this block.
      long start = length * block / blocks + 2L * ramp - past.length;
      double[] strict = new double[past.length];
      Arrays.setAll(strict, t -> firstBeat[(int) ((start + t) % beatSamples)]);
      return strict;
    }

    /** Later blocks go by what the first has found: the classes that it took, and its start. */
    private void record(Part part) {
      results.add(part.snrs());
      evaluations += part.log().evaluations();
      if (first == null) {
        first = Part.report(List.of(part));
        if (loops) {
          useEvents = part.log().isFromEvents();
          own = own.including(part.snrs().builtIn().keySet().toArray(Statistic[]::new));
        }
        own = own.maxEvaluations(own.values.maxEvaluations.orElse(EFFORT));
      }
    }

    /** The block's samples. Their end is what the next one holds. */
    double[] keep(Part part, Layout layout) {
      Grid grid = part.problem().grid();
      double[] loop =
          part.problem().held().isPresent()
              ? Vectors.scale(Fft.signal(part.spectrum(), grid.length()), grid.length())
              : grid.signal(part.spectrum(), Grid.RMS);
      if (loops && block == 0) {
        future = Arrays.copyOf(loop, layout.held);
        firstBeat = Arrays.copyOf(loop, (int) Math.ceil(beatSamples));
      }
      int end = layout.from + layout.kept + ramp;
      past = Arrays.copyOfRange(loop, Math.max(0, end - layout.held), end);
      return Arrays.copyOfRange(loop, layout.from, layout.from + layout.kept);
    }

    /** The first block's report, with each class's mean SNR over all of them. */
    Convergence convergence() {
      var means = new LinkedHashMap<StatisticClass, Double>();
      for (StatisticClass each : results.get(0).byClass().keySet()) {
        means.put(
            each,
            Vectors.mean(
                results.stream()
                    .map(result -> result.byClass().get(each))
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .toArray()));
      }
      return Objects.requireNonNull(first).over(new Snrs(means), evaluations);
    }
  }

  /**
   * In samples: where a block begins in its loop, its length, and how much of it the next holds.
   */
  private record Layout(int from, int kept, int held) {}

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
    Target first = targets.apply(0);
    first.channels().forEach(unused -> channels.add(new Channel()));
    rate = first.statistics().settings().sampleRate();
    ramp = Held.ramp(rate);
    length = Math.round(options.seconds() * rate);
    beatSamples = beat(first).map(beat -> period(beat) * rate).orElse(0.0);
  }

  private static int steps(double seconds) {
    return (int) Math.ceil(seconds / STEP_SECONDS);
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
   * One mono texture between two sounds at the model's level, either of which may be empty. Each
   * reaches {@link #overlap} samples into the new sound.
   */
  public static Chain between(
      Target target, SynthesisOptions options, double[] before, double[] after, Progress progress) {
    int most = held(target);
    var chain = new Chain(block -> target, steps(options.seconds()), options, false, progress);
    chain.channels.get(0).past =
        Arrays.copyOfRange(before, Math.max(0, before.length - most), before.length);
    chain.channels.get(0).future = Arrays.copyOf(after, Math.min(most, after.length));
    return chain;
  }

  /** The samples over which a held sound gives way to the new one. */
  public static int overlap(int sampleRate) {
    return Held.ramp(sampleRate);
  }

  private static int held(Target target) {
    int rate = target.statistics().settings().sampleRate();
    double beat = beat(target).map(Beat::seconds).orElse(0.0);
    return (int) (Math.max(HELD_SECONDS, beat) * rate) + 2 * overlap(rate);
  }

  private static Optional<Beat> beat(Target target) {
    return target.channels().stream()
        .flatMap(channel -> channel.statistics().beat().stream())
        .findFirst();
  }

  @Override
  public boolean hasNext() {
    return block < blocks;
  }

  /** The next block, at its target's level. */
  @Override
  public Sound next() {
    double[][] samples = nextAtModelLevel();
    Arrays.setAll(samples, channel -> Vectors.scale(samples[channel], levels[channel] / Grid.RMS));
    return Sound.of(samples, rate)
        .named("synthetic " + targets.apply(block - 1).statistics().name());
  }

  /** The channels of the next block, each at the model's level. */
  public double[][] nextAtModelLevel() {
    if (!hasNext()) {
      throw new NoSuchElementException("The sound has ended.");
    }
    Target target = Synthesis.supplied(targets.apply(block), options);
    double[][] samples = Synthesis.onTeam(target, options, workers -> solve(target, workers));
    levels = target.levels();
    block++;
    return samples;
  }

  /** The RMS that each channel of the last block should have. */
  public double[] levels() {
    return levels.clone();
  }

  private double[][] solve(Target target, Workers workers) {
    Channel first = channels.get(0);
    int kept = (int) (length * (block + 1) / blocks - length * block / blocks);
    // A first block keeps a little before its start, for the last one to lead into.
    var layout =
        new Layout(first.past.length > 0 ? first.past.length - ramp : ramp, kept, held(target));
    int after = block == blocks - 1 ? first.future.length : 0;
    double seconds =
        loopSeconds(
            target, layout.from + kept + Math.max(after, ramp) + (int) (BRIDGE_SECONDS * rate));
    long seed = seeds.nextLong();
    Part left =
        first.solve(
            first.own.lasting(seconds).seed(seed).problem(target, workers),
            target,
            layout,
            progress(0),
            workers);
    if (channels.size() == 1) {
      return new double[][] {first.keep(left, layout)};
    }
    Channel second = channels.get(1);
    Optional<Part> copy = second.isCopy() ? left.copied(target, options) : Optional.empty();
    Part right =
        copy.orElseGet(
            () ->
                second.solve(
                    left.rightProblem(target, second.own.lasting(seconds).seed(seed), workers),
                    target.asStereo().right(),
                    layout,
                    progress(1),
                    workers));
    return new double[][] {first.keep(left, layout), second.keep(right, layout)};
  }

  private Progress progress(int channel) {
    double step = 1.0 / blocks / channels.size();
    double from = (block * channels.size() + channel) * step;
    return progress.part(from, from + step);
  }

  /** For a loop of at least this many samples. It has whole beats, so the tempo need not change. */
  private double loopSeconds(Target target, int least) {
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
        .filter(channel -> !channel.isCopy())
        .map(Channel::convergence)
        .reduce(Convergence::with)
        .orElseThrow();
  }
}
