package org.texturelab.plot.internal.drawing;

import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.plot.internal.drawing.Canvas.Anchor;
import org.texturelab.plot.internal.drawing.Ticks.Tick;
import org.texturelab.plot.internal.panel.PanelAxis;

/**
 * The ticks of one axis with their labels, and the room that these take. Names of categories under
 * a plot are wrapped, or else turned upright.
 */
final class AxisMarks {
  /** The side of the plot or colour bar that an axis is on. */
  enum Side {
    LEFT,
    RIGHT,
    BOTTOM
  }

  private static final int TICK = 3;
  private static final int GAP = 2;
  private static final int MOST_LINES = 3;
  private static final int ABRIDGED_SLOT = 44;
  private static final int LINE = FontSize.TICK.lineHeight();

  final List<Tick> ticks;
  final boolean fits;
  private final List<TextBlock> labels;
  private final Side side;
  private final int length;
  private final boolean upright;

  /** For an axis of this length, in a panel of this width. */
  AxisMarks(PanelAxis axis, Side side, int length, int cellWidth, Style style) {
    this.side = side;
    this.length = length;
    boolean across = side == Side.BOTTOM;
    boolean named = !axis.categories().isEmpty();
    List<Tick> all = Ticks.of(axis, length, across);
    ticks = named && style.abridged() ? thinned(all, across ? ABRIDGED_SLOT : LINE) : all;
    var whole = blocks(style, Double.POSITIVE_INFINITY);
    if (!named) {
      labels = whole;
      upright = false;
      fits = Ticks.areReadable(ticks, length, across);
    } else if (across) {
      var wrapped = blocks(style, slot(ticks) - 2 * GAP);
      upright =
          !style.abridged()
              && wrapped.stream().anyMatch(one -> !one.fits() || one.lines().size() > MOST_LINES);
      labels = upright ? whole : wrapped;
      fits = !upright || slot(ticks) >= LINE;
    } else {
      labels = slot(ticks) >= 2 * LINE || style.abridged() ? beside(style, cellWidth) : whole;
      upright = false;
      fits = slot(ticks) >= LINE;
    }
  }

  /** Names within half the panel's width, if their lines then keep apart. */
  private List<TextBlock> beside(Style style, int cellWidth) {
    var wrapped = blocks(style, cellWidth / 2.0);
    return style.abridged() || wrapped.stream().allMatch(one -> one.height() <= slot(ticks))
        ? wrapped
        : blocks(style, Double.POSITIVE_INFINITY);
  }

  private List<TextBlock> blocks(Style style, double room) {
    return ticks.stream().map(tick -> style.block(tick.label(), FontSize.TICK, room)).toList();
  }

  /** The least distance between neighbours. */
  private double slot(List<Tick> marks) {
    return length
        * IntStream.range(1, marks.size())
            .mapToDouble(i -> marks.get(i).place() - marks.get(i - 1).place())
            .min()
            .orElse(1);
  }

  private List<Tick> thinned(List<Tick> all, int least) {
    int stride = (int) Math.ceil(least / Math.max(0.01, slot(all)));
    return IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList();
  }

  /** How far ticks and labels reach out from the axis. */
  int depth() {
    boolean level = side == Side.BOTTOM && !upright;
    double text =
        labels.stream().mapToDouble(one -> level ? one.height() : one.width()).max().orElse(0);
    return TICK + GAP + (int) Math.ceil(text);
  }

  /** How far labels stick out past the axis's start (0) or its end (1). */
  int overhang(int end) {
    double most = 0;
    for (int i = 0; i < ticks.size(); i++) {
      TextBlock label = labels.get(i);
      double half = (side == Side.BOTTOM && !upright ? label.width() : label.height()) / 2;
      most = Math.max(most, half - Math.abs(end - ticks.get(i).place()) * length);
    }
    return (int) Math.ceil(most);
  }

  void paint(Canvas canvas, Rectangle area) {
    for (int i = 0; i < ticks.size(); i++) {
      Tick tick = ticks.get(i);
      TextBlock label = labels.get(i);
      double mark = tick.label().isEmpty() ? TICK * 0.6 : TICK;
      if (side == Side.BOTTOM) {
        double x = area.x + tick.place() * area.width;
        double y = area.getMaxY();
        canvas.line(Canvas.INK, x, y, x, y + mark);
        if (upright) {
          label.paintUpwards(canvas, x - LINE / 2.0, y + TICK + GAP + label.width() / 2);
        } else {
          label.paint(canvas, x, y + TICK + GAP, Anchor.MIDDLE);
        }
      } else {
        int out = side == Side.LEFT ? -1 : 1;
        double x = side == Side.LEFT ? area.x : area.getMaxX();
        double y = area.getMaxY() - tick.place() * area.height;
        canvas.line(Canvas.INK, x, y, x + out * mark, y);
        label.paint(
            canvas,
            x + out * (TICK + GAP),
            y - label.height() / 2.0,
            side == Side.LEFT ? Anchor.END : Anchor.START);
      }
    }
  }
}
