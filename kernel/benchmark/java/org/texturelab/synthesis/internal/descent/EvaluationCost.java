package org.texturelab.synthesis.internal.descent;

import java.util.stream.IntStream;
import org.texturelab.benchmark.Timing;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.internal.fast.FloatFft;
import org.texturelab.dsp.internal.fast.Precision;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.statistics.internal.papers.PhaseMeter;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.texture.Texture;

/**
 * The seconds that one evaluation of the joint loss takes for 5 s on one thread, and those that the
 * transforms of its bands, its envelopes and their octaves take alone.
 */
public record EvaluationCost(double evaluation, double transforms) {
  private static final int RUNS = 201;

  /** Two for the analytic signal and one for the envelope, there and back. */
  private static final int HALF_TRANSFORMS = 6;

  /** Times the two in turn, so that a busy spell slows both. */
  public static EvaluationCost of(Texture texture) {
    var target = new Target(texture.statistics(), texture.residual(), texture.fineSpectrum(), 1);
    try (var workers = Workers.of(1)) {
      var problem = SynthesisOptions.seconds(5).problem(target, workers);
      SolverBands bands = JointMethod.bands(problem, workers);
      Grid grid = problem.grid();
      var coordinates = new CellCoordinates(problem, Carrier.matched(problem, workers), workers);
      var loss = new WaveformLoss(problem, bands, workers).in(coordinates);
      double[] unknowns = new double[coordinates.size()];
      double[] gradient = new double[unknowns.length];
      float[][] parts = new float[2][grid.length()];
      double[] buffer = new double[2 * grid.frames()];
      int[] octaves = PhaseMeter.solverSizes(grid);
      double[] whole = new double[RUNS];
      double[] bare = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        whole[run] = Timing.once(() -> loss.evaluate(unknowns, gradient));
        bare[run] =
            Timing.once(
                () ->
                    IntStream.range(0, grid.bands())
                        .forEach(
                            band -> {
                              for (int i = 0; i < HALF_TRANSFORMS; i++) {
                                FloatFft.of(bands.get(band).size() / 2).forward(parts[0], parts[1]);
                              }
                              Precision.SINGLE.realBackward(buffer, grid.frames());
                              Precision.SINGLE.realForward(buffer, grid.frames());
                              for (int points : octaves) {
                                Precision.SINGLE.complexBackward(buffer, points);
                                Precision.SINGLE.complexForward(buffer, points);
                              }
                            }));
      }
      return new EvaluationCost(Timing.median(whole), Timing.median(bare));
    }
  }
}
