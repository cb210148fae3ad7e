package org.texturelab.plot.internal.panel;

import java.util.List;
import java.util.stream.DoubleStream;
import org.texturelab.plot.internal.panel.PanelSeries.Kind;

/** The extent in y of the part of some series that a fitted horizontal axis shows. */
final class VisibleRange {
  private VisibleRange() {}

  /** Of the signal in view; if there is none, of whatever is in view; or else of everything. */
  static Range of(List<PanelSeries> series, PanelAxis x, Scale scale) {
    Range signal = Range.EMPTY;
    Range visible = Range.EMPTY;
    Range all = Range.EMPTY;
    Range always = Range.EMPTY;
    for (PanelSeries one : series) {
      Range whole = Range.of(one.y(), scale);
      if (one.kind() == Kind.HORIZONTAL) {
        always = always.union(whole);
      } else {
        signal = signal.union(within(one, one.signal(), x, scale));
        visible = signal.isEmpty() ? visible.union(within(one, one.y(), x, scale)) : visible;
        all = all.union(whole);
      }
    }
    return always.union(!signal.isEmpty() ? signal : !visible.isEmpty() ? visible : all);
  }

  /** Of the points in view, and of the places where a line crosses the axis's ends. */
  private static Range within(PanelSeries series, double[] y, PanelAxis axis, Scale scale) {
    double[] x = series.x();
    double[] ends = {axis.limits().min(), axis.limits().max()};
    boolean joined = series.kind() != Kind.MARKERS && series.kind() != Kind.BARS;
    var placing = axis.placing();
    var seen = DoubleStream.builder();
    for (int i = 0; i < x.length; i++) {
      if (x[i] >= ends[0] && x[i] <= ends[1]) {
        seen.add(y[i]);
      }
      for (int end = 0; joined && i > 0 && end < 2; end++) {
        if ((x[i - 1] < ends[end]) != (x[i] < ends[end])) {
          double from = placing.applyAsDouble(x[i - 1]);
          double share = (end - from) / (placing.applyAsDouble(x[i]) - from);
          double start = scale.warp(y[i - 1]);
          seen.add(scale.unwarp(start + share * (scale.warp(y[i]) - start)));
        }
      }
    }
    return Range.of(seen.build().toArray(), scale);
  }
}
