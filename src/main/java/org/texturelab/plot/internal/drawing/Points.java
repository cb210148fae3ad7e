package org.texturelab.plot.internal.drawing;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.plot.internal.panel.Scale;

/** The points that XChart is to join or mark. A y of NaN is a gap. */
final class Points {
  // Java2D and viewers lose precision on coordinates far outside the picture.
  private static final double FAR = 1e5;
  private static final double COLUMNS_PER_PIXEL = 2;
  private static final double BAR_FILL = 0.8;
  private static final double HALF_CAP = 3;
  private static final double ARROW_HEAD = 7;

  private double[] x;
  private double[] y;
  private int size;

  Points(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    this.size = x.length;
  }

  private Points() {
    this(new double[0], new double[0]);
  }

  /** The outline of one of a fitted panel's series, in the axes' units. */
  static Points of(Panel panel, int index) {
    PanelSeries series = panel.series().get(index);
    Range across = panel.x().limits();
    Range up = panel.y().limits();
    return switch (series.kind()) {
      case HORIZONTAL ->
          new Points(
              new double[] {across.min(), across.max()},
              new double[] {series.y()[0], series.y()[0]});
      case VERTICAL ->
          new Points(
              new double[] {series.x()[0], series.x()[0]}, new double[] {up.min(), up.max()});
      case SPAN ->
          new Points(
              new double[] {series.x()[0], series.x()[0], series.x()[1], series.x()[1]},
              new double[] {up.min(), up.max(), up.max(), up.min()});
      case BARS -> bars(panel, index);
      case TEXT -> new Points();
      default -> new Points(series.x(), series.y());
    };
  }

  private static Points bars(Panel panel, int index) {
    PanelSeries series = panel.series().get(index);
    Predicate<PanelSeries> isBars = one -> one.kind() == PanelSeries.Kind.BARS;
    long groups = panel.series().stream().filter(isBars).count();
    long rank = panel.series().stream().limit(index).filter(isBars).count();
    Scale scale = panel.x().scale();
    double[] at =
        Arrays.stream(series.x())
            .map(scale::warp)
            .filter(Double::isFinite)
            .distinct()
            .sorted()
            .toArray();
    double width =
        BAR_FILL
            / groups
            * IntStream.range(1, at.length).mapToDouble(i -> at[i] - at[i - 1]).min().orElse(1);
    double base = panel.y().scale() == Scale.LOG ? panel.y().limits().min() : 0;
    var outline = new Points();
    for (int i = 0; i < series.x().length; i++) {
      double left = scale.warp(series.x()[i]) + (rank - groups / 2.0) * width;
      if (Double.isFinite(left + series.y()[i])) {
        outline.add(scale.unwarp(left), base);
        outline.add(scale.unwarp(left), series.y()[i]);
        outline.add(scale.unwarp(left + width), series.y()[i]);
        outline.add(scale.unwarp(left + width), base);
      }
    }
    return outline;
  }

  int size() {
    return size;
  }

  double[] x() {
    return Arrays.copyOf(x, size);
  }

  double[] y() {
    return Arrays.copyOf(y, size);
  }

  /**
   * In pixels from the plot's lower left. What has no place is a gap, or in an outline is far
   * below.
   */
  Points placed(Panel panel, int width, int height, boolean outline) {
    var across = panel.x().placing();
    var up = panel.y().placing();
    var placed = new Points(new double[size], new double[size]);
    for (int i = 0; i < size; i++) {
      double px = width * across.applyAsDouble(x[i]);
      double py = height * up.applyAsDouble(y[i]);
      boolean gap = !outline && !Double.isFinite(px + py);
      placed.x[i] = outline || Double.isFinite(px) ? near(px) : 0;
      placed.y[i] = gap ? Double.NaN : near(py);
    }
    return placed;
  }

  /** Also rounds, far below what shows, to keep vector files short. */
  private static double near(double pixels) {
    return Double.isNaN(pixels) ? -FAR : Math.rint(64 * Math.max(-FAR, Math.min(FAR, pixels))) / 64;
  }

