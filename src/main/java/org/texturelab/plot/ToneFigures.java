package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.synthesis.Strikes;

/** Figures of steady and of struck tones. */
public final class ToneFigures {
  private static final int PANEL_WIDTH = 720;
  private static final int PANEL_HEIGHT = 230;
  private static final int ROW_HEIGHT = 26;
  private static final double HALF_ROW = 0.45;
  private static final double MARGIN = 1.15;

  private ToneFigures() {}

  /** The noise's response, with a line up to the model's density at each tone. */
  public static Figure residual(TonalResidual model) {
    Spectrum noise = model.noise().spectrum();
    double[] hertz = model.tones().stream().mapToDouble(Tone::hertz).toArray();
    return Figure.of(
            SpectrumFigures.frequency(noise),
            SpectrumFigures.density(noise, model.spectrum(noise.sampleRate())),
            stems("tones", hertz, levels(model.noise(), hertz), levels(model, hertz)),
            SpectrumFigures.line("AR(" + model.noise().order() + ") noise", noise)
                .colour(ArFigures.BLACK))
        .title(model.toString());
  }

  /**
   * A row for each kind of strike, with a line for each mode that is as long as its amplitude, and
   * beneath them the modes' decay times.
   */
  public static Figure strikes(Strikes strikes) {
    List<Strikes.Mode> all =
        strikes.kinds().stream().flatMap(kind -> kind.modes().stream()).toList();
    double loudest = Math.max(Double.MIN_NORMAL, Vectors.peak(each(all, Strikes.Mode::amplitude)));
    var names = new ArrayList<String>();
    var rows = new ArrayList<Series>();
    for (Strikes.Kind kind : strikes.kinds()) {
      int row = names.size();
      names.add((row + 1) + " (" + Numbers.fixed(kind.perSecond(), 2) + ")");
      rows.add(
          stems(
                  "",
                  each(kind.modes(), Strikes.Mode::hertz),
                  each(kind.modes(), mode -> row - HALF_ROW * mode.amplitude() / loudest),
                  each(kind.modes(), mode -> row + HALF_ROW * mode.amplitude() / loudest))
              .colour(0));
    }
    double[] hertz = each(all, Strikes.Mode::hertz);
    Axis frequency = around(hertz);
    return Figure.column(
            Figure.of(frequency, Axis.categories("Kind (strikes a second)", names), rows)
                .size(PANEL_WIDTH, Math.max(PANEL_HEIGHT, ROW_HEIGHT * (names.size() + 2))),
            Figure.of(
                    frequency,
                    Axis.log("Decay to 1/e (s)"),
                    Series.markers("", hertz, each(all, Strikes.Mode::seconds)))
                .size(PANEL_WIDTH, PANEL_HEIGHT))
        .title(strikes.toString());
  }

  private static Axis around(double[] hertz) {
    var reach = Arrays.stream(hertz).filter(f -> f > 0).summaryStatistics();
    Axis axis = Axis.frequency(AxisScale.LOG);
    return reach.getCount() == 0
        ? axis
        : axis.range(reach.getMin() / MARGIN, reach.getMax() * MARGIN);
  }

  private static double[] each(List<Strikes.Mode> modes, ToDoubleFunction<Strikes.Mode> value) {
    return modes.stream().mapToDouble(value).toArray();
  }

  private static double[] levels(ResidualModel model, double[] hertz) {
    return Arrays.stream(hertz).map(f -> Decibels.ofPower(model.densityAt(f))).toArray();
  }

  /** Upright lines, as one series with a gap after each. */
  private static Series stems(String name, double[] x, double[] from, double[] to) {
    double[] across = new double[3 * x.length];
    double[] up = new double[across.length];
    for (int i = 0; i < x.length; i++) {
      Arrays.fill(across, 3 * i, 3 * i + 3, x[i]);
      up[3 * i] = from[i];
      up[3 * i + 1] = to[i];
      up[3 * i + 2] = Double.NaN;
    }
    return Series.line(name, across, up);
  }
}
