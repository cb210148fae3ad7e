package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;

/** Figures for choosing the order of an AR model. */
public final class OrderFigures {
  private static final String ERROR = "Error (dB)";
  private static final double[] SEGMENT_SECONDS = {
    0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1
  };

  private OrderFigures() {}

  /**
   * Error against order, with a marker at each sweep's recommended order. The legend gives that
   * order's error, and says whether the sweep levelled off.
   */
  public static Figure errors(OrderSweep... sweeps) {
    if (sweeps.length == 0) {
      throw new TextureLabException("Give at least one sweep, such as OrderSweep.of(residual).");
    }
    var series = new ArrayList<Series>();
    double worst = 0;
    for (int i = 0; i < sweeps.length; i++) {
      OrderSweep sweep = sweeps[i];
      int order = sweep.recommended();
      series.add(Series.line("", orders(sweep), sweep.errors()).colour(i));
      series.add(
          point(sweep.name() + ": " + recommendation(sweep), order, sweep.errorAt(order))
              .colour(i));
      worst = Math.max(worst, Arrays.stream(sweep.errors()).max().orElseThrow());
    }
    return Figure.of(Axis.log("AR order"), errorAxis(worst), series)
        .title("Error by order, and the order recommended");
  }

  /** AIC and BIC against order, each as its height above its own least value, which is marked. */
  public static Figure criteria(OrderSweep sweep) {
    double[] orders = orders(sweep);
    return Figure.of(
            Axis.linear("AR order"),
            Axis.log("1 + excess over the least"),
            Series.line("", orders, excess(sweep.aic())).colour(0),
            Series.line("", orders, excess(sweep.bic())).colour(1),
            point("AIC: order " + sweep.aicOrder(), sweep.aicOrder(), 1).colour(0),
            point("BIC: order " + sweep.bicOrder(), sweep.bicOrder(), 1).colour(1),
            Series.vertical("recommended: " + recommendation(sweep), sweep.recommended()))
        .title(sweep.name());
  }

  /**
   * Numbers stored against error, for each way to keep a residual's spectrum: AR models (the order
   * and a gain), Welch spectra of shorter and shorter segments, and pink noise. Errors are against
   * the Welch spectrum of 1 s segments, which therefore has none.
   */
  public static Figure storage(Sound residual) {
    Sound mono = residual.mono();
    OrderSweep sweep = OrderSweep.of(mono);
    Spectrum full = Spectrum.welch(mono);
    List<Spectrum> coarser =
        Arrays.stream(SEGMENT_SECONDS)
            .filter(seconds -> seconds * mono.sampleRate() >= 2)
            .mapToObj(seconds -> Spectrum.welch(mono, seconds))
            .toList();
    double[] welchErrors = coarser.stream().mapToDouble(full::errorOf).toArray();
    double pinkError = full.errorOf(ResidualModel.pink());
    double worst =
        DoubleStream.concat(Arrays.stream(sweep.errors()), Arrays.stream(welchErrors))
            .reduce(pinkError, Math::max);
    return Figure.of(
            Axis.log("Numbers stored"),
            errorAxis(worst),
            Series.line(
                "AR model", Arrays.stream(orders(sweep)).map(p -> p + 1).toArray(), sweep.errors()),
            Series.markedLine(
                "Welch spectrum",
                coarser.stream().mapToDouble(spectrum -> spectrum.density().length).toArray(),
                welchErrors),
            Series.horizontal("pink noise", pinkError))
        .title(residual.name());
  }

  private static String recommendation(OrderSweep sweep) {
    int order = sweep.recommended();
    return "order "
        + order
        + ", "
        + Numbers.fixed(sweep.errorAt(order), 1)
        + " dB, "
        + (sweep.levelledOff() ? "levelled off" : "not levelled off");
  }

  /** From just under zero, so that a marker there is whole. */
  private static Axis errorAxis(double worst) {
    double top = Math.max(1, 1.08 * worst);
    return Axis.linear(ERROR).initialRange(-0.03 * top, top);
  }

  private static Series point(String name, double x, double y) {
    return Series.markedLine(name, new double[] {x}, new double[] {y});
  }

  private static double[] orders(OrderSweep sweep) {
    return Arrays.stream(sweep.orders()).asDoubleStream().toArray();
  }

  private static double[] excess(double[] criterion) {
    double least = Arrays.stream(criterion).min().orElseThrow();
    return Arrays.stream(criterion).map(value -> 1 + (value - least)).toArray();
  }
}
