package org.texturelab.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Erb;
import org.texturelab.runtime.Numbers;
import org.texturelab.sinusoids.ErbNoise;
import org.texturelab.sinusoids.SinesPlusNoise;
import org.texturelab.spectrum.Spectrum;

/** Figures of the ERB model of noise, after Goodwin (1996). */
public final class NoiseFigures {
  private static final int CURVE_POINTS = 200;
  private static final double SPAN_DB = 90;

  private NoiseFigures() {}

  /**
   * Goodwin's Fig. 1: the ear's bandwidth by frequency, over the range that Moore and Glasberg
   * fitted. Beside the paper's two curves is the later formula by which our bands are spaced.
   */
  public static Figure bandwidths() {
    double[] hertz = new double[CURVE_POINTS];
    Arrays.setAll(hertz, i -> 100 * StrictMath.pow(65, i / (CURVE_POINTS - 1.0)));
    return Figure.of(
            Axis.log("Centre frequency (Hz)").range(100, 6500),
            Axis.log("Bandwidth (Hz)").range(20, 2000),
            curve("ERB, 1990 (used here)", hertz, Erb::bandwidth),
            curve("ERB, 1983", hertz, NoiseFigures::quadraticErb),
            curve("critical band", hertz, NoiseFigures::criticalBandwidth).dashed())
        .title("Auditory bandwidths");
  }

  /** Goodwin's Fig. 2: the spectrum of the frame nearest a time in seconds, under its bands. */
  public static Figure frame(ErbNoise noise, double seconds) {
    Spectrum spectrum = noise.spectrumAt(seconds);
    int frame = noise.frameAt(seconds);
    double[] powers = noise.powers()[frame];
    double[] edges = noise.edges();
    double[] hertz = new double[2 * powers.length];
    double[] levels = new double[hertz.length];
    Arrays.setAll(hertz, i -> edges[(i + 1) / 2]);
    Arrays.setAll(levels, i -> Decibels.ofPower(powers[i / 2] / (edges[i / 2 + 1] - edges[i / 2])));
    double top = Arrays.stream(spectrum.decibels()).max().orElseThrow() + 5;
    double bottom = Math.max(top - SPAN_DB, Arrays.stream(levels).min().orElseThrow() - 20);
    return Figure.of(
            Axis.frequency(AxisScale.ERB).range(0, edges[powers.length]),
            Axis.linear("Density (dB/Hz)").initialRange(bottom, top),
            SpectrumFigures.line("spectrum", spectrum).reference(),
            Series.line(powers.length + (powers.length == 1 ? " band" : " bands"), hertz, levels)
                .colour(0))
        .title(noise.name() + " at " + Numbers.fixed(noise.times()[frame], 2) + " s");
  }

  /** The level of each band through time. */
  public static Figure bands(ErbNoise noise) {
    Axis time = Axis.time().range(0, noise.seconds() > 0 ? noise.seconds() : 1);
    Axis frequency = Axis.frequency(AxisScale.ERB).range(0, noise.edges()[noise.bands()]);
    Figure figure =
        noise.frames() == 0
            ? Figure.of(time, frequency)
            : Figure.of(
                time,
                frequency,
                HeatMap.decibels(
                    "Band level (dBFS)", noise.times(), noise.centres(), noise.powers()));
    return figure.title(noise.name() + ", in ERB bands").altText(noise.toString());
  }

  /** The spectrogram of the partials, above the bands of the noise. */
  public static Figure model(SinesPlusNoise model) {
    return Figure.column(
            SoundFigures.spectrogram(model.partials().sound(), AxisScale.ERB)
                .title("Partials")
                .size(720, 240),
            bands(model.noise()).title("Noise").size(720, 240))
        .title(model.name())
        .altText(model.toString());
  }

  private static Series curve(String name, double[] hertz, DoubleUnaryOperator bandwidth) {
    return Series.line(name, hertz, Arrays.stream(hertz).map(bandwidth).toArray());
  }

  // Moore and Glasberg, 1983
  private static double quadraticErb(double hertz) {
    double kilohertz = hertz / 1000;
    return 6.23 * kilohertz * kilohertz + 93.39 * kilohertz + 28.52;
  }

  // Zwicker and Terhardt's fit to Zwicker's table
  private static double criticalBandwidth(double hertz) {
    double kilohertz = hertz / 1000;
    return 25 + 75 * StrictMath.pow(1 + 1.4 * kilohertz * kilohertz, 0.69);
  }
}
