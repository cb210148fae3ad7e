package org.texturelab.listening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.plot.Axis;
import org.texturelab.plot.AxisScale;
import org.texturelab.plot.Figure;
import org.texturelab.plot.Series;
import org.texturelab.runtime.Require;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * The listeners' tracks on a staircase. A listener's threshold is the mean level at which the track
 * turned, over an even number of turns after the first two.
 */
public final class Staircase {
  private static final int FIRST_TURNS = 2;

  private final List<Answer> answers;
  private final AxisScale scale;
  private final List<List<Answer>> tracks;

  Staircase(List<Answer> answers, AxisScale scale) {
    this.answers = answers;
    this.scale = scale;
    if (scale == AxisScale.LOG) {
      answers.forEach(answer -> Require.positive("On a log scale, a level", answer.level()));
    }
    tracks =
        Groups.of(answers, Answer::sitting).values().stream()
            .map(track -> track.stream().sorted(Comparator.comparingInt(Answer::trial)).toList())
            .toList();
  }

  /** On the scale, or NaN with too few turns. */
  private double threshold(List<Answer> track) {
    double[] levels =
        track.stream()
            .mapToDouble(
                answer -> scale == AxisScale.LOG ? StrictMath.log(answer.level()) : answer.level())
            .toArray();
    var turns = new ArrayList<Double>();
    double direction = 0;
    for (int i = 1; i < levels.length; i++) {
      double step = Math.signum(levels[i] - levels[i - 1]);
      if (step * direction < 0) {
        turns.add(levels[i - 1]);
      }
      direction = step == 0 ? direction : step;
    }
    return turns.stream()
        .skip(FIRST_TURNS + turns.size() % 2)
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(Double.NaN);
  }

  private double level(double onScale) {
    return scale == AxisScale.LOG ? StrictMath.exp(onScale) : onScale;
  }

  /**
   * The mean of the listeners' thresholds. One whose track turned fewer than four times has none,
   * and is left out.
   */
  public Estimate threshold() {
    List<double[]> each =
        tracks.stream()
            .map(track -> new double[] {threshold(track), 1})
            .filter(one -> !Double.isNaN(one[0]))
            .toList();
    return each.isEmpty()
        ? new Estimate(Double.NaN, Double.NaN, Double.NaN)
        : Resampling.of(each, sum -> level(sum[0] / sum[1]));
  }

  /** A row for each listener: listener and threshold. */
  public Table table() {
    return AnswerTables.labelled(
        answers,
        Table.create(
            "Thresholds",
            StringColumn.create("listener", tracks.stream().map(track -> track.get(0).listener())),
            DoubleColumn.create(
                "threshold", tracks.stream().mapToDouble(track -> level(threshold(track))))));
  }

  /** Each listener's level by trial, with a line at the threshold. */
  public Figure figure() {
    var series = new ArrayList<Series>();
    for (List<Answer> track : tracks) {
      double[] trials = IntStream.rangeClosed(1, track.size()).asDoubleStream().toArray();
      series.add(
          Series.line("", trials, track.stream().mapToDouble(Answer::level).toArray())
              .opacity(0.7));
    }
    series.add(Series.horizontal("threshold", threshold().value()).width(2));
    return Figure.of(
            Axis.linear("Trial"),
            Axis.of("Level" + Answers.simulationLabel(answers), scale),
            series)
        .title(toString());
  }

  @Override
  public String toString() {
    return "Staircase threshold "
        + threshold()
        + ", "
        + Answers.countOfListeners(answers)
        + Answers.simulationLabel(answers);
  }
}
