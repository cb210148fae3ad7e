package org.texturelab.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.explore.Distance;
import org.texturelab.explore.Distances;
import org.texturelab.statistics.Statistic;

/** Figures of the distances between textures. */
public final class DistanceFigures {
  private static final int CELL = 24;

  private DistanceFigures() {}

  /** A bar for each class, with a line at the overall distance and one at 1. */
  public static Figure byClass(Distance distance) {
    List<String> keys = distance.byClass().keySet().stream().map(Statistic::key).toList();
    double[] heights = distance.byClass().values().stream().mapToDouble(d -> d).toArray();
    return Figure.of(
            Axis.categories("Class of statistics", keys),
            Axis.linear("Distance"),
            Series.bars("", places(keys.size()), heights),
            Series.horizontal("overall", distance.overall()).colour(1),
            Series.horizontal("two excerpts of a steady sound", 1))
        .title(distance.toString())
        .size(760, 320);
  }

  /**
   * The matrix, with the first texture at the top left, and each row's nearest neighbour marked.
   */
  public static Figure matrix(Distances distances) {
    int count = distances.names().size();
    double[][] matrix = distances.matrix();
    double[][] cells = new double[count][count];
    double[] nearest = new double[count];
    var rows = new ArrayList<String>();
    var columns = new ArrayList<String>();
    for (int y = 0; y < count; y++) {
      int texture = count - 1 - y;
      rows.add(distances.names().get(texture) + "  " + texture);
      columns.add(Integer.toString(y));
      nearest[y] = distances.nearest(texture);
      for (int x = 0; x < count; x++) {
        cells[x][y] = matrix[texture][x];
      }
    }
    int side = Math.max(260, Math.min(1500, CELL * count));
    int longest = rows.stream().mapToInt(String::length).max().orElseThrow();
    return Figure.of(
            Axis.categories("Texture", columns),
            Axis.categories("", rows),
            HeatMap.of("Distance", places(count), places(count), cells))
        .with(Series.markers("", nearest, places(count)).colour(1))
        .title("Distances, with each row's nearest marked")
        .size(side + 110 + 7 * Math.min(60, longest), side + 80);
  }

  private static double[] places(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }
}
