package org.texturelab.plot;

import java.util.ArrayList;
import java.util.List;
import org.texturelab.dsp.Vectors;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.plot.internal.panel.Scale;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.Dimension;

/**
 * Heat maps of a class with several values a band: one for each slice of its further dimensions.
 */
final class StatisticMaps {
  /** A map, and which slice it shows, such as "6.25 Hz". A class's only map needs no such name. */
  record Slice(String name, Figure figure) {}

  private StatisticMaps() {}

  /** The bands run upwards, and the second dimension across. */
  static List<Slice> of(StatisticStyle style, List<Dimension> dimensions, double[] values) {
    Dimension up = dimensions.get(0);
    Dimension across = dimensions.get(1);
    List<String> names = sliceNames(dimensions.subList(2, dimensions.size()));
    Range range = colourRange(style, values);
    var slices = new ArrayList<Slice>();
    for (int slice = 0; slice < names.size(); slice++) {
      double[][] cells = new double[across.size()][up.size()];
      for (int x = 0; x < across.size(); x++) {
        for (int y = 0; y < up.size(); y++) {
          cells[x][y] = values[(y * across.size() + x) * names.size() + slice];
        }
      }
      var heat = heat(style, across.toArray(), up.toArray(), cells).range(range.min(), range.max());
      slices.add(new Slice(names.get(slice), Figure.of(axis(across), axis(up), heat)));
    }
    return slices;
  }

  /** One range for all slices: the style's, or else that of the values. */
  private static Range colourRange(StatisticStyle style, double[] values) {
    Range extent = Range.of(values, Scale.LINEAR);
    double reach = Math.max(-extent.min(), extent.max());
    return style
        .axis()
        .data
        .fitted(style.signed() ? new Range(-reach, reach) : extent, 0, false)
        .limits();
  }

  private static HeatMap heat(StatisticStyle style, double[] x, double[] y, double[][] cells) {
    String label = style.axis().data.label();
    return style.signed() ? HeatMap.diverging(label, x, y, cells) : HeatMap.of(label, x, y, cells);
  }

  /** Labelled from the dimension's name: "lag_s" gives "Lag (s)". */
  static Axis axis(Dimension dimension) {
    String name = dimension.name();
    if (name.endsWith("band_hz")) {
      return Axis.of("Band (Hz)", AxisScale.ERB);
    }
    if (name.equals("frequency_hz")) {
      return Axis.frequency(AxisScale.LOG);
    }
    String words = name.equals("rate_hz") ? "modulation rate" : words(name);
    String unit = unit(name);
    return Axis.of(
        Character.toUpperCase(words.charAt(0))
            + words.substring(1)
            + (unit.isEmpty() ? "" : " (" + unit + ")"),
        isGeometric(dimension.toArray()) ? AxisScale.LOG : AxisScale.LINEAR);
  }

  /** Whether the middle position is nearer halfway on a log scale than on a linear one. */
  private static boolean isGeometric(double[] positions) {
    double first = positions[0];
    double last = positions[positions.length - 1];
    double middle = Vectors.at(positions, (positions.length - 1) / 2.0);
    return first > 0 && 2 * middle < Math.sqrt(first * last) + (first + last) / 2;
  }

  private static List<String> sliceNames(List<Dimension> dimensions) {
    List<String> names = List.of("");
    for (Dimension dimension : dimensions) {
      var longer = new ArrayList<String>();
      for (String name : names) {
        for (double position : dimension.positions()) {
          longer.add((name.isEmpty() ? "" : name + ", ") + describe(dimension.name(), position));
        }
      }
      names = longer;
    }
    return names;
  }

  private static String describe(String dimension, double position) {
    if (dimension.equals("imaginary")) {
      return position == 0 ? "real part" : "imaginary part";
    }
    if (dimension.equals("moment")) {
      return position == 1 ? "mean" : "deviation";
    }
    String number = Numbers.significant(position, 3);
    return unit(dimension).isEmpty()
        ? words(dimension) + " " + number
        : number + " " + unit(dimension);
  }

  private static String unit(String name) {
    return switch (name.substring(name.lastIndexOf('_') + 1)) {
      case "hz" -> "Hz";
      case "db" -> "dB";
      case "s", "seconds" -> "s";
      case "ms" -> "ms";
      default -> "";
    };
  }

  private static String words(String name) {
    int end = unit(name).isEmpty() ? -1 : name.lastIndexOf('_');
    return (end > 0 ? name.substring(0, end) : name).replace('_', ' ');
  }
}
