package org.texturelab.synthesis.internal.descent;

import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.synthesis.internal.events.EventStart;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.FineSpectrum;
import org.texturelab.synthesis.internal.problem.FixedSamples;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Solution;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.synthesis.internal.start.EnvelopeFit;
import org.texturelab.synthesis.internal.start.EnvelopeStart;
import org.texturelab.synthesis.internal.start.FixedStart;
import org.texturelab.synthesis.internal.start.SubbandLoop;

/**
 * Our own method: shaped noise, a few of the papers' rounds to warm up, and then descent on the
 * waveform through every statistic at once, so that no step undoes another.
 */
public final class JointMethod {

  private static final int ROUNDS = 3;
  private static final int FIRST_STEPS = 40;
  private static final int LATER_STEPS = 15;

  /** The evaluations from each of two starts that decide between them. */
  private static final int TRIAL = 15;

  /** Clean events in silence are stiff: descent from them begins slower, and gets further. */
  private static final double SLOW_BEGINNING = 1.6;

  private JointMethod() {}

  /** Solves a problem, from events if it is given some. */
  public static Solution solve(
      Problem problem, Optional<Events> events, RunLog log, Workers workers) {
    SolverBands bands = bands(problem, workers);
    Optional<double[]> drawn =
        events.map(
            found ->
                Carrier.coherent(problem, EventStart.draw(problem, found, bands, log, workers)));
    double[] spectrum;
    // The first block of a long sound has made the choice for the rest.
    if (drawn.isPresent() && (problem.effort() < TRIAL || problem.fixed().isPresent())) {
      spectrum = drawn.get();
      log.snapshot("start", drawn::get);
    } else {
      double[] noise = Carrier.coherent(problem, Carrier.matched(problem, workers));
      boolean shaped =
          problem.classes().stream().anyMatch(each -> each.definition().isOfEnvelopes());
      double[] warm =
          shaped ? Carrier.coherent(problem, warmUp(problem, bands, noise, log, workers)) : noise;
      drawn = drawn.filter(start -> isBetter(start, warm, problem, bands, workers));
      spectrum = drawn.orElse(warm);
      double[] first = drawn.orElse(noise);
      log.snapshot("start", () -> first);
    }
    drawn.ifPresent(unused -> log.startedFromEvents());
    if (problem.fixed().isPresent()) {
      spectrum = placed(problem, problem.fixed().get(), spectrum, bands, workers);
    }
    return new Descent(problem, bands, log.isFromEvents(), workers).run(spectrum, log);
  }

  /** A right channel stays in step with the left one, unless a beat of its own counts for more. */
  private static double[] placed(
      Problem problem, FixedSamples fixed, double[] start, SolverBands bands, Workers workers) {
    if (problem.left().isEmpty()) {
      return FixedStart.place(problem, fixed, start, bands, workers);
    }
    double[] inStep = FixedStart.place(problem, fixed, start, 0);
    if (problem.beat().isEmpty()) {
      return inStep;
    }
    double[] turned = FixedStart.place(problem, fixed, start, bands, workers);
    var descent = new Descent(problem, bands, false, workers);
    return descent.trial(turned, 1) < descent.trial(inStep, 1) ? turned : inStep;
  }

  /** A model of events can be wrong about a sound, so a short descent from each start decides. */
  private static boolean isBetter(
      double[] drawn, double[] warm, Problem problem, SolverBands bands, Workers workers) {
    var descent = new Descent(problem, bands, true, workers);
    return descent.trial(drawn, TRIAL) < SLOW_BEGINNING * descent.trial(warm, TRIAL);
  }

  static SolverBands bands(Problem problem, Workers workers) {
    return new SolverBands(problem.grid(), problem.precision(), workers);
  }

  private static double[] warmUp(
      Problem problem, Detector detector, double[] first, RunLog log, Workers workers) {
    var loop = new SubbandLoop(problem, detector, EnvelopeFit.rough(problem, workers), workers);
    Optional<FineSpectrum> fine =
        problem.fine().map(target -> new FineSpectrum(target, problem.grid()));
    double[] spectrum = first;
    for (int round = 0; round < ROUNDS; round++) {
      log.preparing((double) round / ROUNDS, "shaping envelopes");
      boolean fresh =
          round == 0
              && problem.start().isEmpty()
              && problem.classes().containsAll(EnvelopeStart.SOURCES);
      double[] shaped =
          loop.round(
              spectrum,
              fresh ? Optional.of(new EnvelopeStart(problem, workers).draw()) : Optional.empty(),
              EnvelopeFit.after(round == 0 ? FIRST_STEPS : LATER_STEPS));
      spectrum =
          Equalizer.apply(problem, fine.map(f -> f.match(shaped, workers)).orElse(shaped), workers);
    }
    return spectrum;
  }
}