  /**
   * Of each run of points within half a pixel's width, only the lowest and the highest, in order.
   */
  Points thinned(int width) {
    var kept = new Points();
    int end;
    for (int start = 0; start < size; start = end) {
      int low = start;
      int high = start;
      long column = column(start, width);
      for (end = start + 1; end < size && column(end, width) == column; end++) {
        low = y[end] < y[low] ? end : low;
        high = y[end] > y[high] ? end : high;
      }
      // Off the plot's sides, the ends of a run are what meets the visible line.
      boolean outside = x[start] < 0 || x[start] > width;
      int first = outside ? start : Math.min(low, high);
      int last = outside ? end - 1 : Math.max(low, high);
      kept.add(x[first], y[first]);
      if (last != first) {
        kept.add(x[last], y[last]);
      }
    }
    return kept;
  }

  private long column(int i, int width) {
    if (Double.isNaN(y[i])) {
      return Long.MIN_VALUE;
    }
    return x[i] < 0 ? -1 : x[i] > width ? Long.MAX_VALUE : (long) (x[i] * COLUMNS_PER_PIXEL);
  }

  /** The line cut into dashes, with these lengths in pixels. */
  Points dashed(double on, double off) {
    var cut = new Points();
    cut.add(x[0], y[0]);
    boolean drawing = true;
    double left = on;
    for (int i = 1; i < size; i++) {
      double dx = x[i] - x[i - 1];
      double dy = y[i] - y[i - 1];
      double length = Math.sqrt(dx * dx + dy * dy);
      double done = 0;
      while (length - done > left) {
        done += left;
        double px = x[i - 1] + dx * done / length;
        cut.add(px, y[i - 1] + dy * done / length);
        if (drawing) {
          cut.add(px, Double.NaN);
        }
        drawing = !drawing;
        left = Math.max(1, drawing ? on : off);
      }
      left -= Double.isNaN(length) ? 0 : length - done;
      if (drawing) {
        cut.add(x[i], y[i]);
      }
    }
    return cut;
  }

  /** Of error bars, the values alone. */
  Points values() {
    var values = new Points();
    IntStream.range(0, size / 4).forEach(i -> values.add(x[4 * i + 1], y[4 * i + 1]));
    return values;
  }

  /** Error bars in pixels, as lines with a cap at each end, where their data have both ends. */
  Points capped(Points data) {
    var lines = new Points();
    for (int i = 0; i < size; i += 4) {
      if (Double.isNaN(data.y[i] + data.y[i + 2])) {
        continue;
      }
      lines.stroke(x[i], y[i], x[i], y[i + 2]);
      lines.stroke(x[i] - HALF_CAP, y[i], x[i] + HALF_CAP, y[i]);
      lines.stroke(x[i] - HALF_CAP, y[i + 2], x[i] + HALF_CAP, y[i + 2]);
    }
    return lines;
  }

  /** The two barbs at the end of a line in pixels. */
  Points arrowHead() {
    var barbs = new Points();
    double back = StrictMath.atan2(y[0] - y[1], x[0] - x[1]);
    for (double angle : new double[] {back - Math.PI / 8, back + Math.PI / 8}) {
      if (Double.isFinite(angle)) {
        barbs.stroke(
            x[1],
            y[1],
            near(x[1] + ARROW_HEAD * StrictMath.cos(angle)),
            near(y[1] + ARROW_HEAD * StrictMath.sin(angle)));
      }
    }
    return barbs;
  }

  private void stroke(double fromX, double fromY, double toX, double toY) {
    add(fromX, fromY);
    add(toX, toY);
    add(toX, Double.NaN);
  }

  private void add(double px, double py) {
    if (size == x.length) {
      x = Arrays.copyOf(x, 2 * size + 16);
      y = Arrays.copyOf(y, 2 * size + 16);
    }
    x[size] = px;
    y[size++] = py;
  }
}
