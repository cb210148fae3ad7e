package org.texturelab.synthesis.internal.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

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
      SynthesisOptions.seconds(1).only(Statistic.VARIANCE).problem(target, workers);
  private final WaveformLoss loss =
      new WaveformLoss(problem, JointMethod.bands(problem, workers), workers);

  private double valueOf(WaveformLoss measured) {
    double[] noise = Carrier.matched(problem, workers);
    return measured
        .in(new BinCoordinates(problem.grid(), noise, workers))
        .evaluate(new double[noise.length], new double[noise.length]);
  }

  private static Snrs varianceAt(double snr) {
    return new Snrs(Map.of(Statistic.VARIANCE, snr, Statistic.MEAN, 60.0));
  }

  @Test
  void aClassGainsTheWeightThatItLacksAndKeepsItWhenMoreAreImposed() {
    double plain = valueOf(loss);
    loss.rebalance(varianceAt(23));
    assertThat(valueOf(loss)).isCloseTo(10 * plain, withinPercentage(0.01));
    assertThat(valueOf(loss.widened(problem))).isCloseTo(10 * plain, withinPercentage(0.01));
  }

  @Test
  void aClassThatDidNotMoveGainsNoMore() {
    loss.rebalance(varianceAt(23));
    double once = valueOf(loss);
    loss.rebalance(varianceAt(23.05));
    assertThat(valueOf(loss)).isEqualTo(once);
    loss.rebalance(varianceAt(24));
    assertThat(valueOf(loss)).isGreaterThan(2 * once);
  }
}
