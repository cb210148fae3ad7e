package org.texturelab.synthesis;

import java.util.List;
import java.util.Optional;
import org.texturelab.cochlea.Detector;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.statistics.Statistic;

/**
 * Our own method: shaped noise, a few of the papers' rounds to warm up, and then descent on the
 * waveform through every statistic at once, so that no step undoes another.
 */
final class JointMethod {
  private static final double POINTS_PER_BIN = 2.5;
  private static final double POINTS_PER_FRAME = 4;
  private static final int ROUNDS = 3;
  private static final int FIRST_STEPS = 40;
  private static final int LATER_STEPS = 15;

  private JointMethod() {}

  /** Returns the spectrum of the new sound. */
  static double[] solve(Job job) {
    List<HilbertBand> bands = bands(job);
    var detector = Detector.of(job.grid, bands::get);
    Optional<Strikes> strikes = job.strikes();
    double[] spectrum =
        strikes
            .map(found -> StruckStart.draw(job, found, detector))
            .orElseGet(() -> Carrier.matched(job));
    job.snapshot("start", spectrum);
    if (strikes.isEmpty() && job.classes.stream().anyMatch(Statistic::isOfEnvelopes)) {
      warmUp(job, detector, spectrum);
    }
    Descent.run(job, new WaveformLoss(job, bands), spectrum);
    return spectrum;
  }

  static List<HilbertBand> bands(Job job) {
    return job.hilbertBands(POINTS_PER_BIN, POINTS_PER_FRAME);
  }

  private static void warmUp(Job job, Detector detector, double[] spectrum) {
    var loop = new SubbandLoop(job, detector);
    for (int round = 0; round < ROUNDS; round++) {
      job.preparing((double) round / ROUNDS, "shaping envelopes");
      boolean fresh =
          round == 0 && job.options.start == null && job.classes.containsAll(EnvelopeStart.SOURCES);
      loop.round(
          spectrum,
          fresh ? Optional.of(new EnvelopeStart(job).draw(loop.fit)) : Optional.empty(),
          EnvelopeFit.after(round == 0 ? FIRST_STEPS : LATER_STEPS));
      Equalizer.apply(job, job.fine == null ? spectrum : job.fine.match(spectrum, job.workers));
    }
  }
}
