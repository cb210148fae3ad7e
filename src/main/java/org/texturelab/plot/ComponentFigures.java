package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;
import org.texturelab.explore.PrincipalComponents;
import org.texturelab.explore.TextureCurve;
import org.texturelab.explore.Variable;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;

/** Figures of principal components, after Figures 12 to 15 of Saulnier (2013). */
public final class ComponentFigures {
  /** More rays than this would paint over each other, so only their tips are drawn. */
  private static final int MOST_RAYS = 200;

  private static final int CURVE_STEPS = 80;
  private static final int BLACK = 6;

  private ComponentFigures() {}

  /** The biplot of the first two components. */
  public static Figure biplot(PrincipalComponents components) {
    return draw(components, 0, 1, List.of());
  }

  /**
   * The textures as labelled points on two components, counted from 0, and the variables' loadings
   * as rays, coloured by class. All rays share one factor, which fits them among the points.
   */
  public static Figure biplot(PrincipalComponents components, int across, int up) {
    Require.between("The component across", across, 0, components.count() - 1);
    Require.between("The component upwards", up, 0, components.count() - 1);
    return draw(components, across, up, List.of());
  }

  /** The biplot of the first two components, with a fitted curve. */
  public static Figure biplot(TextureCurve curve) {
    List<double[]> points =
        Arrays.stream(curve.steps(CURVE_STEPS))
            .mapToObj(value -> Arrays.copyOf(curve.point(value), 2))
            .toList();
    Series path =
        Series.line(
            "fit by " + curve.parameter(),
            points.stream().mapToDouble(point -> point[0]).toArray(),
            points.stream().mapToDouble(point -> point[1]).toArray());
    return draw(curve.components(), 0, 1, List.of(path.reference()));
  }

  /** Each component's share of the variance, and their running sum. */
  public static Figure explained(PrincipalComponents components) {
    int count = components.count();
    double[] places = IntStream.range(0, count).asDoubleStream().toArray();
    return Figure.of(
            Axis.categories(
                "Component", IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList()),
            Axis.linear("Variance explained (%)").range(0, 105),
            Series.bars("each", places, Vectors.scale(components.explained(), 100)),
            Series.markedLine(
                "together",
                places,
                IntStream.rangeClosed(1, count)
                    .mapToDouble(k -> 100 * components.explainedBy(k))
                    .toArray()))
        .title(title(components));
  }

  private static Figure draw(
      PrincipalComponents components, int across, int up, List<Series> paths) {
    // Two textures have one component only, and so lie on a horizontal line.
    boolean level = up >= components.count();
    double[] x = components.scores(across);
    double[] y = level ? new double[x.length] : components.scores(up);
    double[] rayX = components.loadings(across);
    double[] rayY = level ? new double[rayX.length] : components.loadings(up);
    double factor =
        0.8
            * Math.min(
                Vectors.peak(x) / Vectors.peak(rayX),
                level ? Double.MAX_VALUE : 1.5 * Vectors.peak(y) / Vectors.peak(rayY));
    var series =
        rays(components.variables(), Vectors.scale(rayX, factor), Vectors.scale(rayY, factor));
    series.addAll(paths);
    series.add(
        Series.markers("", x, y)
            .colour(BLACK)
            .labelled(components.statistics().stream().map(Statistics::name).toList()));
    return Figure.of(axis(components, across), axis(components, up), series)
        .title(title(components))
        .size(640, 460);
  }

  private static List<Series> rays(List<Variable> variables, double[] x, double[] y) {
    var series = new ArrayList<Series>();
    for (Statistic statistic : variables.stream().map(Variable::statistic).distinct().toList()) {
      int[] own =
          IntStream.range(0, x.length)
              .filter(i -> variables.get(i).statistic() == statistic)
              .toArray();
      double from = variables.size() > MOST_RAYS ? 0.93 : 0;
      int colour = series.size() < BLACK ? series.size() : series.size() + 1;
      series.add(
          Series.line(statistic.label(), strokes(x, own, from), strokes(y, own, from))
              .colour(colour));
    }
    return series;
  }

  /** One coordinate of strokes from a fraction of the way to each tip, with gaps between them. */
  private static double[] strokes(double[] tips, int[] chosen, double from) {
    return Arrays.stream(chosen)
        .mapToObj(i -> new double[] {from * tips[i], tips[i], Double.NaN})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static Axis axis(PrincipalComponents components, int component) {
    double share = component < components.count() ? components.explained()[component] : 0;
    return Axis.linear(
        "Component "
            + (component + 1)
            + " ("
            + Numbers.fixed(100 * share, 1)
            + "% of the variance)");
  }

  private static String title(PrincipalComponents components) {
    return components.variables().size()
        + " statistics of "
        + components.statistics().size()
        + " textures";
  }
}
