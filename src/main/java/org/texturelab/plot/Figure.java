package org.texturelab.plot;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.knowm.xchart.XYChart;
import org.texturelab.plot.internal.drawing.Layout;
import org.texturelab.plot.internal.drawing.PanelChart;
import org.texturelab.plot.internal.formats.PdfFormat;
import org.texturelab.plot.internal.formats.PngFormat;
import org.texturelab.plot.internal.formats.SvgFormat;
import org.texturelab.plot.internal.panel.Page;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.plot.internal.panel.Sheet;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/**
 * An immutable figure: one panel, or other figures in rows and columns. Every change returns a new
 * figure, and a change to axes or colours applies to all its panels. Sizes are in pixels, at 96 to
 * the inch, or for print in centimetres.
 *
 * <pre>{@code
 * Figure.of(Axis.frequency(AxisScale.LOG), Axis.linear("Level (dB)"), Series.line("rain", hz, dB))
 *     .title("Spectrum")
 *     .save("spectrum.pdf");
 * Figure.row(plot(rain), spectrogram(rain)).lettered().widthCm(17).fontSize(8).save("fig1.pdf");
 * }</pre>
 */
public final class Figure {
  private static final int DEFAULT_WIDTH = 720;
  private static final int DEFAULT_HEIGHT = 300;
  private static final int DEFAULT_DPI = 300;
  private static final int MIN_SIDE = 120;
  private static final double MIN_CM = 1;
  private static final double MAX_CM = 530;

  /** What a figure shows. */
  sealed interface Content {}

  record Single(Panel panel) implements Content {}

  record Stack(List<Figure> parts, boolean sideBySide, boolean shared) implements Content {}

  final Content content;
  private final String title;
  private final String altText;
  private final Page page;
  private final boolean lettered;

  private Figure(Content content, String title, String altText, Page page, boolean lettered) {
    this.content = content;
    this.title = Objects.requireNonNull(title);
    this.altText = Objects.requireNonNull(altText);
    this.page = page;
    this.lettered = lettered;
  }

  /** A panel of lines, markers, bars or bands. */
  public static Figure of(Axis x, Axis y, Series... series) {
    return of(x, y, List.of(series));
  }

  /** A panel of lines, markers, bars or bands. */
  public static Figure of(Axis x, Axis y, List<Series> series) {
    return single(new Panel(x.data, y.data, data(series), null, false));
  }

  /** A panel with a heat map. */
  public static Figure of(Axis x, Axis y, HeatMap heat) {
    return single(new Panel(x.data, y.data, List.of(), heat.data, false));
  }

  private static Figure single(Panel panel) {
    return new Figure(new Single(panel), "", "", Page.pixels(DEFAULT_WIDTH, DEFAULT_HEIGHT), false);
  }

  /** Figures side by side, sharing the width in proportion to their own. */
  public static Figure row(Figure... parts) {
    return stack(List.of(parts), true);
  }

  /** Figures one above another, each at its own height. */
  public static Figure column(Figure... parts) {
    return stack(List.of(parts), false);
  }

  /** Figures in reading order, with this many in a row. */
  public static Figure grid(int columns, List<Figure> parts) {
    Require.between("The number of columns", columns, 1, 50);
    var rows = new ArrayList<Figure>();
    for (int i = 0; i < parts.size(); i += columns) {
      var row = new ArrayList<>(parts.subList(i, Math.min(parts.size(), i + columns)));
      var gap = new Figure(new Stack(List.of(), true, false), "", "", parts.get(i).page, false);
      row.addAll(Collections.nCopies(columns - row.size(), gap));
      rows.add(stack(row, true));
    }
    return stack(rows, false);
  }

  private static Figure stack(List<Figure> parts, boolean sideBySide) {
    if (parts.isEmpty()) {
      throw new TextureLabException("A row, column or grid needs at least one figure.");
    }
    var pages = parts.stream().map(part -> part.page).toList();
    return new Figure(
        new Stack(List.copyOf(parts), sideBySide, false),
        "",
        "",
        Page.around(pages, sideBySide, DEFAULT_WIDTH / 2),
        false);
  }

  /** With this title. Panels inside keep their own. */
  public Figure title(String text) {
    return new Figure(content, text, altText, page, lettered);
  }

  /** The title, which may be empty. */
  public String title() {
    return title;
  }

  /** With this description for readers who cannot see it. */
  public Figure altText(String text) {
    return new Figure(content, title, text, page, lettered);
  }

  /** The description that was given, or else one made from titles, labels and series. */
  public String altText() {
    if (!altText.isEmpty()) {
      return altText;
    }
    String shown =
        content instanceof Single single
            ? single.panel.describe()
            : parts().stream()
                .map(Figure::altText)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
    return title.isEmpty() ? shown : title + ": " + shown;
  }

