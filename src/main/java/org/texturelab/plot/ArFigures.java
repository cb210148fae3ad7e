package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.filters.TransferFunction;
import org.texturelab.plot.internal.panel.PanelSeries.Kind;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.Pole;
import org.texturelab.spectrum.Spectrum;

/** Figures of one all-pole model. */
public final class ArFigures {
  static final int BLACK = 6;
  private static final int LIGHT_BLUE = 5;
  private static final int CIRCLE_POINTS = 361;
  private static final double PLANE_REACH = 1.1;
  private static final double SAME_ROOT = 1e-3;
  private static final int PLANE_SIDE = 400;
  private static final double HIGHEST_SHARE = 0.95; // of the Nyquist frequency
  private static final double EMPTY_DB = 60; // under the mean density

  private ArFigures() {}

  /** The model's spectrum. */
  public static Figure response(ArModel model) {
    Spectrum response = model.spectrum();
    return Figure.of(
            SpectrumFigures.frequency(response),
            SpectrumFigures.density(response),
            SpectrumFigures.line("", response))
        .title(response.name());
  }

  /**
   * The model's spectrum over a measured one, with their difference beneath (Kim and Smith, 2016,
   * Fig. 4). The title gives {@link Spectrum#errorOf}. The difference is scaled to where the sound
   * has signal.
   */
  public static Figure fit(ArModel model, Spectrum measured) {
    if (model.sampleRate() != measured.sampleRate()) {
      throw new TextureLabException(
          "The model is at "
              + model.sampleRate()
              + " Hz and the spectrum at "
              + measured.sampleRate()
              + " Hz. Take both from the same sound, or resample one sound first.");
    }
    Spectrum response = model.spectrum();
    String order = "AR(" + model.order() + ")";
    Axis frequency = SpectrumFigures.frequency(measured);
    Figure both =
        Figure.of(
            frequency,
            SpectrumFigures.densityUpTo(HIGHEST_SHARE, measured, response),
            SpectrumFigures.line("measured", measured).colour(LIGHT_BLUE),
            SpectrumFigures.line(order, response).colour(BLACK));
    double[] hertz = measured.frequencies();
    double[] gaps = measured.decibels();
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] =
          hertz[i] < frequency.data.limits().min()
              ? Double.NaN
              : Decibels.ofPower(response.densityAt(hertz[i])) - gaps[i];
    }
    Figure error =
        Figure.of(
            frequency,
            Axis.linear("AR − measured (dB)"),
            Series.line("", hertz, gaps).scaledTo(hasSignal(measured)),
            Series.horizontal("", 0));
    return Figure.column(both.size(720, 270), error.size(720, 190))
        .title(
            measured.name()
                + ": "
                + order
                + ", error "
                + Numbers.fixed(measured.errorOf(model), 2)
                + " dB");
  }

  /** Leaves out the bins that a resampler or a codec has emptied, as the error does. */
  private static IntPredicate hasSignal(Spectrum measured) {
    double[] density = measured.density();
    double floor = Vectors.mean(density) * Decibels.toPower(-EMPTY_DB);
    return bin -> bin <= HIGHEST_SHARE * (density.length - 1) && density[bin] > floor;
  }

  /** The poles in the z-plane with the unit circle, beside their bandwidths by frequency. */
  public static Figure poles(ArModel model) {
    List<Pole> poles = model.poles();
    Figure plane =
        plane(
            poles.stream().map(pole -> new Complex(pole.real(), pole.imaginary())).toList(),
            List.of());
    // At a high order all poles hug the circle, and only the bandwidths tell tones from noise.
    Figure widths =
        Figure.of(
            Axis.frequency(AxisScale.LINEAR).range(0, model.sampleRate() / 2.0),
            Axis.log("Bandwidth (Hz)"),
            markers(
                poles.stream().filter(pole -> pole.imaginary() >= 0).toList(),
                pole -> Math.abs(pole.hertz()),
                Pole::bandwidth));
    return Figure.row(plane.size(PLANE_SIDE, PLANE_SIDE), widths.size(PLANE_SIDE, PLANE_SIDE))
        .title("Poles of " + model.name() + " AR(" + model.order() + ")");
  }

  /** The poles and zeros of B(z)/A(z), with the unit circle. A number marks a repeated one. */
  public static Figure zplane(double[] b, double[] a) {
    var filter = new TransferFunction(b, a);
    return plane(filter.poles(), filter.zeros())
        .title(filter.isStable() ? "Stable" : "Unstable: not every pole is inside the circle")
        .size(PLANE_SIDE, PLANE_SIDE);
  }

  private static Figure plane(List<Complex> poles, List<Complex> zeros) {
    double reach =
        PLANE_REACH
            * Stream.concat(poles.stream(), zeros.stream())
                .mapToDouble(Complex::abs)
                .reduce(1, Math::max);
    double[] turn =
        IntStream.range(0, CIRCLE_POINTS)
            .mapToDouble(i -> 2 * Math.PI * i / (CIRCLE_POINTS - 1))
            .toArray();
    Series circle =
        Series.line(
            "",
            Arrays.stream(turn).map(StrictMath::cos).toArray(),
            Arrays.stream(turn).map(StrictMath::sin).toArray());
    return Figure.of(
            Axis.linear("Real part").range(-reach, reach),
            Axis.linear("Imaginary part").range(-reach, reach),
            circle.reference())
        .with(roots(zeros.isEmpty() ? "" : "poles", Kind.CROSSES, poles))
        .with(roots("zeros", Kind.RINGS, zeros))
        .equalUnits();
  }

  /**
   * Rounding splits a repeated root, so those that the figure could not tell apart count as one.
   */
  private static Series[] roots(String name, Kind kind, List<Complex> roots) {
    var series = new ArrayList<Series>();
    series.add(
        Series.of(
            name,
            kind,
            roots.stream().mapToDouble(Complex::getReal).toArray(),
            roots.stream().mapToDouble(Complex::getImaginary).toArray()));
    for (int i = 0; i < roots.size(); i++) {
      Complex root = roots.get(i);
      int[] same =
          IntStream.range(0, roots.size())
              .filter(k -> roots.get(k).subtract(root).abs() < SAME_ROOT)
              .toArray();
      if (same.length > 1 && same[0] == i) {
        series.add(Series.text(Integer.toString(same.length), root.getReal(), root.getImaginary()));
      }
    }
    return series.toArray(Series[]::new);
  }

  private static Series markers(
      List<Pole> poles, ToDoubleFunction<Pole> x, ToDoubleFunction<Pole> y) {
    return Series.markers(
        "", poles.stream().mapToDouble(x).toArray(), poles.stream().mapToDouble(y).toArray());
  }
}
