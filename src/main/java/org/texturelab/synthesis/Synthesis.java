package org.texturelab.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.texturelab.cochlea.Grid;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.threads.Interruptible;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.internal.descent.JointMethod;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.papers.KimSmithMethod;
import org.texturelab.synthesis.internal.papers.McDermottSimoncelliMethod;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;
import org.texturelab.synthesis.internal.start.Carrier;

/** A new sound, and the report on how well it matches its texture. */
public final class Synthesis {
  private final Sound sound;
  private final Convergence convergence;

  private final List<Sound> snapshots;

  private Synthesis(Sound sound, Convergence convergence, List<Sound> snapshots) {
    this.snapshots = snapshots;
    this.sound = sound;
    this.convergence = convergence;
  }

  /**
   * Synthesizes a target. {@code Texture.synthesize} is the usual way in.
   *
   * @hidden internal
   */
  public static Synthesis of(Target target, SynthesisOptions options) {
    String name = target.statistics().name();
    try (var progress = Progress.start("Synthesizing " + name)) {
      Synthesis result = of(target, options, progress);
      if (!result.convergence.converged()) {
        Host.current()
            .note(
                "Synthesis of "
                    + name
                    + ". "
                    + result.convergence
                    + ". More evaluations, a longer output, another seed or a steadier excerpt may do better.");
      }
      return result;
    }
  }

  /**
   * Synthesizes a target as part of a larger task, which shows the progress and any note.
   *
   * @hidden internal
   */
  public static Synthesis of(Target target, SynthesisOptions options, Progress progress) {
    options.values.method.requireFit(target.statistics());
    Target supplied = target.restated(target.statistics().supplied(options.named()));
    Function<Workers, Synthesis> work = workers -> run(supplied, options, progress, workers);
    return target.statistics().custom().isEmpty()
        ? Interruptible.onTeam(options.values.threads, work)
        : Interruptible.call(options.values.threads, work);
  }

  private static Synthesis run(
      Target target, SynthesisOptions options, Progress progress, Workers workers) {
    Problem problem = options.problem(target, workers);
    Grid grid = problem.grid();
    Function<double[], Sound> toSound =
        spectrum ->
            Sound.of(grid.signal(spectrum, target.level()), grid.settings().sampleRate())
                .named("synthetic " + target.statistics().name());
    var log =
        new RunLog(problem, progress, Optional.of(toSound).filter(f -> options.values.snapshots));
    Solution solution = solve(problem, target, options, log, workers);
    log.snapshot("end", solution::spectrum);
    Snrs snrs = solution.measured().orElseGet(() -> problem.measure(solution.spectrum(), workers));
    return new Synthesis(
        toSound.apply(solution.spectrum()), new Convergence(problem, log, snrs), log.snapshots());
  }

  private static Solution solve(
      Problem problem, Target target, SynthesisOptions options, RunLog log, Workers workers) {
    return switch (options.values.method) {
      case JOINT -> JointMethod.solve(problem, events(problem, target), log, workers);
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

  /** The events to start from. They imply every class, so none may be left out. */
  private static Optional<Events> events(Problem problem, Target target) {
    boolean allowed =
        problem.fine().isPresent()
            && problem.start().isEmpty()
            && problem.classes().containsAll(problem.statistics().relevant());
    return target.events().filter(events -> allowed);
  }

  /** The sound: mono, at the model's rate and the texture's level. It loops without a seam. */
  public Sound sound() {
    return sound;
  }

  /** How well the sound's statistics match the texture's. */
  public Convergence convergence() {
    return convergence;
  }

  /** The sound along the way, each named for its moment, if the options asked for snapshots. */
  public List<Sound> snapshots() {
    return snapshots;
  }

  @Override
  public String toString() {
    return sound + ". " + convergence;
  }
}
