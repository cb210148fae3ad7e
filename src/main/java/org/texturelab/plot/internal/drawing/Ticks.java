package org.texturelab.plot.internal.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.plot.internal.panel.PanelAxis;
import org.texturelab.plot.internal.panel.Scale;

/** Chooses round values to mark on an axis, as many as have room, and at least two. */
final class Ticks {
  /** A mark at a place from 0 to 1. A minor one has no label. */
  record Tick(double place, String label) {}

  private static final int[] MANTISSAS = {1, 2, 5};

  private final PanelAxis axis;
  private final double min;
  private final double max;
  private final double pixels;
  private final boolean horizontal;

  private Ticks(PanelAxis axis, double pixels, boolean horizontal) {
    this.axis = axis;
    this.min = axis.limits().min();
    this.max = axis.limits().max();
    this.pixels = Math.max(1, pixels);
    this.horizontal = horizontal;
  }

  /** The ticks of a fitted axis of this length. */
  static List<Tick> of(PanelAxis axis, double pixels, boolean horizontal) {
    var ticks = new Ticks(axis, pixels, horizontal);
    if (!axis.categories().isEmpty()) {
      return ticks.named();
    }
    boolean narrow = ticks.max <= 0 || (ticks.min > 0 && ticks.max / ticks.min < 8);
    boolean even = axis.scale() == Scale.LINEAR || narrow;
    List<Tick> usual = even ? ticks.even() : ticks.byDecade();
    return labelled(usual).size() >= 2 ? usual : ticks.pair(even);
  }

  /** Whether two or more ticks have labels, and those keep apart on an axis of this length. */
  static boolean areReadable(List<Tick> ticks, double pixels, boolean horizontal) {
    return labelled(ticks).size() >= 2 && fit(ticks, pixels, horizontal);
  }

  private static List<Tick> labelled(List<Tick> ticks) {
    return ticks.stream().filter(tick -> !tick.label.isEmpty()).toList();
  }

  /**
   * For a short axis: the outermost two of the roundest values that have room, or else of the
   * roundest of all.
   */
  private List<Tick> pair(boolean even) {
    var choices = new ArrayList<List<Tick>>();
    if (!even) {
      choices.add(labelled(decades(1)));
      choices.add(labelled(decades(0)));
    }
    int top = (int) Math.floor(StrictMath.log10(max - min));
    for (int exponent = top; exponent >= top - 1; exponent--) {
      for (int i = MANTISSAS.length - 1; i >= 0; i--) {
        choices.add(multiples(BigDecimal.valueOf(MANTISSAS[i], -exponent)));
      }
    }
    var pairs =
        choices.stream()
            .filter(all -> all.size() >= 2)
            .map(all -> List.of(all.get(0), all.get(all.size() - 1)))
            .toList();
    return pairs.stream()
        .filter(two -> fit(two, pixels, horizontal))
        .findFirst()
        .orElse(pairs.isEmpty() ? List.of() : pairs.get(0));
  }

  private List<Tick> named() {
    var placing = axis.placing();
    return IntStream.range(0, axis.categories().size())
        .mapToObj(i -> new Tick(placing.applyAsDouble(i), axis.categories().get(i)))
        .filter(Ticks::isInside)
        .toList();
  }

  private List<Tick> even() {
    double least = (max - min) / Math.max(2.5, pixels / (horizontal ? 50 : 26));
    for (int exponent = (int) Math.floor(StrictMath.log10(least)); ; exponent++) {
      for (int mantissa : MANTISSAS) {
        var step = BigDecimal.valueOf(mantissa, -exponent);
        if (step.doubleValue() >= least) {
          var ticks = multiples(step);
          if (fit(ticks, pixels, horizontal)) {
            return ticks;
          }
        }
      }
    }
  }

  private List<Tick> multiples(BigDecimal step) {
    var ticks = new ArrayList<Tick>();
    long last = (long) Math.ceil(max / step.doubleValue());
    for (long i = (long) Math.floor(min / step.doubleValue()); i <= last; i++) {
      var value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(tick(value, label(value, step.doubleValue() >= 500)));
    }
    return ticks.stream().filter(Ticks::isInside).toList();
  }

  /**
   * Labels 1, 2 and 5 in each decade if they fit, or else every decade, every second one, and so
   * on.
   */
  private List<Tick> byDecade() {
    for (int stride = 0; ; stride++) {
      var ticks = decades(stride);
      if (fit(ticks, pixels, horizontal)) {
        return ticks;
      }
    }
  }

  private List<Tick> decades(int stride) {
    var ticks = new ArrayList<Tick>();
    // The ERB scale is nearly linear below 100 Hz, where further decades would pile up.
    double start = axis.scale() == Scale.ERB ? Math.max(min, Math.min(100, max / 10)) : min;
    int first = (int) Math.floor(StrictMath.log10(start));
    int last = (int) Math.ceil(StrictMath.log10(max));
    for (int exponent = first; exponent <= last; exponent++) {
      for (int mantissa = 1; mantissa <= 9; mantissa++) {
        var value = BigDecimal.valueOf(mantissa, -exponent);
        boolean major =
            stride == 0
                ? Arrays.binarySearch(MANTISSAS, mantissa) >= 0
                : mantissa == 1 && exponent % stride == 0;
        if (major || stride <= 1) {
          ticks.add(tick(value, major ? label(value, true) : ""));
        }
      }
    }
    return ticks.stream().filter(Ticks::isInside).toList();
  }

  private Tick tick(BigDecimal value, String label) {
    return new Tick(axis.placing().applyAsDouble(value.doubleValue()), label);
  }

  private static boolean isInside(Tick tick) {
    return tick.place >= -1e-6 && tick.place <= 1 + 1e-6;
  }

  private static boolean fit(List<Tick> ticks, double pixels, boolean horizontal) {
    var labelled = labelled(ticks);
    for (int i = 1; i < labelled.size(); i++) {
      Tick a = labelled.get(i - 1);
      Tick b = labelled.get(i);
      double needed =
          horizontal
              ? (FontSize.TICK.width(a.label) + FontSize.TICK.width(b.label)) / 2 + 8
              : FontSize.TICK.lineHeight();
      if ((b.place - a.place) * pixels < needed) {
        return false;
      }
    }
    return true;
  }

  private String label(BigDecimal value, boolean thousands) {
    double size = Math.abs(value.doubleValue());
    var exact = value.stripTrailingZeros();
    String text;
    if (size >= 1e6 || (size > 0 && size < 1e-4)) {
      int exponent = exact.precision() - exact.scale() - 1;
      text = exact.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    } else if (thousands && size >= 1000 && axis.label().contains("Hz")) {
      text = exact.movePointLeft(3).stripTrailingZeros().toPlainString() + "k";
    } else {
      text = exact.toPlainString();
    }
    return text.replace('-', '−');
  }
}
