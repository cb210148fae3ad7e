package org.texturelab.plot.internal.drawing;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Function;
import org.texturelab.plot.internal.drawing.Style.Fit;
import org.texturelab.plot.internal.panel.Page;
import org.texturelab.plot.internal.panel.Page.Sizing;
import org.texturelab.plot.internal.panel.Sheet;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;

/**
 * Finds an arrangement of a figure in which nothing is cut or overlaps. A figure for print keeps
 * its width and the size of its text, or is refused with a size that works. One for the screen
 * gives way first, with smaller text and then with shortened text.
 *
 * <p>The drawing has pixels of its own, in which tick labels always have one size. {@link #zoom}
 * takes them to the page's.
 */
public final class Layout {
  public static final int MAX_SIDE = 20_000;
  private static final double[] SCREEN_ZOOMS = {1, 0.9, 0.8};
  private static final double GROWTH = 1.05;

  /** How many times its longer side a figure may grow in height, before it has to be wider. */
  private static final double TALLEST = 2.5;

  private final Sheet figure;
  private final Function<Sheet, PanelChart> charts;
  private final Arrangement chosen;

  public Layout(Sheet figure) {
    this(figure, chartsMadeOnce());
  }

  Layout(Sheet figure, Function<Sheet, PanelChart> charts) {
    this.figure = figure;
    this.charts = charts;
    Page page = figure.page();
    chosen =
        !page.isForPrint()
            ? forScreen(page)
            : page.sizing() == Sizing.WIDTH_IN_CM ? withAmpleHeight(page) : whole(page);
  }

  private static Function<Sheet, PanelChart> chartsMadeOnce() {
    var made = new IdentityHashMap<Sheet, PanelChart>();
    return sheet ->
        made.computeIfAbsent(
            sheet,
            one ->
                new PanelChart(
                    Objects.requireNonNull(one.panel()),
                    one.title(),
                    (int) one.page().width(),
                    (int) one.page().height()));
  }

  /** The page, with its height decided. */
  public Page page() {
    return chosen.page;
  }

  /** The page's pixels for each of the drawing's. */
  public double zoom() {
    return chosen.zoom;
  }

  /** The page's width in the drawing's pixels. */
  public double width() {
    return page().width() / zoom();
  }

  /** The page's height in the drawing's pixels. */
  public double height() {
    return page().height() / zoom();
  }

  /** Paints in the drawing's pixels, or refuses a size that cannot work. */
  public void paint(Canvas canvas) {
    if (chosen.fault.isPresent()) {
      throw new TextureLabException(
          "At " + describe(figure.page()) + ", " + chosen.fault.get() + ". " + wayOut());
    }
    chosen.paint(canvas);
  }

  /** In the page's pixels. */
  public Rectangle2D locate(double fromX, double toX) {
    Frame first = chosen.frames.get(0);
    Rectangle plot = first.plot();
    var placing = first.panel.x().placing();
    double from = placing.applyAsDouble(fromX);
    return new Rectangle2D.Double(
        zoom() * (plot.x + from * plot.width),
        zoom() * plot.y,
        zoom() * (placing.applyAsDouble(toX) - from) * plot.width,
        zoom() * plot.height);
  }

  /** With all text whole, and at its full size. */
  private Arrangement whole(Page page) {
    double zoom =
        page.isForPrint() ? page.points() / Page.POINTS_PER_PIXEL / FontSize.TICK.size : 1;
    return whole(page, zoom);
  }

  /** Compact, if that helps a figure that is cramped or does not work. */
  private Arrangement whole(Page page, double zoom) {
    Arrangement roomy = arranged(page, zoom, Fit.ROOMY);
    if (roomy.works() && roomy.frames.stream().noneMatch(Frame::isCramped)) {
      return roomy;
    }
    Arrangement compact = arranged(page, zoom, Fit.COMPACT);
    return roomy.works() && !compact.works() ? roomy : compact;
  }

  private Arrangement arranged(Page page, double zoom, Fit fit) {
    return new Arrangement(figure, charts, page, zoom, new Style(page.isForPrint(), fit));
  }

  private Arrangement forScreen(Page page) {
    for (boolean abridged : new boolean[] {false, true}) {
      for (double zoom : SCREEN_ZOOMS) {
        Arrangement attempt = abridged ? arranged(page, zoom, Fit.ABRIDGED) : whole(page, zoom);
        if (attempt.works()) {
          return attempt;
        }
      }
    }
    return whole(page);
  }

  /**
   * At the least height, in whole millimetres, that reads well; or else at the least that works.
   */
  private Arrangement withAmpleHeight(Page page) {
    Arrangement best = whole(page);
    double tallest = tallest(page.width(), page.height());
    for (double height = page.height(); height <= tallest; height *= GROWTH) {
      var attempt = whole(page.heightCm(Math.ceil(10 * height / Page.PIXELS_PER_CM) / 10));
      if (attempt.works() && attempt.frames.stream().allMatch(Frame::isAmple)) {
        return attempt;
      }
      best = attempt.works() && !best.works() ? attempt : best;
    }
    return best;
  }

  private static double tallest(double width, double height) {
    return Math.min(MAX_SIDE, TALLEST * Math.max(width, height));
  }

  /** Names a size that has been tried: a taller one if that is enough, or else a wider one. */
  private String wayOut() {
    Page page = figure.page();
    for (double width = page.width(); width <= MAX_SIDE; width *= GROWTH) {
      double tallest = tallest(width, page.height() * width / page.width());
      if (whole(rounded(width, tallest)).works()) {
        for (double height = page.height(); height < tallest * GROWTH; height *= GROWTH) {
          Page larger = rounded(width, Math.min(height, tallest));
          if (whole(larger).works()) {
            return "Enlarge the figure: "
                + call(larger)
                + " works."
                + (page.isForPrint()
                    ? " Or use a smaller fontSize, or fewer panels in a row."
                    : "");
          }
        }
      }
    }
    return "No size is enough. Use fewer panels, series or names, or shorter labels.";
  }

  /** Rounded to whole pixels or millimetres, so that a user can type it. */
  private Page rounded(double width, double height) {
    Page page = figure.page();
    return page.sizing() == Sizing.PIXELS
        ? page.inPixels(Math.rint(width), Math.rint(height))
        : page.widthCm(cm(width)).heightCm(cm(height));
  }

  private static double cm(double pixels) {
    return Math.floor(10 * pixels / Page.PIXELS_PER_CM + 1e-6) / 10;
  }

  private static String cmText(double pixels) {
    return Numbers.fixed(pixels / Page.PIXELS_PER_CM, 1);
  }

  private static String call(Page page) {
    return page.sizing() == Sizing.PIXELS
        ? "size(" + (int) page.width() + ", " + (int) page.height() + ")"
        : "widthCm(" + cmText(page.width()) + ").heightCm(" + cmText(page.height()) + ")";
  }

  private static String describe(Page page) {
    String size =
        switch (page.sizing()) {
          case PIXELS -> (int) page.width() + " × " + (int) page.height() + " pixels";
          case WIDTH_IN_CM -> "a width of " + cmText(page.width()) + " cm";
          case CM -> cmText(page.width()) + " × " + cmText(page.height()) + " cm";
        };
    return size + (page.isForPrint() ? " with " + Numbers.brief(page.points()) + " pt text" : "");
  }
}
