package org.texturelab.synthesis;

import java.util.Collections;
import java.util.Optional;
import org.texturelab.cochlea.Detector;

/** Kim and Smith (2016), section 5: envelopes and residual are made apart, and joined once. */
final class KimSmithMethod {
  private KimSmithMethod() {}

  static double[] solve(Job job) {
    Condition condition = job.options.condition;
    double[] spectrum =
        switch (condition) {
          case SPECTRUM_MATCHED_NOISE -> Carrier.matched(job);
          case ENVELOPES_ONLY -> Carrier.white(job);
          case BOTH -> Carrier.residual(job);
        };
    job.snapshot("start", spectrum);
    job.reached(0, job.measure(spectrum));
    if (condition != Condition.SPECTRUM_MATCHED_NOISE) {
      var loop = new SubbandLoop(job, Detector.exact(job.grid));
      double[][] start = loop.envelopes(Carrier.white(job));
      loop.round(
          spectrum,
          Optional.of(start),
          (steps, snrs) -> {
            job.reached(steps, snrs);
            return steps >= job.effort || Collections.min(snrs.values()) >= job.options.targetSnr;
          });
      Equalizer.apply(job, spectrum);
    }
    return spectrum;
  }
}