  /**
   * At this size in pixels. Text keeps its size where it can. Without a {@link #fontSize}, text
   * that has no room is made up to a fifth smaller, and as a last resort shortened.
   */
  public Figure size(int width, int height) {
    Require.between("A figure's width in pixels", width, MIN_SIDE, Layout.MAX_SIDE);
    Require.between("A figure's height in pixels", height, MIN_SIDE, Layout.MAX_SIDE);
    return on(page.inPixels(width, height));
  }

  /**
   * For print, at exactly this width in centimetres, with text of 8 points unless {@link #fontSize}
   * is given. Without {@link #heightCm} it keeps its shape, or is as much taller as its labels
   * need. Nothing is cut or overlaps: drawing at a size that cannot work is refused with one that
   * can.
   *
   * <pre>{@code spectrogram(rain).widthCm(8.5).save("rain.pdf");}</pre>
   */
  public Figure widthCm(double centimetres) {
    return on(page.widthCm(Require.between("A figure's width in cm", centimetres, MIN_CM, MAX_CM)));
  }

  /**
   * For print, at exactly this height in centimetres.
   *
   * <pre>{@code spectrogram(rain).widthCm(8.5).heightCm(4).save("rain.pdf");}</pre>
   */
  public Figure heightCm(double centimetres) {
    return on(
        page.heightCm(Require.between("A figure's height in cm", centimetres, MIN_CM, MAX_CM)));
  }

  /**
   * For print, with all text at this size in points. Lines and markers scale with it. Parts take
   * the size of the figure that holds them.
   *
   * <pre>{@code spectrogram(rain).widthCm(8.5).fontSize(7).save("rain.pdf");}</pre>
   */
  public Figure fontSize(double points) {
    return on(page.withPoints(Require.between("A font size in points", points, 3, 72)));
  }

  /**
   * With a bold A, B, C… at the top left of each panel, in the order in which they were given. A
   * part that has several panels under one title takes one letter, unless it is lettered too.
   *
   * <pre>{@code Figure.row(spectrogram(rain), spectrogram(fire)).lettered()}</pre>
   */
  public Figure lettered() {
    return new Figure(content, title, altText, page, true);
  }

  private Figure on(Page other) {
    return new Figure(content, title, altText, other, lettered);
  }

  /** The width in pixels. */
  public int width() {
    return (int) Math.round(page.width());
  }

  /** The height in pixels. */
  public int height() {
    Page drawn = page.sizing() == Page.Sizing.WIDTH_IN_CM ? new Layout(sheet()).page() : page;
    return (int) Math.round(drawn.height());
  }

  /** With this label on the horizontal axis. */
  public Figure xLabel(String text) {
    return map(panel -> panel.withX(panel.x().labelled(text)));
  }

  /** With this label on the vertical axis. */
  public Figure yLabel(String text) {
    return map(panel -> panel.withY(panel.y().labelled(text)));
  }

  /** With this label on the colour bar. */
  public Figure colourLabel(String text) {
    return map(panel -> panel.withHeat(heat -> heat.labelled(text)));
  }

  /**
   * Showing this part of the horizontal axis. The vertical axis fits the series that are then in
   * view, unless it was given a range. Shared scales stay shared.
   */
  public Figure xRange(double min, double max) {
    if (!(content instanceof Stack stack)) {
      return map(panel -> panel.showing(min, max));
    }
    Figure changed = withParts(stack, part -> part.xRange(min, max));
    return stack.shared ? changed.sharedScales() : changed;
  }

  /** Showing this part of the vertical axis. */
  public Figure yRange(double min, double max) {
    return map(panel -> panel.withY(panel.y().range(min, max)));
  }

  /** With these values at the ends of the colour bar. */
  public Figure colourRange(double min, double max) {
    return map(panel -> panel.withHeat(heat -> heat.range(min, max)));
  }

  /** With the horizontal axis on this scale. */
  public Figure xScale(AxisScale scale) {
    return map(panel -> panel.withX(panel.x().scaled(scale.spacing)));
  }

  /** With the vertical axis on this scale. */
  public Figure yScale(AxisScale scale) {
    return map(panel -> panel.withY(panel.y().scaled(scale.spacing)));
  }

  /** With heat maps in these colours. */
  public Figure colourMap(ColourMap colours) {
    return map(panel -> panel.withHeat(heat -> heat.coloured(colours.colours())));
  }

  /**
   * With more series drawn on top. Each goes to the panel that shows most of it, and to the others
   * whose axes have the same labels. {@link #withPart} chooses a panel.
   */
  public Figure with(Series... series) {
    List<Panel> all = sheet().panels().toList();
    return map(panel -> panel.plus(data(List.of(series)), all));
  }

  /**
   * With one of its {@link #parts} changed, counted from 0. The parts of a grid are its rows.
   *
   * <pre>{@code plot(ArModel.fit(residual, 50), psd).withPart(1, bottom -> bottom.yRange(-6, 6));}
   * </pre>
   */
  public Figure withPart(int index, UnaryOperator<Figure> change) {
    Require.between("The part of this figure", index, 0, Math.max(0, parts().size() - 1));
    if (!(content instanceof Stack stack)) {
      return change.apply(this);
    }
    var parts = new ArrayList<>(stack.parts);
    parts.set(index, change.apply(parts.get(index)));
    return holding(new Stack(List.copyOf(parts), stack.sideBySide, stack.shared));
  }

