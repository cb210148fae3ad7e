package org.texturelab.synthesis;

import java.util.List;
import java.util.Optional;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.internal.descent.JointMethod;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.papers.KimSmithMethod;
import org.texturelab.synthesis.internal.papers.McDermottSimoncelliMethod;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;
import org.texturelab.synthesis.internal.start.Carrier;

/**
 * One channel of one loop, when it is solved.
 *
 * @param problem what was asked
 * @param log how it went
 * @param spectrum the result, at about the model's RMS
 * @param snrs how near it came
 * @param isCopy whether it is a right channel that only repeats the left one
 */
@SuppressWarnings("ArrayRecordComponent") // it is handed over, and never compared
record Part(Problem problem, RunLog log, double[] spectrum, Snrs snrs, boolean isCopy) {

  /** Solves a problem by the options' method, from the events if they are allowed. */
  static Part solve(
      Problem problem,
      Optional<Events> events,
      SynthesisOptions options,
      RunLog log,
      Workers workers) {
    Solution solution =
        switch (options.values.method) {
          case JOINT ->
              JointMethod.solve(
                  problem, events.filter(found -> allowsEvents(problem)), log, workers);
          case MCDERMOTT_SIMONCELLI -> McDermottSimoncelliMethod.solve(problem, log, workers);
          case KIM_SMITH ->
              switch (options.values.condition) {
                case SPECTRUM_MATCHED_NOISE -> KimSmithMethod.matchedNoise(problem, log, workers);
                case ENVELOPES_ONLY ->
                    KimSmithMethod.solve(problem, Carrier.white(problem), log, workers);
                case BOTH -> KimSmithMethod.solve(problem, Carrier.residual(problem), log, workers);
              };
        };
    log.snapshot("end", solution::spectrum);
    Snrs snrs = solution.measured().orElseGet(() -> problem.measure(solution.spectrum(), workers));
    return new Part(problem, log, solution.spectrum(), snrs, false);
  }

  /**
   * Events imply every class, so none may be left out. On a beat they are drawn without a look at
   * the left channel, and so would not be in step with it.
   */
  private static boolean allowsEvents(Problem problem) {
    return problem.fine().isPresent()
        && problem.start().isEmpty()
        && (problem.left().isEmpty() || problem.beat().isEmpty())
        && problem.statistics().relevant().stream()
            .allMatch(each -> each.isBetweenChannels() || problem.classes().contains(each));
  }

  /** The problem of a stereo target's right channel, beside this part as its left one. */
  Problem rightProblem(Target target, SynthesisOptions options, Workers workers) {
    Stereo stereo = target.asStereo();
    return options
        .forRight()
        .problem(stereo.right().restated(target.withBetween(1)), workers)
        .beside(spectrum, stereo.decibelsBelow(target), workers);
  }

  /** This part as the right channel too, if the target's two are one signal. */
  Optional<Part> copied(Target target, SynthesisOptions options) {
    int sign = target.asStereo().signAsCopyOf(target);
    return sign != 0
            && options.choice().imposed(target.withBetween(1)).contains(Statistic.COHERENCE)
        ? Optional.of(new Part(problem, log, Vectors.scale(spectrum.clone(), sign), snrs, true))
        : Optional.empty();
  }

  /** The report on the channels of one loop. */
  static Convergence report(List<Part> parts) {
    return parts.stream()
        .filter(part -> !part.isCopy)
        .map(part -> new Convergence(part.problem, part.log, part.snrs))
        .reduce(Convergence::with)
        .orElseThrow();
  }
}
