package org.texturelab.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.cochlea.Detector;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;

/**
 * A start for struck tones: strikes drawn afresh, on the beat or else placed to fit the statistics.
 */
final class StruckStart {
  private StruckStart() {}

  /** Returns the spectrum of the start. */
  static double[] draw(Job job, Strikes strikes, Detector detector) {
    var renderer = new StrikeRenderer(job, strikes, job.target.fineSpectrum().orElseThrow());
    List<Strike> drawn = drawStrikes(job, strikes);
    if (job.beat.isEmpty()) {
      new StrikePlacement(job, strikes, renderer, detector).improve(drawn);
    }
    double[] signal = renderer.render(drawn);
    Vectors.addScaled(signal, 1, renderer.background());
    return Equalizer.apply(job, job.grid.spectrum(signal));
  }

  /** Each kind gets its share of the strikes, as nearly as whole numbers allow. */
  private static List<Strike> drawStrikes(Job job, Strikes strikes) {
    SeededRandom random = job.random("strikes");
    double seconds = job.grid.seconds();
    int count =
        job.beat
            .map(beat -> beat.countIn(seconds))
            .orElse((int) Math.max(1, Math.round(strikes.perSecond() * seconds)));
    int[] slots = Ranks.ascending(random.gaussians(count));
    double delay = random.uniform(0.2, 0.7); // no strike is cut in two by the ends
    var drawn = new ArrayList<Strike>();
    for (int i = 0; i < count; i++) {
      double time = job.beat.isPresent() ? (slots[i] + delay) / count : random.uniform();
      drawn.add(
          new Strike(
              strikes.kindAt((i + 0.5) / count), time, strikes.spread() * random.gaussian()));
    }
    return drawn;
  }
}
