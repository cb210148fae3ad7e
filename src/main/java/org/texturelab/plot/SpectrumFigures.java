package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Noise;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;

/** Figures of power spectra, on a logarithmic frequency axis. */
public final class SpectrumFigures {
  private static final double LOWEST_HERTZ = 20;
  private static final double MAX_SPAN_DB = 100;
  private static final double MIN_SPAN_DB = 30;
  private static final int PINK_POINTS = 200;

  private SpectrumFigures() {}

  /** Spectra overlaid, with a dashed line of pink noise of the same power (their mean, in dB). */
  public static Figure overlay(Spectrum... spectra) {
    if (spectra.length == 0) {
      throw new TextureLabException("Give at least one spectrum, such as Spectrum.welch(sound).");
    }
    var series = new ArrayList<Series>();
    for (Spectrum spectrum : spectra) {
      series.add(line(spectra.length == 1 ? "" : spectrum.name(), spectrum));
    }
    series.add(pinkThrough(spectra));
    return Figure.of(frequency(spectra), density(spectra), series)
        .title(spectra.length == 1 ? spectra[0].name() : "");
  }

  /** The shape of any residual model, up to the Nyquist frequency of the standard settings. */
  public static Figure shape(ResidualModel model) {
    Spectrum spectrum = model.spectrum(ModelSettings.standard().sampleRate());
    return Figure.of(frequency(spectrum), density(spectrum), line("", spectrum))
        .yLabel("Relative density (dB)")
        .title(model.toString());
  }

  static Series line(String name, Spectrum spectrum) {
    double[] levels = spectrum.decibels();
    double floor = Arrays.stream(levels).max().orElseThrow() - MAX_SPAN_DB;
    return Series.line(name, spectrum.frequencies(), levels).scaledTo(i -> levels[i] >= floor);
  }

  static Axis frequency(Spectrum... spectra) {
    Range reach = reach(spectra);
    return Axis.frequency(AxisScale.LOG).range(reach.min(), reach.max());
  }

  /** Fitted to what the frequency axis shows, but not to the depths of an empty stretch. */
  static Axis density(Spectrum... spectra) {
    return densityUpTo(1, spectra);
  }

  /** The same, judged only up to this share of the Nyquist frequency. */
  static Axis densityUpTo(double share, Spectrum... spectra) {
    double lowest = reach(spectra).min();
    var levels = new DoubleSummaryStatistics();
    for (Spectrum spectrum : spectra) {
      double[] decibels = spectrum.decibels();
      int first = Math.min((int) (lowest / spectrum.resolution()), decibels.length - 1);
      int last = Math.max(first, (int) (share * (decibels.length - 1)));
      Arrays.stream(decibels, first, last + 1).forEach(levels);
    }
    double span = Math.min(MAX_SPAN_DB, levels.getMax() - levels.getMin());
    double room = Math.max(0.05 * span, (MIN_SPAN_DB - span) / 2);
    return Axis.linear("Density (dB/Hz)")
        .initialRange(levels.getMax() - span - room, levels.getMax() + room);
  }

  private static Range reach(Spectrum... spectra) {
    double top = Arrays.stream(spectra).mapToInt(Spectrum::sampleRate).max().orElseThrow() / 2.0;
    double step = Arrays.stream(spectra).mapToDouble(Spectrum::resolution).min().orElseThrow();
    return new Range(Math.min(Math.max(LOWEST_HERTZ, step), top / 10), top);
  }

  /** Pink noise with the power that the spectra have in view, averaged in dB. */
  private static Series pinkThrough(Spectrum... spectra) {
    Range reach = reach(spectra);
    double level =
        Arrays.stream(spectra)
            .mapToDouble(one -> abovePink(one, reach.min()))
            .average()
            .orElseThrow();
    double[] hertz = new double[PINK_POINTS];
    Arrays.setAll(
        hertz,
        i -> reach.min() * StrictMath.pow(reach.max() / reach.min(), i / (PINK_POINTS - 1.0)));
    double[] decibels =
        Arrays.stream(hertz).map(f -> Decibels.ofPower(Noise.pinkDensity(f)) + level).toArray();
    return Series.line("pink", hertz, decibels).colour(ArFigures.BLACK).dashed();
  }

  private static double abovePink(Spectrum spectrum, double lowest) {
    double from = Math.min(lowest, spectrum.sampleRate() / 2.0);
    double[] hertz = Arrays.stream(spectrum.frequencies()).filter(f -> f >= from).toArray();
    return Decibels.ofPower(Arrays.stream(hertz).map(spectrum::densityAt).sum())
        - Decibels.ofPower(Arrays.stream(hertz).map(Noise::pinkDensity).sum());
  }
}
