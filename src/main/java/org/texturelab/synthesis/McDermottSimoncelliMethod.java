package org.texturelab.synthesis;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.statistics.Statistic;

/** McDermott and Simoncelli (2011): rounds on white noise, until every class is close enough. */
final class McDermottSimoncelliMethod {
  private static final double POINTS_PER_BIN = 4;
  private static final double POINTS_PER_FRAME = 4;
  private static final int STEPS = 12;

  private McDermottSimoncelliMethod() {}

  static double[] solve(Job job) {
    var bands = job.hilbertBands(POINTS_PER_BIN, POINTS_PER_FRAME);
    var detector = Detector.of(job.grid, bands::get);
    var loop = new SubbandLoop(job, detector);
    double[] spectrum = Carrier.white(job);
    job.snapshot("start", spectrum);
    for (int round = 1; round <= job.effort; round++) {
      loop.round(spectrum, Optional.empty(), EnvelopeFit.after(STEPS));
      Equalizer.apply(job, spectrum);
      Map<Statistic, Double> snrs = job.measure(spectrum, detector);
      job.reached(round, snrs);
      if (Integer.bitCount(round) == 1) {
        job.snapshot("round " + round, spectrum);
      }
      if (isEnough(job, snrs) && isEnough(job, job.measure(spectrum))) {
        break;
      }
    }
    return spectrum;
  }

  private static boolean isEnough(Job job, Map<Statistic, Double> snrs) {
    return Collections.min(snrs.values()) >= job.options.targetSnr;
  }
}
