package org.texturelab.synthesis;

import org.texturelab.dsp.Fft;
import org.texturelab.cochlea.HilbertBand;
import java.util.List;
import org.texturelab.runtime.Progress;
import java.util.stream.Stream;
import org.texturelab.texture.Texture;
import org.texturelab.runtime.Workers;
import org.texturelab.benchmark.Timing;

/**
 * The seconds that one evaluation of the joint loss takes for 5 s on one thread, and those that the
 * transforms of its bands and envelopes take alone. The smaller ones of C2 are not counted.
 */
public record EvaluationCost(double evaluation, double transforms) {
  private static final int RUNS = 41;

  /** Times the two in turn, so that a busy spell slows both. */
  public static EvaluationCost of(Texture texture) {
    var target = new Target(texture.statistics(), texture.residual(), texture.fineSpectrum(), 1);
    try (var workers = Workers.of(1);
        var progress = Progress.start("timing")) {
      var job = new Job(target, SynthesisOptions.seconds(5), workers, progress);
      List<HilbertBand> bands = JointMethod.bands(job);
      var loss = new WaveformLoss(job, bands);
      double[] unknowns = loss.unknowns(Carrier.matched(job));
      double[] gradient = new double[unknowns.length];
      double[][] buffers = bands.stream().map(band -> new double[2 * band.size()]).toArray(double[][]::new);
      double[] whole = new double[RUNS];
      double[] bare = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        whole[run] = Timing.once(() -> loss.evaluate(unknowns, gradient));
        bare[run] = Timing.once(() -> Stream.of(buffers).forEach(buffer -> transform(buffer, job.grid.frames())));
      }
      return new EvaluationCost(Timing.median(whole), Timing.median(bare));
    }
  }

  private static void transform(double[] buffer, int frames) {
    int size = buffer.length / 2;
    Fft.complexBackward(buffer, size);
    Fft.realForward(buffer, size);
    Fft.realBackward(buffer, frames);
    Fft.realForward(buffer, frames);
    Fft.realBackward(buffer, size);
    Fft.complexForward(buffer, size);
  }
}
