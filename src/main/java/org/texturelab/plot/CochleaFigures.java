package org.texturelab.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.cochlea.Spacing;
import org.texturelab.dsp.Vectors;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.runtime.Numbers;
import org.texturelab.sound.Sound;

/** Figures of the auditory model: its filters, and what they make of a sound. */
public final class CochleaFigures {
  private static final int RESPONSE_POINTS = 4000;

  /** This share of the envelope values may pass each end of the colour bar, to keep contrast. */
  private static final double SATURATED = 0.0005;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int PANEL_WIDTH = 430;
  private static final int PANEL_HEIGHT = 330;

  private CochleaFigures() {}

  /** The compressed envelopes, by time and by the centre of their band. */
  public static Figure cochleagram(Cochleagram envelopes) {
    double[][] rows = envelopes.values();
    double[] times = envelopes.times();
    int last = times.length - 1;
    // The end frames and the lowest band are repeated, so that the picture fills its axes.
    double[] centres = envelopes.centres();
    double[] y = new double[centres.length + 1];
    System.arraycopy(centres, 0, y, 1, centres.length);
    double[] x = new double[times.length + 2];
    Arrays.setAll(x, i -> times[0] + (i - 1) / envelopes.frameRate());
    double[][] columns = new double[x.length][y.length];
    for (int i = 0; i < x.length; i++) {
      int frame = Math.max(0, Math.min(last, i - 1));
      Arrays.setAll(columns[i], j -> rows[Math.max(0, j - 1)][frame]);
    }
    ModelSettings settings = envelopes.settings();
    Range colours = colourRange(rows);
    return Figure.of(
            Axis.time().range(0, envelopes.seconds()),
            frequency(settings),
            HeatMap.of(envelopeLabel(settings), x, y, columns).range(colours.min(), colours.max()))
        .title(envelopes.name())
        .altText(
            "Cochleagram of "
                + envelopes.name()
                + ": the envelopes of "
                + envelopes.bands()
                + " bands, over "
                + Numbers.brief(envelopes.seconds())
                + " s");
  }

  /** The envelopes beside the spectrogram of the residual, which is at the source's level. */
  public static Figure decomposition(Decomposition parts) {
    Sound residual = parts.residual().atLevelOf(parts.source());
    AxisScale scale = scale(parts.bank().settings());
    return Figure.row(
            cochleagram(parts.envelopes()).title("Envelopes").size(PANEL_WIDTH, PANEL_HEIGHT),
            SoundFigures.spectrogram(residual, scale)
                .title("Residual")
                .size(PANEL_WIDTH, PANEL_HEIGHT))
        .colourMap(ColourMap.EMBER) // a preview's 256 colours are too few for two maps
        .xRange(0, residual.seconds())
        .size(2 * PANEL_WIDTH, PANEL_HEIGHT)
        .title(parts.name());
  }

  /** One band under its envelope, the envelope once compressed, and the band's residual. */
  public static Figure band(Decomposition parts, int band) {
    Sound subband = parts.subband(band);
    Cochleagram envelopes = parts.envelopes();
    double[] times = envelopes.times();
    double[] compressed = envelopes.envelope(band);
    double expansion = 1 / envelopes.settings().compression();
    double[] rms = Arrays.stream(compressed).map(s -> StrictMath.pow(s, expansion)).toArray();
    double top = Vectors.peak(compressed) > 0 ? 1.05 * Vectors.peak(compressed) : 1;
    return Figure.column(
            SoundFigures.waveform(subband)
                .with(Series.line("envelope (RMS)", times, rms).colour(1))
                .title("Subband")
                .size(720, 200),
            Figure.of(
                    Axis.time().range(0, subband.seconds()),
                    Axis.linear(envelopeLabel(envelopes.settings())).initialRange(0, top),
                    Series.line("", times, compressed).colour(1))
                .title("Compressed envelope")
                .size(720, 180),
            SoundFigures.waveform(parts.residual(band))
                .yLabel("Subband / envelope")
                .title("Residual")
                .size(720, 180))
        .xRange(0, subband.seconds())
        .title(
            parts.name()
                + ", band "
                + band
                + " at "
                + Numbers.fixed(envelopes.centres()[band], 0)
                + " Hz");
  }

