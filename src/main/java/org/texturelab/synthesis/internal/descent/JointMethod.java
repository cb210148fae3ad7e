package org.texturelab.synthesis.internal.descent;

import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.Grid;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.synthesis.internal.events.EventStart;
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
 * Our own method: a start from the texture's states, a few of the papers' rounds to warm up, and
 * then descent on the waveform through every statistic at once, so that no step undoes another.
 */
public final class JointMethod {
  /** A round ends when the envelopes have this mean SNR. Filtering again undoes a closer fit. */
  private static final double WARM_UP_SNR = 30;

  private JointMethod() {}

  public static Solution solve(Problem problem, RunLog log, Workers workers) {
    SolverBands bands = bands(problem, workers);
    double[] start = start(problem, workers);
    log.snapshot("start", () -> start);
    boolean shaped = problem.classes().stream().anyMatch(each -> each.definition().isOfEnvelopes());
    double[] spectrum =
        shaped && problem.start().events().isEmpty()
            ? warmUp(problem, bands, start, log, workers)
            : start;
    if (problem.fixed().isPresent()) {
      FixedSamples fixed = problem.fixed().get();
      // A right channel stays in step with the left one.
      log.shift =
          problem.left().isPresent()
              ? problem.left().get().shift()
              : FixedStart.bestShift(problem, fixed, spectrum, bands, workers);
      spectrum =
          FixedStart.place(
              problem,
              fixed,
              Carrier.coherent(problem, FixedStart.turned(problem, spectrum, log.shift)));
    } else {
      spectrum = Carrier.coherent(problem, spectrum);
    }
    return new Descent(problem, bands, log, workers).run(spectrum);
  }

  static SolverBands bands(Problem problem, Workers workers) {
    return new SolverBands(problem.grid(), problem.precision(), workers);
  }

  private static double[] start(Problem problem, Workers workers) {
    Grid grid = problem.grid();
    long seed = problem.left().map(Problem.Left::seed).orElse(problem.seed());
    if (problem.start().events().isPresent()) {
      double[] drawn =
          EventStart.draw(
              problem.start().events().get(),
              problem.fine().orElseThrow(),
              problem.beat(),
              grid.length(),
              seed);
      return Equalizer.apply(problem, grid.spectrum(drawn), workers);
    }
    double[] carrier = Carrier.matched(problem, workers);
    if (problem.start().states().parts().isEmpty()) {
      return carrier;
    }
    double[] loop = grid.signal(carrier, Grid.RMS);
    double beat =
        problem.beat().map(found -> grid.seconds() / found.countIn(grid.seconds())).orElse(0.0);
    problem.start().states().shape(loop, grid.settings().sampleRate(), beat, seed, workers);
    return Equalizer.apply(problem, grid.spectrum(loop), workers);
  }

  private static double[] warmUp(
      Problem problem, Detector detector, double[] first, RunLog log, Workers workers) {
    var loop = new SubbandLoop(problem, detector, EnvelopeFit.rough(problem, workers), workers);
    boolean plain = problem.start().states().parts().isEmpty();
    Optional<FineSpectrum> fine =
        problem.fine().map(target -> new FineSpectrum(target, problem.grid()));
    double[] spectrum = first;
    int rounds = problem.tuning().rounds();
    for (int round = 0; round < rounds; round++) {
      log.preparing((double) round / rounds, "shaping envelopes");
      boolean fresh =
          round == 0
              && plain
              && problem.sound().isEmpty()
              && problem.classes().containsAll(EnvelopeStart.SOURCES);
      double[] shaped =
          loop.round(
              spectrum,
              fresh ? Optional.of(new EnvelopeStart(problem, workers).draw()) : Optional.empty(),
              new EnvelopeFit.Stop(
                  problem.tuning().steps(), (count, snrs) -> snrs.mean() >= WARM_UP_SNR));
      spectrum =
          Equalizer.apply(
              problem,
              fine.map(f -> f.match(shaped, Carrier.smoothing(problem, 1), workers)).orElse(shaped),
              workers);
    }
    return spectrum;
  }
}
