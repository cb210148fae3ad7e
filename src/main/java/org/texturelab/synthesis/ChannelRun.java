package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.internal.descent.JointMethod;
import org.texturelab.synthesis.internal.papers.KimSmithMethod;
import org.texturelab.synthesis.internal.papers.McDermottSimoncelliMethod;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.FixedSamples;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.synthesis.internal.start.FixedStart;

/** One channel of a {@link Chain}: it solves a block, and carries what the next one needs. */
final class ChannelRun {
  /** Later blocks get at most this many evaluations, unless the options set a limit. */
  private static final int EFFORT = 60;

  private static final double[] NOTHING = {};

  SynthesisOptions options;

  /** The latest block's loop, at about the model's RMS. */
  double[] spectrum = NOTHING;

  // The sound at the model's level just before the next block, and after the last.
  double[] past = NOTHING;
  double[] future = NOTHING;

  /** Nothing while this is a right channel that has only repeated the left one. */
  @Nullable Convergence report;

  List<Sound> snapshots = List.of();

  /** The samples by which the latest start was turned round. */
  int shift;

  private final boolean loops;
  private double[] firstBeat = NOTHING;
  private int solved;

  ChannelRun(SynthesisOptions options, boolean loops) {
    this.options = options;
    this.loops = loops;
  }

  /** Solves a block of a channel's target, with the samples around it fixed. */
  void solve(Problem free, Target target, Chain.Block block, Progress progress, Workers workers) {
    Grid grid = free.grid();
    Function<double[], FixedSamples> fixing =
        before ->
            new FixedSamples(
                grid.length(), block.ramp(), block.from(), before, block.length(), after(block));
    Problem problem =
        isFree(block)
            ? free
            : free.fixing(fixing.apply(past).guidedBy(fixing.apply(pastInStrictTime(block))));
    Function<double[], Sound> toSound =
        bins ->
            Sound.of(
                Vectors.scale(grid.signal(bins, Grid.RMS), target.level() / Grid.RMS),
                grid.settings().sampleRate());
    var log =
        new RunLog(problem, progress, Optional.of(toSound).filter(f -> options.values.snapshots));
    Solution solution = byMethod(problem, log, workers);
    log.snapshot("end", solution::spectrum);
    snapshots = log.snapshots();
    shift = log.shift;
    spectrum = solution.spectrum();
    // A steady sound's blocks go by the solver's estimate. A moving target's may each miss another
    // class.
    Snrs snrs =
        !isFree(block) && block.isNewTarget() && !options.values.draft
            ? problem.measure(spectrum, workers)
            : solution.snrs();
    record(new Convergence(problem, log, snrs));
    if (options.values.method != SynthesisMethod.JOINT && !isFree(block)) {
      // The papers' methods cannot keep samples fixed, so these are put in afterwards.
      FixedSamples fixed = problem.fixed().orElseThrow();
      int best =
          FixedStart.bestShift(
              problem, fixed, Equalizer.normalize(spectrum), Detector.exact(grid), workers);
      spectrum = FixedStart.place(problem, fixed, FixedStart.turned(problem, spectrum, best));
    }
  }

  private Solution byMethod(Problem problem, RunLog log, Workers workers) {
    return switch (options.values.method) {
      case JOINT -> JointMethod.solve(problem, log, workers);
      case MCDERMOTT_SIMONCELLI -> McDermottSimoncelliMethod.solve(problem, log, workers);
      case KIM_SMITH ->
          switch (options.values.condition) {
            case SPECTRUM_MATCHED_NOISE -> KimSmithMethod.matchedNoise(problem, log, workers);
            case ENVELOPES_ONLY ->
                KimSmithMethod.solve(problem, Carrier.white(problem), log, workers);
            case BOTH -> KimSmithMethod.solve(problem, Carrier.residual(problem), log, workers);
          };
    };
  }

  private void record(Convergence latest) {
    solved++;
    if (!options.values.draft) {
      options = options.maxEvaluations(options.values.maxEvaluations.orElse(EFFORT));
    }
    report =
        report == null
            ? latest
            : report.with(latest, (mean, next) -> mean + (next - mean) / solved);
  }

  double[] after(Chain.Block block) {
    return block.isLast() ? future : NOTHING;
  }

  private boolean isFree(Chain.Block block) {
    return past.length == 0 && (future.length == 0 || !block.isLast());
  }

  /**
   * The past as it would be if the first beat had repeated exactly. Blocks that were each lined up
   * with the one before would drift, and the last would stumble into the start.
   */
  private double[] pastInStrictTime(Chain.Block block) {
    if (firstBeat.length == 0) {
      return past;
    }
    // The first loop began a ramp before the sound, and the past ends a ramp into this block.
    long start = block.start() + 2L * block.ramp() - past.length;
    double[] strict = new double[past.length];
    Arrays.setAll(strict, t -> firstBeat[(int) ((start + t) % block.beat())]);
    return strict;
  }

  /** The block's samples, at the model's level. Their end is fixed in the next one. */
  double[] keep(Chain.Block block, Grid grid) {
    double[] loop =
        isFree(block)
            ? grid.signal(spectrum, Grid.RMS)
            : Vectors.scale(Fft.signal(spectrum, grid.length()), grid.length());
    if (loops && block.start() == 0) {
      future = Arrays.copyOf(loop, block.fixed());
      firstBeat = Arrays.copyOf(loop, (int) Math.ceil(block.beat()));
    }
    int end = block.from() + block.length() + block.ramp();
    past = Arrays.copyOfRange(loop, Math.max(0, end - block.fixed()), end);
    return Arrays.copyOfRange(loop, block.from(), block.from() + block.length());
  }
}
