package org.texturelab.plot.internal.drawing;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.texturelab.plot.internal.panel.Page;
import org.texturelab.plot.internal.panel.Sheet;
import org.texturelab.runtime.CancelledException;

/** A figure's panels placed on one page, so that the plots of neighbours line up. */
final class Arrangement {
  private record Heading(Header header, double centre) {}

  final Page page;

  /** The page's pixels for each of the drawing's. */
  final double zoom;

  final List<Frame> frames = new ArrayList<>();
  final Optional<String> fault;
  private final List<Heading> headings = new ArrayList<>();
  private final Function<Sheet, PanelChart> charts;
  private final Style style;
  private IdentityHashMap<PanelChart, Integer> savings = new IdentityHashMap<>();
  private int letters;

  Arrangement(
      Sheet figure, Function<Sheet, PanelChart> charts, Page page, double zoom, Style style) {
    this.charts = charts;
    this.page = page;
    this.zoom = zoom;
    this.style = style;
    var whole = new Rectangle((int) (page.width() / zoom), (int) (page.height() / zoom));
    place(figure, whole, false);
    savings = SharedBars.savings(frames);
    if (!savings.isEmpty()) {
      frames.clear();
      headings.clear();
      letters = 0;
      place(figure, whole, false);
    }
    // Ticks depend on a plot's size, and its size on them. Their room only grows, so this ends.
    boolean grown = true;
    while (grown) {
      CancelledException.throwIfInterrupted();
      var plots = frames.stream().map(this::aligned).toList();
      grown = false;
      for (int i = 0; i < plots.size(); i++) {
        grown |= frames.get(i).settle(plots.get(i));
      }
    }
    fault =
        style.abridged() || headings.stream().allMatch(one -> one.header.title.fits())
            ? frames.stream().map(Frame::fault).flatMap(Optional::stream).findFirst()
            : Optional.of("a word in a title would be cut");
  }

  boolean works() {
    return fault.isEmpty();
  }

  void paint(Canvas canvas) {
    headings.forEach(heading -> heading.header.paint(canvas, heading.centre));
    frames.forEach(frame -> frame.paint(canvas, SharedBars.above(frame, frames).isEmpty()));
  }

  /** Within a lettered figure, a group with a title takes one letter for all its panels. */
  private void place(Sheet figure, Rectangle cell, boolean inLettered) {
    boolean lettered = inLettered || figure.lettered();
    if (figure.panel() != null) {
      frames.add(frame(charts.apply(figure), cell, lettered ? letter(letters++) : "", true));
      return;
    }
    boolean asOne = inLettered && !figure.lettered() && !figure.title().isEmpty();
    var header =
        new Header(asOne ? letter(letters++) : "", figure.title(), FontSize.HEADING, cell, style);
    headings.add(new Heading(header, cell.getCenterX()));
    int top = header.height();
    if (style.compact()
        && !figure.sideBySide()
        && figure.parts().stream().allMatch(part -> part.panel() != null)) {
      var below = new Rectangle(cell.x, cell.y + top, cell.width, cell.height - top);
      placeTightly(figure.parts(), below, lettered && !asOne);
      return;
    }
    ToDoubleFunction<Sheet> share =
        part -> figure.sideBySide() ? part.page().width() : part.page().height();
    double total = figure.parts().stream().mapToDouble(share).sum();
    int length = figure.sideBySide() ? cell.width + saving(figure) : cell.height - top;
    double used = 0;
    int saved = 0;
    for (Sheet part : figure.parts()) {
      int from = (int) Math.round(length * used / total) - saved;
      used += share.applyAsDouble(part);
      saved += figure.sideBySide() ? saving(part) : 0;
      int size = (int) Math.round(length * used / total) - saved - from;
      place(
          part,
          figure.sideBySide()
              ? new Rectangle(cell.x + from, cell.y + top, size, cell.height - top)
              : new Rectangle(cell.x, cell.y + top + from, cell.width, size),
          lettered && !asOne);
    }
  }

  private Frame frame(PanelChart chart, Rectangle cell, String letter, boolean labelsX) {
    return new Frame(chart, cell, letter, labelsX, !savings.containsKey(chart), style);
  }

  /** How much narrower a part can be for the bars that it does without. */
  private int saving(Sheet part) {
    if (part.panel() != null) {
      return savings.getOrDefault(charts.apply(part), 0);
    }
    IntStream each = part.parts().stream().mapToInt(this::saving);
    return part.sideBySide() ? each.sum() : each.min().orElse(0);
  }

  /** Gives each panel of a column its margins and the least plot, and shares out the rest. */
  private void placeTightly(List<Sheet> panels, Rectangle cell, boolean inLettered) {
    var makers = new ArrayList<Function<Rectangle, Frame>>();
    int[] needs = new int[panels.size()];
    for (int i = 0; i < needs.length; i++) {
      PanelChart chart = charts.apply(panels.get(i));
      String letter = inLettered || panels.get(i).lettered() ? letter(letters++) : "";
      boolean labelsX =
          i == needs.length - 1
              || !chart.panel.x().equals(charts.apply(panels.get(i + 1)).panel.x());
      makers.add(area -> frame(chart, area, letter, labelsX));
      Frame trial = makers.get(i).apply(cell);
      trial.settle(trial.largestPlot());
      needs[i] = cell.height - trial.largestPlot().height + style.leastPlot();
    }
    int spare = cell.height - Arrays.stream(needs).sum();
    double total = panels.stream().mapToDouble(part -> part.page().height()).sum();
    int y = cell.y;
    for (int i = 0; i < needs.length; i++) {
      int height = needs[i] + (int) Math.floor(spare * panels.get(i).page().height() / total);
      frames.add(makers.get(i).apply(new Rectangle(cell.x, y, cell.width, height)));
      y += height;
    }
  }

  /** A to Z, then AA, AB and so on. */
  private static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  /** The frame's plot area, shrunk to line up with those of the frames in its row and column. */
  private Rectangle aligned(Frame frame) {
    Rectangle plot = frame.largestPlot();
    for (Frame other : frames) {
      Rectangle a = frame.cell;
      Rectangle b = other.cell;
      Rectangle limit = other.largestPlot();
      if (a.x == b.x && a.width == b.width) {
        plot = plot.intersection(new Rectangle(limit.x, a.y, limit.width, a.height));
      }
      if (a.y == b.y && a.height == b.height) {
        plot = plot.intersection(new Rectangle(a.x, limit.y, a.width, limit.height));
      }
    }
    return new Rectangle(plot.x, plot.y, Math.max(0, plot.width), Math.max(0, plot.height));
  }
}
