package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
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
import org.texturelab.synthesis.internal.problem.Solution;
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
  private final List<Snrs> results = new ArrayList<>();

  private SynthesisOptions options;
  private double[] past;
  private double[] future;
  private boolean useEvents = true;
  private @Nullable Convergence first;
  private int evaluations;
  private int block;

  private Chain(
      IntFunction<Target> targets,
      int blocks,
      SynthesisOptions options,
      boolean loops,
      double[] past,
      double[] future,
      Progress progress) {
    this.targets = targets;
    this.blocks = blocks;
    this.options = options;
    this.loops = loops;
    this.past = past;
    this.future = future;
    this.progress = progress;
    seeds = new SeededRandom(options.seed(), "blocks");
    rate = targets.apply(0).statistics().settings().sampleRate();
    ramp = Held.ramp(rate);
    length = Math.round(options.seconds() * rate);
  }

  private static int steps(double seconds) {
    return (int) Math.ceil(seconds / STEP_SECONDS);
  }

  /** One texture, whose end leads back to its start. It must last some seconds. */
  public static Chain looping(Target target, SynthesisOptions options, Progress progress) {
    return new Chain(
        block -> target,
        Math.max(2, steps(options.seconds())),
        options,
        true,
        NOTHING,
        NOTHING,
        progress);
  }

  /** A target for each of some blocks of equal length. */
  public static Chain moving(
      IntFunction<Target> targets, int blocks, SynthesisOptions options, Progress progress) {
    return new Chain(targets, blocks, options, false, NOTHING, NOTHING, progress);
  }

  /**
   * One texture between two sounds at the model's level, either of which may be empty. Each reaches
   * {@link #overlap} samples into the new sound.
   */
  public static Chain between(
      Target target, SynthesisOptions options, double[] before, double[] after, Progress progress) {
    int most = held(target);
    return new Chain(
        block -> target,
        steps(options.seconds()),
        options,
        false,
        Arrays.copyOfRange(before, Math.max(0, before.length - most), before.length),
        Arrays.copyOf(after, Math.min(most, after.length)),
        progress);
  }

  /** The samples over which a held sound gives way to the new one. */
  public static int overlap(int sampleRate) {
    return Held.ramp(sampleRate);
  }

  private static int held(Target target) {
    int rate = target.statistics().settings().sampleRate();
    double beat = target.statistics().beat().map(Beat::seconds).orElse(0.0);
    return (int) (Math.max(HELD_SECONDS, beat) * rate) + 2 * overlap(rate);
  }

  @Override
  public boolean hasNext() {
    return block < blocks;
  }

  /** The next block, at the model's level. */
  @Override
  public Sound next() {
    if (!hasNext()) {
      throw new NoSuchElementException("The sound has ended.");
    }
    Target target = Synthesis.supplied(targets.apply(block), options);
    double[] samples = Synthesis.onTeam(target, options, workers -> solve(target, workers));
    block++;
    return Sound.of(samples, rate).named("synthetic " + target.statistics().name());
  }

  private double[] solve(Target target, Workers workers) {
    int kept = (int) (length * (block + 1) / blocks - length * block / blocks);
    double[] after = block == blocks - 1 ? future : NOTHING;
    // A first block keeps a little before its start, for the last one to lead into.
    int from = past.length > 0 ? past.length - ramp : ramp;
    int least = from + kept + Math.max(after.length, ramp) + (int) (BRIDGE_SECONDS * rate);
    Problem problem = problem(target, least, workers);
    if (past.length + after.length > 0) {
      problem = problem.holding(new Held(problem.grid().length(), ramp, from, past, kept, after));
    }
    var log =
        new RunLog(
            problem,
            progress.part((double) block / blocks, (block + 1.0) / blocks),
            Optional.empty());
    Solution solution =
        Synthesis.solve(
            problem,
            useEvents ? target : target.withEvents(Optional.empty()),
            options,
            log,
            workers);
    record(
        problem,
        log,
        solution.measured().isPresent()
            ? solution.measured().get()
            : problem.measure(solution.spectrum(), workers));
    double[] spectrum = solution.spectrum();
    if (options.values.method != SynthesisMethod.JOINT && problem.held().isPresent()) {
      // The papers' methods cannot hold samples, so these are put in afterwards.
      spectrum =
          HeldStart.place(
              problem,
              problem.held().get(),
              Equalizer.normalize(spectrum),
              Detector.exact(problem.grid()),
              workers);
    }
    int size = problem.grid().length();
    double[] loop =
        problem.held().isPresent()
            ? Vectors.scale(Fft.signal(spectrum, size), size)
            : problem.grid().signal(spectrum, Grid.RMS);
    if (loops && block == 0) {
      future = Arrays.copyOf(loop, held(target));
    }
    int end = from + kept + ramp;
    past = Arrays.copyOfRange(loop, Math.max(0, end - held(target)), end);
    return Arrays.copyOfRange(loop, from, from + kept);
  }

  /** For a loop of at least this many samples. It has whole beats, so the tempo need not change. */
  private Problem problem(Target target, int least, Workers workers) {
    int wanted = Math.max(least, (int) (LEAST_LOOP_SECONDS * rate));
    double seconds =
        target
            .statistics()
            .beat()
            .map(beat -> period(beat) * Math.ceil(wanted / (period(beat) * rate)))
            .orElse((double) Fft.fastSize(wanted, 2 * target.statistics().settings().hop()) / rate);
    return options.lasting(seconds).seed(seeds.nextLong()).problem(target, workers);
  }

  /** A sound that loops must hold whole beats too. */
  private double period(Beat beat) {
    return loops ? options.seconds() / beat.countIn(options.seconds()) : beat.seconds();
  }

  /** Later blocks go by what the first has found: the classes that it took, and its start. */
  private void record(Problem problem, RunLog log, Snrs snrs) {
    results.add(snrs);
    evaluations += log.evaluations();
    if (block == 0) {
      first = new Convergence(problem, log, snrs);
      if (loops) {
        useEvents = log.isFromEvents();
        options = options.including(snrs.builtIn().keySet().toArray(Statistic[]::new));
      }
      options = options.maxEvaluations(options.values.maxEvaluations.orElse(EFFORT));
    }
  }

  /** After a block or more: the first one's report, with each class's mean SNR over all of them. */
  public Convergence convergence() {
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
