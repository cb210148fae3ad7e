package org.texturelab.plot.internal.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pair of axes, and what is drawn between them. */
public record Panel(
    PanelAxis x, PanelAxis y, List<PanelSeries> series, @Nullable PanelHeatMap heat) {
  private static final double MARGIN = 0.05;

  public Panel withX(PanelAxis axis) {
    return new Panel(axis, y, series, heat);
  }

  public Panel withY(PanelAxis axis) {
    return new Panel(x, axis, series, heat);
  }

  public Panel withHeat(UnaryOperator<PanelHeatMap> change) {
    return heat == null ? this : new Panel(x, y, series, change.apply(heat));
  }

  public Panel plus(List<PanelSeries> more) {
    return new Panel(x, y, Stream.concat(series.stream(), more.stream()).toList(), heat);
  }

  /** With a range on both axes. */
  public Panel fitted() {
    Range across = heat == null ? Range.EMPTY : Cells.reach(heat.cells().x, x.scale());
    Range up = heat == null ? Range.EMPTY : Cells.reach(heat.cells().y, y.scale());
    boolean marked = false;
    for (PanelSeries one : series) {
      across = across.union(Range.of(one.x(), x.scale()));
      marked |=
          one.kind() == PanelSeries.Kind.MARKERS || one.kind() == PanelSeries.Kind.LINE_AND_MARKERS;
      if (one.kind() == PanelSeries.Kind.BARS) {
        across = across.union(Cells.reach(Arrays.stream(one.x()).sorted().toArray(), x.scale()));
        up = up.union(Range.of(new double[] {0}, y.scale()));
      }
    }
    double margin = heat == null ? MARGIN : 0;
    PanelAxis shown = x.fitted(across, marked ? margin : 0, false);
    if (y.limits().isEmpty()) {
      up = up.union(VisibleRange.of(series, shown, y.scale()));
    }
    return new Panel(shown, y.fitted(up, margin, !marked), series, heat);
  }

  /** Showing this part of x, with y fitted to it unless its range was asked for. */
  public Panel showing(double min, double max) {
    PanelAxis shown = x.range(min, max);
    return new Panel(shown, shown.equals(x) ? y : y.released(), series, heat);
  }

  /**
   * Widened to cover each of these fitted panels, on every axis that has the same label and scale.
   */
  public Panel covering(List<Panel> all) {
    PanelAxis up = cover(y, all.stream().map(Panel::y));
    return withX(cover(x, all.stream().map(Panel::x)))
        .withY(y.provisional() || y.limits().isEmpty() ? up.asProvisional() : up)
        .withHeat(
            own -> {
              var bars =
                  all.stream().map(Panel::heat).filter(Objects::nonNull).map(map -> map.bar());
              Range range = cover(own.bar(), bars).limits();
              return own.range(range.min(), range.max());
            });
  }

  private static PanelAxis cover(PanelAxis own, Stream<PanelAxis> all) {
    Range range =
        all.filter(axis -> axis.label().equals(own.label()) && axis.scale() == own.scale())
            .map(PanelAxis::limits)
            .reduce(Range.EMPTY, Range::union);
    return own.range(range.min(), range.max());
  }

  /** What someone who cannot see the panel is told. */
  public String describe() {
    String names =
        series.stream()
            .map(one -> one.name())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    return (heat == null
            ? y.label() + " against " + x.label()
            : heat.bar().label() + " by " + x.label() + " and " + y.label())
        + (names.isEmpty() ? "" : ", for " + names);
  }
}
