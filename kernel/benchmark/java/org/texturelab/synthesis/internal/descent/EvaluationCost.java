package org.texturelab.synthesis.internal.descent;

import java.util.List;
import java.util.stream.Stream;
import org.texturelab.benchmark.Timing;
import org.texturelab.cochlea.HilbertBand;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.dsp.Fft;
import org.texturelab.runtime.Workers;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.texture.Texture;

/**
 * The seconds that one evaluation of the joint loss takes for 5 s on one thread, and those that the
 * transforms of its bands, its envelopes and their octaves take alone.
 */
public record EvaluationCost(double evaluation, double transforms) {
  private static final int RUNS = 41;

  /** Times the two in turn, so that a busy spell slows both. */
  public static EvaluationCost of(Texture texture) {
    var target = new Target(texture.statistics(), texture.residual(), texture.fineSpectrum(), 1);
    try (var workers = Workers.of(1)) {
      var problem = SynthesisOptions.seconds(5).problem(target, workers);
      List<HilbertBand> bands = JointMethod.bands(problem);
      var coordinates =
          new BinCoordinates(problem.grid(), Carrier.matched(problem, workers), workers);
      var loss = new WaveformLoss(problem, bands, workers).in(coordinates);
      double[] unknowns = new double[coordinates.size()];
      double[] gradient = new double[unknowns.length];
      double[][] buffers =
          bands.stream().map(band -> new double[2 * band.size()]).toArray(double[][]::new);
      // As C2 sizes them: for each pair of octaves, by the width of the faster.
      int[] octaves =
          ModulationBank.octaves(texture.settings()).filters(problem.grid()).stream()
              .skip(1)
              .mapToInt(
                  filter ->
                      Math.min(
                          problem.grid().frames(),
                          Fft.powerOfTwo((int) Math.ceil(1.6 * filter.width()))))
              .toArray();
      double[] whole = new double[RUNS];
      double[] bare = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        whole[run] = Timing.once(() -> loss.evaluate(unknowns, gradient));
        bare[run] =
            Timing.once(
                () ->
                    Stream.of(buffers)
                        .forEach(buffer -> transform(buffer, problem.grid().frames(), octaves)));
      }
      return new EvaluationCost(Timing.median(whole), Timing.median(bare));
    }
  }

  private static void transform(double[] buffer, int frames, int[] octaves) {
    int size = buffer.length / 2;
    Fft.complexBackward(buffer, size);
    Fft.realForward(buffer, size);
    Fft.realBackward(buffer, frames);
    for (int points : octaves) {
      Fft.complexBackward(buffer, points);
      Fft.complexBackward(buffer, points);
      Fft.complexForward(buffer, points);
      Fft.complexForward(buffer, points);
    }
    Fft.realForward(buffer, frames);
    Fft.realBackward(buffer, size);
    Fft.complexForward(buffer, size);
  }
}
