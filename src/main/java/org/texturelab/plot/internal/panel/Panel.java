package org.texturelab.plot.internal.panel;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.plot.internal.panel.PanelSeries.Kind;

/**
 * One pair of axes, and what is drawn between them.
 *
 * @param equalUnits whether a step in x is as long as the same step in y
 */
public record Panel(
    PanelAxis x,
    PanelAxis y,
    List<PanelSeries> series,
    @Nullable PanelHeatMap heat,
    boolean equalUnits) {
  private static final double MARGIN = 0.05;

  public Panel withX(PanelAxis axis) {
    return new Panel(axis, y, series, heat, equalUnits);
  }

  public Panel withY(PanelAxis axis) {
    return new Panel(x, axis, series, heat, equalUnits);
  }

  public Panel withHeat(UnaryOperator<PanelHeatMap> change) {
    return heat == null ? this : new Panel(x, y, series, change.apply(heat), equalUnits);
  }

  public Panel withSeries(List<PanelSeries> others) {
    return new Panel(x, y, others, heat, equalUnits);
  }

  /** With each of these series, if it has the axes of the panel that the series belongs on. */
  public Panel plus(List<PanelSeries> more, List<Panel> all) {
    Stream<PanelSeries> own = more.stream().filter(one -> hasAxesOf(home(one, all), one));
    return withSeries(Stream.concat(series.stream(), own).toList());
  }

  /** The first of the panels that show most of a series as they are. */
  private static Panel home(PanelSeries one, List<Panel> all) {
    return Collections.max(all, Comparator.comparingLong(panel -> panel.fitted().inView(one)));
  }

  private long inView(PanelSeries one) {
    return IntStream.range(0, one.x().length)
        .filter(i -> !x.limits().excludes(one.x()[i]) && !y.limits().excludes(one.y()[i]))
        .count();
  }

  private boolean hasAxesOf(Panel other, PanelSeries one) {
    return (one.kind() == Kind.HORIZONTAL || x.label().equals(other.x.label()))
        && (one.kind() == Kind.VERTICAL
            || one.kind() == Kind.SPAN
            || y.label().equals(other.y.label()));
  }

  /** Whether both have heat maps, and one colour bar would serve them. */
  public boolean sharesBarWith(Panel other) {
    return heat != null
        && other.heat != null
        && heat.bar().equals(other.heat.bar())
        && heat.hasColoursOf(other.heat);
  }

  /** With a range on both axes. */
  public Panel fitted() {
    Range across = heat == null ? Range.EMPTY : Cells.reach(heat.cells().x, x.scale());
    Range up = heat == null ? Range.EMPTY : Cells.reach(heat.cells().y, y.scale());
    boolean marked = false;
    for (PanelSeries one : series) {
      across = across.union(Range.of(one.x(), x.scale()));
      marked |= one.kind().marksPoints();
      if (one.kind() == Kind.BARS) {
        across = across.union(Cells.reach(Arrays.stream(one.x()).sorted().toArray(), x.scale()));
        up = up.union(Range.of(new double[] {0}, y.scale()));
      }
    }
    double margin = heat == null ? MARGIN : 0;
    PanelAxis shown = x.fitted(across, marked ? margin : 0, false);
    if (y.limits().isEmpty()) {
      up = up.union(VisibleRange.of(series, shown, y.scale()));
    }
    return new Panel(shown, y.fitted(up, margin, !marked), series, heat, equalUnits);
  }

  /** Showing this part of x, with y fitted to it unless its range was asked for. */
  public Panel showing(double min, double max) {
    PanelAxis shown = x.range(min, max);
    return new Panel(shown, shown.equals(x) ? y : y.released(), series, heat, equalUnits);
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
            .map(one -> one.kind() == Kind.TEXT ? one.labels().get(0) : one.name())
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(", "));
    return (heat == null
            ? y.label() + " against " + x.label()
            : heat.bar().label() + " by " + x.label() + " and " + y.label())
        + (names.isEmpty() ? "" : ", for " + names);
  }
}
