package org.texturelab.synthesis.internal.descent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.Workers;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.start.Carrier;

class WaveformLossTest {
  private final Workers workers = Workers.of(1);
  private final Target target =
      new Target(Statistics.of(Examples.fire(1.5, 1)), ResidualModel.pink(), Optional.empty(), 0.1);
  private final Problem problem =
      SynthesisOptions.seconds(1).only(Statistic.VARIANCE, Statistic.MEAN).problem(target, workers);
  private final WaveformLoss loss =
      new WaveformLoss(problem, JointMethod.bands(problem, workers), workers);

  private double valueOf(WaveformLoss measured) {
    double[] noise = Carrier.matched(problem, workers);
    return measured
        .in(new Bins(noise))
        .evaluate(new double[noise.length], new double[noise.length]);
  }

  private static Snrs lagging(Statistic statistic) {
    return new Snrs(Map.of(statistic, 3.0, Statistic.C, 60.0, Statistic.C1, 60.0));
  }

  @Test
  void aClassThatLagsGainsWeightUntilItIsNearlyAllOfTheLoss() {
    double plain = valueOf(loss);
    loss.rebalance(lagging(Statistic.VARIANCE));
    double once = valueOf(loss);
    assertThat(once).isGreaterThan(2 * plain);
    loss.rebalance(lagging(Statistic.VARIANCE));
    assertThat(valueOf(loss)).isEqualTo(once);
  }
}
