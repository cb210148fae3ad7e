package org.texturelab.plot.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texturelab.plot.Axis;
import org.texturelab.plot.AxisScale;
import org.texturelab.plot.Figure;
import org.texturelab.plot.HeatMap;
import org.texturelab.plot.Series;
import org.texturelab.runtime.TextureLabException;

/** Judges layout by the text of the SVG file, measured anew. */
class LayoutTest {
  private static final Pattern TEXT =
      Pattern.compile(
          "<text transform=\"translate\\((\\S+) (\\S+?)\\)( rotate\\(-90\\))?\" font-size=\"(\\d+)\""
              + "( font-weight=\"bold\")? text-anchor=\"(\\w+)\">(.*)</text>");
  private static final Pattern VIEW = Pattern.compile("viewBox=\"0 0 (\\S+) (\\S+)\"");
  private static final Pattern WAY_OUT =
      Pattern.compile("widthCm\\((\\S+?)\\)\\.heightCm\\((\\S+?)\\) works");
  private static final List<String> WORDS =
      List.of("of", "Level", "(Hz)", "measured", "<b>&", "autocorrelation", "µ", "take_two.wav");
  private static final double[] TWO = {0, 1};

  private record Text(String text, String anchor, Rectangle2D ink) {}

  private static List<Text> texts(String svg) {
    var found = new ArrayList<Text>();
    for (var match = TEXT.matcher(svg); match.find(); ) {
      String text = match.group(7).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
      var face = match.group(5) == null ? BundledFont.REGULAR : BundledFont.BOLD;
      var font = face.get().deriveFont(Float.parseFloat(match.group(4)));
      var line = new TextLayout(text, font, new FontRenderContext(null, true, true));
      var placing =
          AffineTransform.getTranslateInstance(
              Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)));
      placing.quadrantRotate(match.group(3) == null ? 0 : -1);
      int halves = List.of("start", "middle", "end").indexOf(match.group(6));
      placing.translate(-halves * line.getAdvance() / 2.0, 0);
      found.add(new Text(text, match.group(6), line.getOutline(placing).getBounds2D()));
    }
    return found;
  }

  private static void assertNothingCutOrOverlapping(String svg) {
    var view = VIEW.matcher(svg).results().findFirst().orElseThrow();
    var page =
        new Rectangle2D.Double(
            0, 0, Double.parseDouble(view.group(1)), Double.parseDouble(view.group(2)));
    List<Text> texts = texts(svg);
    assertThat(texts).isNotEmpty();
    for (int i = 0; i < texts.size(); i++) {
      Text one = texts.get(i);
      assertThat(page.contains(one.ink)).as("%s is on the page", one).isTrue();
      assertThat(texts.subList(0, i).stream().filter(other -> other.ink.intersects(one.ink)))
          .as("text under %s", one)
          .isEmpty();
    }
  }

  /** The lengths of the runs of numbers with one alignment. Each is the ticks of one axis. */
  private static List<Integer> tickCounts(String svg) {
    var counts = new ArrayList<Integer>();
    String run = "";
    for (Text text : texts(svg)) {
      String kind = text.text.matches("[−0-9.ek]+") ? text.anchor : "";
      if (!kind.isEmpty()) {
        counts.add(kind.equals(run) ? counts.remove(counts.size() - 1) + 1 : 1);
      }
      run = kind;
    }
    return counts;
  }

  /** Makes random panels, and remembers what they must show. */
  private static final class Maker {
    final Random random;
    final List<String> labels = new ArrayList<>();
    int numericAxes;

    Maker(int seed) {
      random = new Random(seed * 7919L);
    }

    String label(int mostWords) {
      String text =
          random
              .ints(1 + random.nextInt(mostWords), 0, WORDS.size())
              .mapToObj(WORDS::get)
              .collect(Collectors.joining(" "));
      labels.add(text);
      return text;
    }

    Axis axis() {
      if (random.nextInt(5) == 0) {
        var names = IntStream.rangeClosed(0, random.nextInt(9)).mapToObj(i -> label(2)).toList();
        return Axis.categories(label(4), names);
      }
      numericAxes++;
      AxisScale scale = List.of(AxisScale.values()).get(random.nextInt(3));
      double low = Math.pow(10, random.nextDouble(-6, 7));
      double high = low * (1 + Math.pow(10, random.nextDouble(-5, 5)));
      boolean negative = scale == AxisScale.LINEAR && random.nextBoolean();
      return Axis.of(label(5), scale).range(negative ? -low : low, high);
    }

    Figure panel() {
      Figure figure;
      if (random.nextInt(3) == 0) {
        numericAxes++;
        double[][] cells = {{0, random.nextGaussian() * 1000}, TWO};
        figure = Figure.of(axis(), axis(), HeatMap.of(label(4), TWO, TWO, cells));
      } else {
        var series = IntStream.range(0, random.nextInt(12));
        figure =
            Figure.of(
                axis(), axis(), series.mapToObj(i -> Series.line(label(4), TWO, TWO)).toList());
      }
      return random.nextBoolean() ? figure.title(label(10)) : figure;
    }

    Figure figure() {
      return switch (random.nextInt(4)) {
        case 0 -> panel();
        case 1 -> Figure.row(panel(), panel());
        case 2 -> Figure.row(panel(), Figure.column(panel(), panel()).title(label(8)));
        default -> Figure.grid(2, List.of(panel(), panel(), panel())).title(label(12));
      };
    }
  }

  @Test
  void aFigureForPrintIsWholeOrRefusedWithASizeAtWhichItIs() {
    int cases = Integer.getInteger("layout.cases", 24);
    int refused = 0;
    for (int seed = 0; seed < cases; seed++) {
      var maker = new Maker(seed);
      Random random = maker.random;
      Figure figure =
          maker.figure().lettered().widthCm(random.nextInt(5, 19)).fontSize(random.nextInt(6, 11));
      figure = seed % 3 == 0 ? figure : figure.heightCm(random.nextInt(3, 14));
      String svg;
      try {
        svg = figure.toSvg();
      } catch (TextureLabException refusal) {
        refused++;
        var size = WAY_OUT.matcher(String.valueOf(refusal.getMessage()));
        assertThat(size.find()).as(refusal.getMessage()).isTrue();
        svg =
            figure
                .widthCm(Double.parseDouble(size.group(1)))
                .heightCm(Double.parseDouble(size.group(2)))
                .toSvg();
      }
      assertNothingCutOrOverlapping(svg);
      String all = texts(svg).stream().map(Text::text).collect(Collectors.joining(" "));
      assertThat(all).as("seed %d", seed).contains(maker.labels);
      assertThat(tickCounts(svg))
          .as("seed %d", seed)
          .hasSize(maker.numericAxes)
          .allMatch(count -> count >= 2);
    }
    assertThat(refused).as("both outcomes are tried").isBetween(cases / 8, cases - cases / 8);
  }

  @Test
  void aFigureForTheScreenIsShortenedAndNotRefused() {
    var names = IntStream.range(0, 300).mapToObj(i -> "recording " + i).toList();
    String svg =
        Figure.of(Axis.categories("x", names), Axis.categories("y", names))
            .title("W".repeat(400))
            .toSvg();
    assertNothingCutOrOverlapping(svg);
    assertThat(svg).contains("W…");
  }

  @Test
  void textWithoutSpacesBetweenWordsStillWraps() {
    String title = "風鈴の音".repeat(20);
    String svg = Figure.of(Axis.time(), Axis.linear("y")).title(title).widthCm(6).toSvg();
    assertThat(texts(svg).stream().map(Text::text).collect(Collectors.joining())).contains(title);
  }

  @Test
  void aTitledGroupTakesOneLetterUnlessItIsLetteredToo() {
    var panel = Figure.of(Axis.time(), Axis.linear("y"));
    var group = Figure.column(panel, panel);
    assertThat(letters(Figure.row(panel, group))).isEqualTo("ABC");
    assertThat(letters(Figure.row(group.title("t"), panel))).isEqualTo("AB");
    assertThat(letters(Figure.row(group.title("t").lettered(), panel))).isEqualTo("ABC");
  }

  private static String letters(Figure figure) {
    return texts(figure.lettered().toSvg()).stream()
        .map(Text::text)
        .filter(text -> text.matches("[A-Z]"))
        .sorted()
        .collect(Collectors.joining());
  }
}
