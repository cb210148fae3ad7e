package org.texturelab.listening;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.texturelab.plot.Axis;
import org.texturelab.plot.Figure;
import org.texturelab.plot.Series;

/** Answers by sound and condition: boxes for ratings, and intervals for proportions. */
final class AnswerFigures {
  private static final int MARKS_IN_A_ROW = 28;
  private static final int SOUNDS_IN_A_ROW = 7;
  private static final double GROUP_WIDTH = 0.8;
  private static final double WIDEST_MARK = 0.16;
  private static final int BLACK = 6;

  /** Where one condition of one sound is drawn, and how. */
  private record Place(String name, int colour, double x, double halfWidth) {}

  private AnswerFigures() {}

  static Figure of(List<Answer> answers) {
    Figure[] figures =
        Arrays.stream(Procedure.values())
            .map(procedure -> Groups.ofProcedure(answers, procedure))
            .filter(some -> !some.isEmpty())
            .map(AnswerFigures::ofOneDesign)
            .toArray(Figure[]::new);
    return figures.length == 1 ? figures[0] : Figure.column(figures);
  }

  private static Figure ofOneDesign(List<Answer> answers) {
    Procedure procedure = answers.get(0).procedure();
    if (procedure == Procedure.TRIALS) {
      List<List<Answer>> groups = Groups.byCondition(answers);
      return Figure.of(
              Axis.categories(
                  "Condition", groups.stream().map(group -> name(group.get(0))).toList()),
              valueAxis(procedure, answers),
              bars(
                  "",
                  IntStream.range(0, groups.size()).asDoubleStream().toArray(),
                  groups.stream().map(Resampling::proportion).toList()))
          .title(title(answers));
    }
    List<String> conditions =
        Groups.byCondition(answers).stream().map(group -> name(group.get(0))).toList();
    var sounds =
        procedure == Procedure.RATING
            ? List.copyOf(Groups.bySound(answers).entrySet())
            : Groups.bySoundAndPooled(answers);
    int most = Math.max(1, Math.min(SOUNDS_IN_A_ROW, MARKS_IN_A_ROW / conditions.size()));
    int rows = (sounds.size() + most - 1) / most;
    var panels = new Figure[rows];
    for (int row = 0; row < rows; row++) {
      var some = sounds.subList(row * sounds.size() / rows, (row + 1) * sounds.size() / rows);
      panels[row] = panel(some, conditions, valueAxis(procedure, answers), procedure);
    }
    return (rows == 1 ? panels[0] : Figure.column(panels)).title(title(answers));
  }

  private static String title(List<Answer> answers) {
    String title =
        switch (answers.get(0).procedure()) {
          case RATING -> "Realism ratings";
          case CHOICE -> "Choices, with 95% intervals";
          case IDENTIFICATION -> "Identification, with 95% intervals";
          case TRIALS -> "Right answers, with 95% intervals";
        };
    return title + ", " + Answers.countOfListeners(answers) + Answers.simulationLabel(answers);
  }

  /** The label of a simulation is on the axis too, where a new title does not remove it. */
  private static Axis valueAxis(Procedure procedure, List<Answer> answers) {
    String label = Answers.simulationLabel(answers);
    return switch (procedure) {
      case RATING -> Axis.linear("Realism, 1 to 7" + label).range(0.7, 7.3);
      case CHOICE -> Axis.linear("Proportion chosen" + label).range(-0.04, 1.04);
      case IDENTIFICATION, TRIALS -> Axis.linear("Proportion correct" + label).range(-0.04, 1.04);
    };
  }

  private static Figure panel(
      List<Map.Entry<String, List<Answer>>> sounds,
      List<String> conditions,
      Axis y,
      Procedure procedure) {
    var series = new ArrayList<Series>();
    var inLegend = new HashSet<String>();
    double step = Math.min(WIDEST_MARK, GROUP_WIDTH / conditions.size());
    for (int sound = 0; sound < sounds.size(); sound++) {
      for (List<Answer> group : Groups.byCondition(sounds.get(sound).getValue())) {
        String name = name(group.get(0));
        int index = conditions.indexOf(name);
        var place =
            new Place(
                inLegend.add(name) ? name : "",
                index,
                sound + step * (index - (conditions.size() - 1) / 2.0),
                0.38 * step);
        series.addAll(
            procedure == Procedure.RATING
                ? box(Box.of(Groups.scores(group)), place)
                : List.of(
                    bars(place.name, new double[] {place.x}, List.of(Resampling.proportion(group)))
                        .colour(place.colour)));
      }
    }
    if (procedure == Procedure.CHOICE) {
      series.add(Series.horizontal("chance", 0.5));
    } else if (procedure == Procedure.IDENTIFICATION) {
      series.add(Series.horizontal("chance among five names", 1.0 / Design.NAMES_OFFERED));
    }
    return Figure.of(
            Axis.categories("Sound", sounds.stream().map(Map.Entry::getKey).toList()), y, series)
        .size(720, 340);
  }

  private static String name(Answer answer) {
    return answer.other().isEmpty()
        ? answer.condition()
        : answer.condition() + " over " + answer.other();
  }

  private static List<Series> box(Box box, Place at) {
    double left = at.x - at.halfWidth;
    double right = at.x + at.halfWidth;
    double bottom = box.lowerQuartile();
    double top = box.upperQuartile();
    double[] outliers = box.outliers().stream().mapToDouble(value -> value).toArray();
    return List.of(
        Series.band(
                at.name,
                new double[] {left, right},
                new double[] {bottom, bottom},
                new double[] {top, top})
            .colour(at.colour),
        strokes(
            at.colour,
            List.of(
                upright(left, bottom, top), upright(right, bottom, top),
                level(at.x, at.halfWidth, bottom), level(at.x, at.halfWidth, top),
                upright(at.x, box.low(), bottom), upright(at.x, top, box.high()),
                level(at.x, at.halfWidth / 2, box.low()),
                    level(at.x, at.halfWidth / 2, box.high()))),
        strokes(BLACK, List.of(level(at.x, at.halfWidth, box.median()))),
        Series.markers("", Arrays.stream(outliers).map(value -> at.x).toArray(), outliers)
            .colour(at.colour));
  }

  static Series bars(String name, double[] x, List<Estimate> estimates) {
    return Series.errorBars(
        name,
        x,
        estimates.stream().mapToDouble(Estimate::value).toArray(),
        estimates.stream().mapToDouble(Estimate::low).toArray(),
        estimates.stream().mapToDouble(Estimate::high).toArray());
  }

  private static Line2D upright(double x, double from, double to) {
    return new Line2D.Double(x, from, x, to);
  }

  private static Line2D level(double x, double halfWidth, double y) {
    return new Line2D.Double(x - halfWidth, y, x + halfWidth, y);
  }

  /** Separate strokes as one series, with a gap after each. */
  private static Series strokes(int colour, List<Line2D> lines) {
    double[] x =
        lines.stream()
            .flatMapToDouble(line -> DoubleStream.of(line.getX1(), line.getX2(), line.getX2()))
            .toArray();
    double[] y =
        lines.stream()
            .flatMapToDouble(line -> DoubleStream.of(line.getY1(), line.getY2(), Double.NaN))
            .toArray();
    return Series.line("", x, y).colour(colour);
  }
}