  /** The gain of every cochlear filter, and the sum of their squares. */
  public static Figure responses(CochlearBank bank) {
    ModelSettings settings = bank.settings();
    double[] hertz = spread(scale(settings), 0, settings.sampleRate() / 2.0);
    double[] power = new double[hertz.length];
    var series = new ArrayList<Series>();
    for (int band = 0; band < bank.size(); band++) {
      double[] gains = new double[hertz.length];
      for (int i = 0; i < hertz.length; i++) {
        gains[i] = bank.response(band, hertz[i]);
        power[i] += gains[i] * gains[i];
      }
      series.add(passband(band, hertz, gains));
    }
    series.add(Series.line("sum of squares", hertz, power).reference());
    return Figure.of(frequency(settings), gain(), series).title(bank.toString()).size(720, 240);
  }

  /** The gain of every modulation filter, each with a peak of 1. */
  public static Figure responses(ModulationBank bank) {
    double[] centres = bank.centres();
    double[] hertz = spread(AxisScale.LOG, centres[0] / 2, 2 * centres[centres.length - 1]);
    var series = new ArrayList<Series>();
    for (int band = 0; band < bank.size(); band++) {
      double[] gains = new double[hertz.length];
      for (int i = 0; i < hertz.length; i++) {
        gains[i] = bank.response(band, hertz[i]);
      }
      series.add(passband(band, hertz, gains));
    }
    return Figure.of(Axis.log("Modulation rate (Hz)"), gain(), series)
        .title(bank.toString())
        .size(720, 240);
  }

  /** A response without its stop bands. Colours alternate, to tell neighbours apart. */
  private static Series passband(int band, double[] hertz, double[] gains) {
    int last = gains.length - 1;
    int[] kept =
        IntStream.rangeClosed(0, last)
            .filter(i -> gains[Math.max(0, i - 1)] + gains[i] + gains[Math.min(last, i + 1)] > 0)
            .toArray();
    return Series.line(
            "",
            Arrays.stream(kept).mapToDouble(i -> hertz[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> gains[i]).toArray())
        .colour(band % 2);
  }

  /** Frequencies that are evenly spaced on a scale. */
  private static double[] spread(AxisScale scale, double low, double high) {
    double from = scale.spacing.warp(low);
    double step = (scale.spacing.warp(high) - from) / RESPONSE_POINTS;
    return IntStream.rangeClosed(0, RESPONSE_POINTS)
        .mapToDouble(i -> scale.spacing.unwarp(from + i * step))
        .toArray();
  }

  private static Range colourRange(double[][] rows) {
    double[] sorted = Arrays.stream(rows).flatMapToDouble(Arrays::stream).sorted().toArray();
    int beyond = (int) (SATURATED * sorted.length);
    double bottom = Math.max(0, sorted[beyond]);
    double top = sorted[sorted.length - 1 - beyond];
    return top > bottom ? new Range(bottom, top) : new Range(0, top > 0 ? top : 1);
  }

  private static String envelopeLabel(ModelSettings settings) {
    double power = settings.compression();
    var label = new StringBuilder("Amplitude");
    if (power != 1) {
      Numbers.brief(power)
          .chars()
          .forEach(c -> label.append(c == '.' ? '·' : SUPERSCRIPTS.charAt(c - '0')));
    }
    return label.toString();
  }

  private static Axis frequency(ModelSettings settings) {
    return Axis.frequency(scale(settings)).range(0, settings.sampleRate() / 2.0);
  }

  private static AxisScale scale(ModelSettings settings) {
    return settings.cochlearSpacing() == Spacing.LINEAR ? AxisScale.LINEAR : AxisScale.ERB;
  }

  private static Axis gain() {
    return Axis.linear("Gain").range(0, 1.08);
  }
}
