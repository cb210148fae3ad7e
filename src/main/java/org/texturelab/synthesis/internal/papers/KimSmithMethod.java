package org.texturelab.synthesis.internal.papers;

import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.runtime.Workers;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Solution;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.synthesis.internal.start.EnvelopeFit;
import org.texturelab.synthesis.internal.start.SubbandLoop;

/** Kim and Smith (2016), section 5: envelopes and residual are made apart, and joined once. */
public final class KimSmithMethod {
  private KimSmithMethod() {}

  /** The paper's control condition: noise with the sound's spectrum. */
  public static Solution matchedNoise(Problem problem, RunLog log, Workers workers) {
    double[] spectrum = Carrier.matched(problem, workers);
    return new Solution(spectrum, begin(problem, spectrum, log, workers));
  }

  /** Fits envelopes, and puts them on the spectrum of a carrier. */
  public static Solution solve(Problem problem, double[] carrier, RunLog log, Workers workers) {
    begin(problem, carrier, log, workers);
    var loop =
        new SubbandLoop(
            problem, Detector.exact(problem.grid()), new EnvelopeFit(problem, workers), workers);
    var stop =
        new EnvelopeFit.Stop(
            problem.effort(),
            (steps, snrs) -> {
              log.reached(steps, snrs);
              return steps >= problem.effort() || snrs.lowest() >= problem.targetSnr();
            });
    double[] joined =
        loop.round(carrier, Optional.of(loop.envelopes(Carrier.white(problem))), stop);
    Equalizer.apply(problem, joined, workers);
    return new Solution(joined, problem.measure(joined, workers));
  }

  private static Snrs begin(Problem problem, double[] spectrum, RunLog log, Workers workers) {
    log.snapshot("start", () -> spectrum);
    Snrs snrs = problem.measure(spectrum, workers);
    log.reached(0, snrs);
    return snrs;
  }
}
