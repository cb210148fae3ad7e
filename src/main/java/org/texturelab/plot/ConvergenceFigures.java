package org.texturelab.plot;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.synthesis.Convergence;

/** Figures of how well a synthesis matches its texture. */
public final class ConvergenceFigures {
  private ConvergenceFigures() {}

  /** The final SNR of each class of statistic, under the verdict. */
  public static Figure snrs(Convergence convergence) {
    var snrs = convergence.allSnrs();
    var classes =
        Axis.categories(
            "Class of statistic",
            snrs.keySet().stream().map(ConvergenceFigures::shortName).toList());
    double[] places = IntStream.range(0, snrs.size()).asDoubleStream().toArray();
    double[] heights = snrs.values().stream().mapToDouble(Double::doubleValue).toArray();
    return Figure.of(
            classes,
            Axis.linear("SNR (dB)"),
            Series.bars("", places, heights),
            Series.horizontal("average", convergence.mean()))
        .title(convergence.toString())
        .size(800, 260);
  }

  /** Each class's SNR on the way, as the solver estimated it. */
  public static Figure history(Convergence convergence) {
    var steps = convergence.history();
    double[] evaluations = steps.stream().mapToDouble(Convergence.Step::evaluation).toArray();
    var series = new ArrayList<Series>();
    for (StatisticClass statistic : convergence.allSnrs().keySet()) {
      double[] snrs = convergence.history(statistic);
      series.add(Series.line(shortName(statistic), evaluations, snrs).inTurn(series.size()));
    }
    return Figure.of(Axis.linear("Evaluations"), Axis.linear("Estimated SNR (dB)"), series)
        .size(800, 300);
  }

  /** The final SNRs, above their history if there is one. */
  public static Figure overview(Convergence convergence) {
    return convergence.history().size() < 2
        ? snrs(convergence)
        : Figure.column(snrs(convergence), history(convergence));
  }

  /** Short enough for a tick: "skew", "C1". */
  private static String shortName(StatisticClass statistic) {
    return statistic instanceof Statistic ours && ours.label().endsWith(ours.name())
        ? ours.name()
        : statistic.key();
  }
}
