package org.texturelab.plot;

import java.util.stream.IntStream;
import org.texturelab.dsp.Vectors;

/** Colours for the values of a heat map. Each is even in perceived lightness (Oklab). */
public enum ColourMap {
  /** Black through purple and orange to pale yellow: the default for levels. */
  EMBER,
  /** Deep violet through teal to yellow. */
  OCEAN,
  /** White to black, for print. */
  GREY,
  /** Blue through white to red, for values on both sides of zero. */
  DIVERGING;

  // Finer than the eye resolves, and few enough to leave room for text in a PNG's palette.
  private static final int LEVELS = 129;

  /** The colours from lowest to highest, as opaque ARGB. */
  int[] colours() {
    return IntStream.range(0, LEVELS).map(i -> at(i / (LEVELS - 1.0))).toArray();
  }

  private int at(double t) {
    double away = Math.abs(2 * t - 1);
    return switch (this) {
      case EMBER ->
          oklch(
              0.12 + 0.86 * t,
              along(t, 0.03, 0.14, 0.18, 0.18, 0.15, 0.06),
              along(t, 275, 300, 340, 385, 425, 465));
      case OCEAN ->
          oklch(
              0.27 + 0.65 * t,
              along(t, 0.11, 0.11, 0.09, 0.12, 0.17, 0.18),
              along(t, 310, 275, 230, 180, 140, 103));
      case GREY -> oklch(1 - 0.9 * t, 0, 0);
      case DIVERGING ->
          oklch(0.98 - 0.56 * away, along(away, 0, 0.08, 0.14, 0.14), t < 0.5 ? 255 : 28);
    };
  }

  private static double along(double t, double... stops) {
    return Vectors.at(stops, t * (stops.length - 1));
  }

  /** A colour beyond sRGB gives up chroma, never lightness. */
  private static int oklch(double lightness, double chroma, double degrees) {
    double a = chroma * StrictMath.cos(Math.toRadians(degrees));
    double b = chroma * StrictMath.sin(Math.toRadians(degrees));
    double l = cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
    double m = cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
    double s = cube(lightness - 0.0894841775 * a - 1.2914855480 * b);
    double[] linear = {
      4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
      -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
      -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s
    };
    int argb = 0xFF;
    for (double light : linear) {
      if (light < -1e-4 || light > 1 + 1e-4) {
        return oklch(lightness, 0.98 * chroma, degrees);
      }
      double encoded =
          light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
      argb = (argb << 8) | (int) Math.round(255 * encoded);
    }
    return argb;
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