  /** Without a legend. */
  public Figure withoutLegend() {
    return altText(altText())
        .map(panel -> panel.withSeries(panel.series().stream().map(PanelSeries::unnamed).toList()));
  }

  /** With circles drawn round. */
  Figure equalUnits() {
    return map(panel -> new Panel(panel.x(), panel.y(), panel.series(), panel.heat(), true));
  }

  /** With one range for all axes, and for all colour bars, that have the same label. */
  public Figure sharedScales() {
    var all = sheet().panels().map(Panel::fitted).toList();
    Figure marked =
        content instanceof Stack stack
            ? holding(new Stack(stack.parts, stack.sideBySide, true))
            : this;
    return marked.map(panel -> panel.covering(all));
  }

  /** The figures that this row or column was made of. A single panel has none. */
  public List<Figure> parts() {
    return content instanceof Stack stack ? stack.parts : List.of();
  }

  /**
   * A new XChart chart of this single panel, with its series in their own units. Series, error bars
   * and titles can be changed on it. Its axes stay the figure's, and a note names anything that it
   * cannot draw.
   */
  public XYChart chart() {
    if (content instanceof Single single) {
      return new PanelChart(single.panel, title, width(), height());
    }
    throw new TextureLabException(
        "This figure has several panels. Choose one first, as in figure.parts().get(0).chart().");
  }

  /**
   * Where the first panel shows x from one value to another, in the figure's pixels: for whatever
   * is laid over it, such as a playhead.
   */
  public Rectangle2D locate(double fromX, double toX) {
    return new Layout(sheet()).locate(fromX, toX);
  }

  /** Writes PNG at 300 DPI, SVG or PDF, as the name ends. */
  public void save(String file) {
    save(file, DEFAULT_DPI);
  }

  /** Writes PNG at 300 DPI, SVG or PDF, as the name ends. */
  public void save(Path file) {
    save(file, DEFAULT_DPI);
  }

  /** Writes PNG at this many dots per inch, SVG or PDF, as the name ends. */
  public void save(String file, int dpi) {
    save(UserFiles.resolve(file).toAbsolutePath(), dpi);
  }

  /** Writes PNG at this many dots per inch, SVG or PDF, as the name ends. */
  public void save(Path file, int dpi) {
    byte[] bytes =
        switch (UserFiles.extension(file)) {
          case "png" -> toPng(dpi);
          case "svg" -> toSvg().getBytes(StandardCharsets.UTF_8);
          case "pdf" -> PdfFormat.bytes(sheet());
          default ->
              throw new TextureLabException(
                  "Cannot write " + file + ": end a figure's name in .png, .svg or .pdf.");
        };
    AtomicFile.write(UserFiles.resolve(file), out -> out.write(bytes));
  }

  /** The bytes of a PNG file, at this many dots per inch. */
  public byte[] toPng(int dpi) {
    return PngFormat.full(sheet(), dpi);
  }

  /**
   * A PNG for a screen, this many times the figure's size. It has 256 colours, to be small, unless
   * it mixes colour maps, which need more.
   */
  public byte[] toPreview(int magnification) {
    return PngFormat.preview(sheet(), Require.between("A magnification", magnification, 1, 4));
  }

  /** The text of an SVG file. */
  public String toSvg() {
    return SvgFormat.text(sheet());
  }

  /** An HTML image with alt text, sharp on dense screens, that needs no other file. */
  public String toHtml() {
    return "<img alt=\""
        + Markup.escape(altText())
        + "\" width=\""
        + width()
        + "\" style=\"display:block;margin:0;max-width:100%;height:auto\" src=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(toPreview(2))
        + "\">";
  }

  private Sheet sheet() {
    return new Sheet(
        title,
        altText(),
        page,
        lettered,
        content instanceof Single single ? single.panel : null,
        parts().stream().map(Figure::sheet).toList(),
        content instanceof Stack stack && stack.sideBySide);
  }

  private static List<PanelSeries> data(List<Series> series) {
    return series.stream().map(one -> one.data).toList();
  }

  private Figure map(UnaryOperator<Panel> change) {
    return content instanceof Single single
        ? holding(new Single(change.apply(single.panel)))
        : withParts((Stack) content, part -> part.map(change));
  }

  private Figure withParts(Stack stack, UnaryOperator<Figure> change) {
    var parts = stack.parts.stream().map(change).toList();
    return holding(new Stack(parts, stack.sideBySide, stack.shared));
  }

  private Figure holding(Content other) {
    return new Figure(other, title, altText, page, lettered);
  }

  @Override
  public String toString() {
    return "Figure: " + (title.isEmpty() ? altText() : title);
  }
}
