package org.texturelab.listening;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.plot.Axis;
import org.texturelab.plot.AxisScale;
import org.texturelab.plot.Figure;
import org.texturelab.plot.Series;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;

/**
 * A logistic curve through the share of right answers at each level, fitted to all listeners by
 * maximum likelihood. It rises from chance to 99%, which allows for lapses.
 */
public final class Psychometric {
  private static final double LAPSES = 0.01;

  /**
   * A weak prior on both parameters keeps them finite when the answers jump from wrong to right.
   */
  private static final double PRIOR = 1e-3;

  private static final int MOST_STEPS = 100;
  private static final int CURVE_POINTS = 200;

  private final List<Answer> answers;
  private final double chance;
  private final AxisScale scale;

  /** The levels that occur, rising, and their places from −1 to 1 on the scale. */
  private final double[] levels;

  private final double[] places;

  Psychometric(List<Answer> answers, double chance, AxisScale scale) {
    this.answers = answers;
    this.chance = Require.between("The share that is right by chance", chance, 0, 0.9);
    this.scale = scale;
    levels = answers.stream().mapToDouble(Answer::level).distinct().sorted().toArray();
    if (levels.length < 2 || scale == AxisScale.ERB || (scale == AxisScale.LOG && levels[0] <= 0)) {
      throw new TextureLabException(
          "A psychometric function needs two levels or more, on a linear scale, or on a log scale if all are above 0. These are "
              + Arrays.toString(levels)
              + ".");
    }
    double low = warp(levels[0]);
    places =
        Arrays.stream(levels)
            .map(level -> 2 * (warp(level) - low) / (warp(levels[levels.length - 1]) - low) - 1)
            .toArray();
  }

  private double warp(double level) {
    return scale == AxisScale.LOG ? StrictMath.log(level) : level;
  }

  private double level(double place) {
    double warped =
        warp(levels[0]) + (place + 1) / 2 * (warp(levels[levels.length - 1]) - warp(levels[0]));
    return scale == AxisScale.LOG ? StrictMath.exp(warped) : warped;
  }

  /** The level at which the curve is halfway up. */
  public Estimate threshold() {
    return threshold((chance + 1 - LAPSES) / 2);
  }

  /**
   * The level at which this share of the answers is right, such as 0.707 to compare with a
   * staircase.
   */
  public Estimate threshold(double share) {
    double height =
        (Require.between("The share of right answers", share, chance + 0.001, 0.989) - chance)
            / (1 - LAPSES - chance);
    return Resampling.of(
        answers,
        2 * levels.length,
        this::cell,
        counts -> {
          double[] line = fit(counts);
          return level((StrictMath.log(height / (1 - height)) - line[0]) / line[1]);
        });
  }

  private int cell(Answer answer) {
    return 2 * Arrays.binarySearch(levels, answer.level()) + (int) answer.score();
  }

  private double share(double[] line, double place) {
    return chance + (1 - LAPSES - chance) / (1 + StrictMath.exp(-line[0] - line[1] * place));
  }

  /**
   * The intercept and the slope of the logit, by Fisher's scoring, from the wrong and right answers
   * at each level.
   */
  private double[] fit(double[] counts) {
    double[] line = new double[2];
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] gradient = {-PRIOR * line[0], -PRIOR * line[1]};
      double[] information = {PRIOR, 0, PRIOR};
      for (int i = 0; i < places.length; i++) {
        double p = share(line, places[i]);
        double slope = (p - chance) * (1 - LAPSES - p) / (1 - LAPSES - chance);
        double weight = slope / Math.max(p * (1 - p), Double.MIN_NORMAL);
        double total = counts[2 * i] + counts[2 * i + 1];
        Vectors.addScaled(
            gradient, weight * (counts[2 * i + 1] - total * p), new double[] {1, places[i]});
        Vectors.addScaled(
            information,
            weight * slope * total,
            new double[] {1, places[i], places[i] * places[i]});
      }
      double determinant = information[0] * information[2] - information[1] * information[1];
      double[] change = {
        (information[2] * gradient[0] - information[1] * gradient[1]) / determinant,
        (information[0] * gradient[1] - information[1] * gradient[0]) / determinant
      };
      Vectors.addScaled(line, 1 / Math.max(1, Vectors.peak(change)), change);
      if (Vectors.peak(change) < 1e-6) {
        break;
      }
    }
    return line;
  }

  /** The share of right answers at each level, with its interval, under the curve. */
  public Figure figure() {
    double[] counts = new double[2 * levels.length];
    answers.forEach(answer -> counts[cell(answer)]++);
    double[] line = fit(counts);
    double[] along =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> 2.0 * i / CURVE_POINTS - 1)
            .toArray();
    List<Estimate> shares =
        new TreeMap<>(Groups.of(answers, Answer::level))
            .values().stream().map(Resampling::proportion).toList();
    return Figure.of(
            Axis.of("Level", scale),
            Axis.linear("Proportion correct" + Answers.simulationLabel(answers)).range(-0.04, 1.04),
            Series.line(
                "fit",
                Arrays.stream(along).map(this::level).toArray(),
                Arrays.stream(along).map(place -> share(line, place)).toArray()),
            AnswerFigures.bars("answers", levels, shares),
            Series.horizontal("chance", chance))
        .title(toString());
  }

  @Override
  public String toString() {
    return "Threshold "
        + threshold()
        + ", "
        + Answers.countOfListeners(answers)
        + Answers.simulationLabel(answers);
  }
}
