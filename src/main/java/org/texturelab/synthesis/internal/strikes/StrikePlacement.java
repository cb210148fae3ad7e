package org.texturelab.synthesis.internal.strikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.texturelab.cochlea.Detector;
import org.texturelab.dsp.Exponential;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.PowerTable;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.internal.engine.StatisticsLoss;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;

/**
 * Moves strikes about until their envelopes have nearly the target's statistics. Descent can
 * reshape a strike, but cannot carry it through time. This is annealing on a sketch in which the
 * band powers of strikes simply add, so a move costs a fraction of an evaluation.
 */
final class StrikePlacement {
  private static final Set<Statistic> SKETCHED =
      Set.of(Statistic.VARIANCE, Statistic.SKEW, Statistic.C, Statistic.MODULATION);
  private static final int MOVES_PER_EVALUATION = 8;
  private static final int MOST_MOVES = 1600;

  /** At first, a move that raises the loss by about this share may still be kept. */
  private static final double HEAT = 0.08;

  /** One strike's envelopes are kept for this long, from a little before it. */
  private static final double TEMPLATE_SECONDS = 5;

  private static final double LEAD_SECONDS = 0.25;

  private final Problem problem;
  private final Workers workers;
  private final StrikeModel strikes;
  private final SeededRandom random;
  private final int frames;
  private final int lead;
  private final PowerTable compress;
  private final WorkArea space;
  private final StatisticsLoss loss;

  // Squared envelopes by band and frame: of each kind of strike, of the background, and of all
  // strikes.
  private final double[][][] templates;
  private final double[][] background;
  private final double[][] powers;
  private final double[][] envelopes;

  StrikePlacement(
      Problem problem,
      StrikeModel strikes,
      StrikeRenderer renderer,
      Detector detector,
      Workers workers) {
    this.problem = problem;
    this.workers = workers;
    this.strikes = strikes;
    random = problem.random("placement");
    frames = problem.grid().frames();
    lead = (int) Math.min(frames * 0.1, LEAD_SECONDS * problem.grid().frameRate());
    compress = new PowerTable(problem.grid().settings().compression() / 2);
    space = problem.workArea(new double[0]);
    loss = problem.loss(SKETCHED, space);
    int kept = (int) Math.min(frames, TEMPLATE_SECONDS * problem.grid().frameRate());
    templates = new double[strikes.kinds().size()][][];
    Arrays.setAll(
        templates,
        kind ->
            powers(
                renderer.render(List.of(new Strike(kind, (double) lead / frames, 0))),
                detector,
                kept));
    background = powers(renderer.background(), detector, frames);
    powers = new double[problem.grid().bands()][frames];
    envelopes = new double[problem.grid().bands()][frames];
  }

  private double[][] powers(double[] signal, Detector detector, int kept) {
    double[] spectrum = Vectors.scale(Fft.spectrum(signal), 1.0 / signal.length);
    double exponent = 2 / problem.grid().settings().compression();
    double[][] rows = new double[problem.grid().bands()][kept];
    workers.forEach(
        rows.length,
        band -> {
          double[] envelope = detector.envelope(band, problem.grid().filter(band).slice(spectrum));
          Arrays.setAll(rows[band], t -> StrictMath.pow(Math.max(0, envelope[t]), exponent));
        });
    return rows;
  }

  /** The strikes after annealing. */
  List<Strike> improve(List<Strike> first, RunLog log) {
    var drawn = new ArrayList<>(first);
    drawn.forEach(strike -> add(strike, 1));
    double present = value();
    int moves = Math.min(MOST_MOVES, MOVES_PER_EVALUATION * problem.effort());
    for (int move = 0; move < moves; move++) {
      double done = (double) move / moves;
      log.preparing(done, "placing strikes");
      int index = random.nextInt(drawn.size());
      Strike old = drawn.get(index);
      Strike moved = moved(old, done);
      add(old, -1);
      add(moved, 1);
      double value = value();
      if (value < present * (1 + random.exponential(HEAT * (1 - done) * (1 - done)))) {
        present = value;
        drawn.set(index, moved);
      } else {
        add(moved, -1);
        add(old, 1);
      }
    }
    return drawn;
  }

  /** A leap, a nudge in time, or a nudge in level. Leaps grow rarer as the work goes on. */
  private Strike moved(Strike old, double done) {
    if (random.uniform() < 0.5 * (1 - done)) {
      int kind = random.uniform() < 0.3 ? strikes.kindAt(random.uniform()) : old.kind();
      return new Strike(kind, random.uniform(), strikes.spread() * random.gaussian());
    }
    if (random.uniform() < 0.6) {
      double time =
          old.time() + random.exponential(0.12) * random.gaussian() / problem.grid().seconds();
      return new Strike(old.kind(), time - Math.floor(time), old.logGain());
    }
    double limit = 3 * strikes.spread();
    return new Strike(
        old.kind(),
        old.time(),
        Math.max(
            -limit, Math.min(limit, old.logGain() + 0.7 * strikes.spread() * random.gaussian())));
  }

  private void add(Strike strike, int sign) {
    double factor = sign * Exponential.of(2 * strike.logGain());
    int start = Math.floorMod(Math.round(strike.time() * frames) - lead, frames);
    for (int band = 0; band < powers.length; band++) {
      double[] template = templates[strike.kind()][band];
      double[] sum = powers[band];
      int straight = Math.min(template.length, frames - start);
      for (int t = 0; t < straight; t++) {
        sum[start + t] += factor * template[t];
      }
      for (int t = straight; t < template.length; t++) {
        sum[t - straight] += factor * template[t];
      }
    }
  }

  private double value() {
    workers.forEach(
        powers.length,
        band -> {
          for (int t = 0; t < frames; t++) {
            envelopes[band][t] =
                compress.apply(Math.abs(powers[band][t]) + background[band][t] + 1e-30);
          }
          space.setEnvelope(band, envelopes[band]);
          loss.prepare(band);
        });
    return loss.value(workers);
  }
}
