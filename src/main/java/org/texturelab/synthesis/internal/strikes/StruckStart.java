package org.texturelab.synthesis.internal.strikes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Detector;
import org.texturelab.dsp.Ranks;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Beat;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;

/**
 * A start for struck tones: strikes drawn afresh, on the beat or else placed to fit the statistics.
 */
public final class StruckStart {
  /** A strike at either end of a recording goes uncounted, so this near a whole number is whole. */
  private static final double COUNTING_ERROR = 0.2;

  private StruckStart() {}

  /** Returns the spectrum of the start. The problem must have a fine spectrum. */
  public static double[] draw(
      Problem problem, StrikeModel strikes, Detector detector, RunLog log, Workers workers) {
    var renderer = new StrikeRenderer(problem, strikes, problem.fine().orElseThrow());
    List<Strike> drawn = drawStrikes(problem, strikes);
    if (problem.beat().isEmpty()) {
      drawn =
          new StrikePlacement(problem, strikes, renderer, detector, workers).improve(drawn, log);
    }
    double[] signal = renderer.render(drawn);
    Vectors.addScaled(signal, 1, renderer.background());
    return Equalizer.apply(problem, problem.grid().spectrum(signal), workers);
  }

  /** Each kind gets its share of the strikes, as nearly as whole numbers allow. */
  private static List<Strike> drawStrikes(Problem problem, StrikeModel strikes) {
    SeededRandom random = problem.random("strikes");
    double seconds = problem.grid().seconds();
    int beats = problem.beat().map(beat -> beat.countIn(seconds)).orElse(0);
    double wanted =
        problem
            .beat()
            .map(beat -> beats * perBeat(strikes, beat))
            .orElse(strikes.perSecond() * seconds);
    int count = (int) Math.max(1, Math.round(wanted));
    int[] order = Ranks.ascending(random.gaussians(count));
    double delay = random.uniform(0.2, 0.7); // no strike is cut in two by the ends
    double[] places =
        beats > 0 ? places(count, beats, delay, problem.random("beats")) : new double[0];
    var drawn = new ArrayList<Strike>();
    for (int i = 0; i < count; i++) {
      double time = beats > 0 ? places[order[i]] / beats : random.uniform();
      drawn.add(
          new Strike(
              strikes.kindAt((i + 0.5) / count), time, strikes.spread() * random.gaussian()));
    }
    return drawn;
  }

  private static double perBeat(StrikeModel strikes, Beat beat) {
    double ratio = strikes.perSecond() * beat.seconds();
    return Math.abs(ratio - Math.rint(ratio)) < COUNTING_ERROR ? Math.rint(ratio) : ratio;
  }

  /**
   * Times in beats, rising. Every beat is taken before any is divided, and chance decides which of
   * them get the strikes that are left over.
   */
  private static double[] places(int count, int beats, double delay, SeededRandom random) {
    int parts = (count + beats - 1) / beats;
    int[] order = Ranks.ascending(random.gaussians(beats));
    return IntStream.range(0, count)
        .mapToDouble(i -> order[i % beats] + (Math.floorDiv(i, beats) + delay) / parts)
        .sorted()
        .toArray();
  }
}
