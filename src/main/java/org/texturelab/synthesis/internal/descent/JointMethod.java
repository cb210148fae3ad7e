package org.texturelab.synthesis.internal.descent;

import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.FineSpectrum;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Solution;
import org.texturelab.synthesis.internal.problem.SolverBands;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.synthesis.internal.start.EnvelopeFit;
import org.texturelab.synthesis.internal.start.EnvelopeStart;
import org.texturelab.synthesis.internal.start.SubbandLoop;
import org.texturelab.synthesis.internal.strikes.StrikeModel;
import org.texturelab.synthesis.internal.strikes.StruckStart;

/**
 * Our own method: shaped noise, a few of the papers' rounds to warm up, and then descent on the
 * waveform through every statistic at once, so that no step undoes another.
 */
public final class JointMethod {
  private static final double POINTS_PER_BIN = 2.5;
  private static final double POINTS_PER_FRAME = 4;
  private static final int ROUNDS = 3;
  private static final int FIRST_STEPS = 40;
  private static final int LATER_STEPS = 15;

  private JointMethod() {}

  /** Solves a problem, from strikes if it is given some. */
  public static Solution solve(
      Problem problem, Optional<StrikeModel> strikes, RunLog log, Workers workers) {
    SolverBands bands = bands(problem, workers);
    double[] first =
        strikes
            .map(found -> StruckStart.draw(problem, found, bands, log, workers))
            .orElseGet(() -> Carrier.matched(problem, workers));
    log.snapshot("start", () -> first);
    double[] start =
        strikes.isEmpty()
                && problem.classes().stream().anyMatch(each -> each.definition().isOfEnvelopes())
            ? warmUp(problem, bands, first, log, workers)
            : first;
    // Cells suit whatever is far quieter at some times or frequencies than at others nearby.
    Coordinates coordinates =
        problem.classes().contains(Statistic.TYPICAL_SPECTRUM)
                || problem.isSparse()
                || strikes.isPresent()
            ? new CellCoordinates(problem.grid(), start, problem.precision(), workers)
            : new BinCoordinates(problem.grid(), start, workers);
    return new Descent(
            problem, new WaveformLoss(problem, bands, workers), coordinates, log, workers)
        .run();
  }

  static SolverBands bands(Problem problem, Workers workers) {
    return new SolverBands(problem, POINTS_PER_BIN, POINTS_PER_FRAME, workers);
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
