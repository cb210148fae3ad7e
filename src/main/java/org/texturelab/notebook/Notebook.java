package org.texturelab.notebook;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.EnvelopeSpectrum;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Vectors;
import org.texturelab.explore.Corpus;
import org.texturelab.explore.Homogeneity;
import org.texturelab.explore.Timeline;
import org.texturelab.notebook.TablePlots.Marks;
import org.texturelab.notebook.internal.sliders.Interaction;
import org.texturelab.player.Player;
import org.texturelab.plot.ArFigures;
import org.texturelab.plot.Axis;
import org.texturelab.plot.AxisScale;
import org.texturelab.plot.CochleaFigures;
import org.texturelab.plot.CorpusFigures;
import org.texturelab.plot.Figure;
import org.texturelab.plot.HomogeneityFigures;
import org.texturelab.plot.MusigramFigures;
import org.texturelab.plot.NoiseFigures;
import org.texturelab.plot.OrderFigures;
import org.texturelab.plot.RateFigures;
import org.texturelab.plot.Series;
import org.texturelab.plot.SoundFigures;
import org.texturelab.plot.SpectrumFigures;
import org.texturelab.plot.StatisticFigures;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sinusoids.ErbNoise;
import org.texturelab.sinusoids.Musigram;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.table.SpaceTables;
import org.texturelab.table.Tables;
import org.texturelab.texture.Texture;
import tech.tablesaw.api.Table;

/**
 * The helpers that every notebook has imported. {@link #show} and {@code interact} show something
 * at once; the others return a value.
 */
public final class Notebook {
  private Notebook() {}

  /**
   * Shows a value in the running cell. Outside a notebook, prints its text, and the address of a
   * page that holds its figures and players.
   */
  public static void show(@Nullable Object value) {
    if (Host.current() instanceof NotebookHost host) {
      host.show(Renderers.render(value));
    } else {
      Pages.show(Renderers.render(value));
    }
  }

  /**
   * Shows a control above what a function returns for its value, and runs the function again when
   * the control moves. Where nothing can move, as under {@code run}, it shows a still version at
   * the starting value.
   *
   * <pre>{@code
   * interact(slider("order", 2, 400, 50), order -> plot(ArModel.fit(residual, order), psd));
   * }</pre>
   *
   * @param function returns anything that a cell can show, or null for nothing
   */
  public static <A> void interact(
      Control<A> control, Function<? super A, ? extends @Nullable Object> function) {
    present(new Interaction(List.of(control.input()), at -> function.apply(control.at(at.get(0)))));
  }

  /**
   * Shows two controls above what a function returns for their values.
   *
   * <pre>{@code interact(slider("seconds", 1, 4, 2), slider("seed", 1, 9, 1), Examples::fire);}
   * </pre>
   */
  public static <A, B> void interact(
      Control<A> first,
      Control<B> second,
      BiFunction<? super A, ? super B, ? extends @Nullable Object> function) {
    present(
        new Interaction(
            List.of(first.input(), second.input()),
            at -> function.apply(first.at(at.get(0)), second.at(at.get(1)))));
  }

  /**
   * Shows three controls above what a function returns for their values.
   *
   * <pre>{@code
   * interact(choice("sound", rain, fire), slider("from", 0.0, 2.0, 0.0), slider("Hz", 50, 5000, 300),
   *     (sound, from, hertz) -> sound.excerpt(from, 2).highPass(hertz));
   * }</pre>
   */
  public static <A, B, C> void interact(
      Control<A> first,
      Control<B> second,
      Control<C> third,
      Control.TriFunction<? super A, ? super B, ? super C> function) {
    present(
        new Interaction(
            List.of(first.input(), second.input(), third.input()),
            at -> function.apply(first.at(at.get(0)), second.at(at.get(1)), third.at(at.get(2)))));
  }

  private static void present(Interaction interaction) {
    var caption = new Display(interaction.stillCaption(), List.of());
    if (!(Host.current() instanceof NotebookHost host)) {
      show(caption.bundle().get("text/plain"));
    } else if (host.interact(interaction)) {
      return;
    } else {
      host.show(caption);
    }
    Object value = interaction.function().apply(interaction.start());
    if (value != null) {
      show(Host.current() instanceof NotebookHost host ? host.render(value) : value);
    }
  }

  /**
   * A slider of whole numbers for {@code interact}, from min to max inclusive.
   *
   * <pre>{@code interact(slider("seconds", 1, 4, 2), seconds -> Examples.fire(seconds, 1));}</pre>
   */
  public static Control<Integer> slider(String label, int min, int max, int start) {
    return Control.whole(label, min, max, start);
  }

  /**
   * A slider of decimals for {@code interact}, from min to max inclusive. Its step is the power of
   * ten that makes from 100 to 999 steps.
   *
   * <pre>{@code
   * interact(slider("amount", 0.0, 1.0, 0.5), x -> texture.interpolate(other, x).synthesize(2));
   * }</pre>
   */
  public static Control<Double> slider(String label, double min, double max, double start) {
    return Control.decimal(label, min, max, start);
  }

  /**
   * A list to choose from, for {@code interact}. It shows each option's text, and starts at the
   * first.
   *
   * <pre>{@code interact(choice("scale", AxisScale.values()), scale -> spectrogram(rain, scale));}
   * </pre>
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // the array is only copied
  public static <T> Control<T> choice(String label, T... options) {
    return Control.choice(label, Arrays.asList(options));
  }

  /**
   * A choice among the elements of a list, for {@code interact}. It starts at the first.
   *
   * <pre>{@code interact(choice("sound", List.of(rain, fire)), sound -> cochleagram(sound));}</pre>
   */
  public static <T> Control<T> choice(String label, List<T> options) {
    return Control.choice(label, options);
  }

  /** Players alone, at one gain. */
  public static Player play(Sound... sounds) {
    return Player.of(sounds);
  }

  /** Players at one gain, above spectrograms on the same scales. */
  public static Player compare(Sound... sounds) {
    return Player.of(sounds).withSpectrograms();
  }

  /** Every class of statistic of several textures, on shared scales. */
  public static Figure compare(Texture... textures) {
    return Plots.figure(textures);
  }

  /** Every class of several sounds' statistics, on shared scales. */
  public static Figure compare(Statistics... statistics) {
    return StatisticFigures.compare(List.of(statistics));
  }

  /** Musigrams side by side on shared scales, such as an original and its resynthesis. */
  public static Figure compare(Musigram... musigrams) {
    return MusigramFigures.compare(List.of(musigrams));
  }

  /** One class of statistic of several textures, on shared scales. */
  public static Figure compare(Statistic statistic, Texture... textures) {
    return Plots.figure(statistic, textures);
  }

  /** One class of several sounds' statistics, on shared scales. */
  public static Figure compare(Statistic statistic, Statistics... statistics) {
    return StatisticFigures.of(statistic, List.of(statistics));
  }

  /** Any class, ours or your own, of several textures, on shared scales. */
  public static Figure compare(StatisticClass statistic, Texture... textures) {
    return Plots.figure(statistic, textures);
  }

  /** Any class, ours or your own, of several sounds' statistics, on shared scales. */
  public static Figure compare(StatisticClass statistic, Statistics... statistics) {
    return StatisticFigures.of(statistic, List.of(statistics));
  }

  /** Histograms of the envelope in the band nearest a frequency in hertz, beside that of noise. */
  public static Figure histogram(double hertz, Texture... textures) {
    return StatisticFigures.histogram(hertz, Plots.channels(textures));
  }

  /** A spectrogram with a linear frequency axis. */
  public static Figure spectrogram(Sound sound) {
    return spectrogram(sound, AxisScale.LINEAR);
  }

  /** A spectrogram with a linear, log or ERB frequency axis. */
  public static Figure spectrogram(Sound sound, AxisScale scale) {
    return SoundFigures.spectrogram(sound, scale);
  }

  /** The compressed envelope of each cochlear band, under the standard model. */
  public static Figure cochleagram(Sound sound) {
    return CochleaFigures.cochleagram(Cochleagram.of(sound));
  }

  /** One band of a decomposition, counted from 0, with its envelope and its residual. */
  public static Figure plot(Decomposition parts, int band) {
    return CochleaFigures.band(parts, band);
  }

  /** The spectrum of a noise at a time in seconds, under the bands that stand for it. */
  public static Figure plot(ErbNoise noise, double seconds) {
    return NoiseFigures.frame(noise, seconds);
  }

  /** The usual figure of one of our values. For a sound, that is its waveform. */
  public static Figure plot(Object value) {
    return Plots.of(Objects.requireNonNull(value))
        .orElseThrow(
            () ->
                new TextureLabException(
                    "There is no figure for a "
                        + value.getClass().getSimpleName()
                        + ". Try show(value), plot(x, y) with two arrays, or plot(table, x, y) with the names of two columns."));
  }

  /** A tidy table of a value, or of several of one kind, one below the other. */
  public static Table table(Object... values) {
    return Tabulations.of(List.of(values));
  }

  /** A tidy table of one class of a texture's statistics. */
  public static Table table(Texture texture, Statistic statistic) {
    return Tabulations.table(statistic, texture);
  }

  /** A tidy table of one class of statistics. */
  public static Table table(Statistics statistics, Statistic statistic) {
    return Tables.of(statistics, Set.of(statistic));
  }

  /** A tidy table of any class of a texture's statistics, ours or your own. */
  public static Table table(Texture texture, StatisticClass statistic) {
    return Tabulations.table(statistic, texture);
  }

  /** A tidy table of any class of statistics, ours or your own. */
  public static Table table(Statistics statistics, StatisticClass statistic) {
    return Tables.of(statistics, statistic);
  }

  /** Any class of a texture's statistics, ours or your own. */
  public static Figure plot(Texture texture, StatisticClass statistic) {
    return compare(statistic, texture);
  }

  /** Any class of a sound's statistics, ours or your own. */
  public static Figure plot(Statistics statistics, StatisticClass statistic) {
    return compare(statistic, statistics);
  }

  /** One class of a texture's statistics. */
  public static Figure plot(Texture texture, Statistic statistic) {
    return compare(statistic, texture);
  }

  /** One class of a sound's statistics. */
  public static Figure plot(Statistics statistics, Statistic statistic) {
    return StatisticFigures.of(statistic, List.of(statistics));
  }

  /** Spectra overlaid, with a pink reference. */
  public static Figure plot(Spectrum... spectra) {
    return SpectrumFigures.overlay(spectra);
  }

  /** Envelope spectra overlaid: the rates at which each sound's level moves. */
  public static Figure plot(EnvelopeSpectrum... spectra) {
    return RateFigures.overlay(spectra);
  }

  /** An AR model over a measured spectrum, with the error beneath. */
  public static Figure plot(ArModel model, Spectrum measured) {
    return ArFigures.fit(model, measured);
  }

  /** Error against AR order, with each sweep's recommended order marked. */
  public static Figure plot(OrderSweep... sweeps) {
    return OrderFigures.errors(sweeps);
  }

  /** Several sounds' moments by segment on shared scales, and their variances in one plot. */
  public static Figure plot(Homogeneity... sounds) {
    return HomogeneityFigures.overview(sounds);
  }

  /** A tidy table of one class of statistics in every segment. */
  public static Table table(Homogeneity homogeneity, Statistic statistic) {
    return SpaceTables.segments(homogeneity, statistic);
  }

  /** One class of every sound in a corpus, as a cloud of lines by band. */
  public static Figure plot(Corpus corpus, Statistic statistic) {
    return CorpusFigures.cloud(corpus, statistic);
  }

  /** One class of a timeline, ours or your own, by time and band. */
  public static Figure plot(Timeline timeline, StatisticClass statistic) {
    return CorpusFigures.timeline(timeline, statistic);
  }

  /** A tidy table of one class of a corpus, by band. */
  public static Table table(Corpus corpus, Statistic statistic) {
    return corpus.table(statistic);
  }

  /** A tidy table of one class of a timeline, by time and band. */
  public static Table table(Timeline timeline, StatisticClass statistic) {
    return timeline.table(statistic);
  }

  /**
   * One column of a table against another: a line in order of x, bars if x is text, or markers if
   * an x occurs twice. A row without an x is left out, and one without a y is a gap.
   *
   * <pre>{@code plot(table(texture, Statistic.SKEW), "band_hz", "value")}</pre>
   */
  public static Figure plot(Table table, String x, String y) {
    return TablePlots.of(table, x, y, null, Marks.USUAL);
  }

  /**
   * One column of a table against another, with a series for each value of a third.
   *
   * <pre>{@code plot(table, "band_hz", "value", "sound")}</pre>
   */
  public static Figure plot(Table table, String x, String y, String group) {
    return TablePlots.of(table, x, y, Objects.requireNonNull(group), Marks.USUAL);
  }

  /** A point for each row of a table, from two of its columns. */
  public static Figure scatter(Table table, String x, String y) {
    return TablePlots.of(table, x, y, null, Marks.POINTS);
  }

  /** A point for each row, with a colour for each value of a third column. */
  public static Figure scatter(Table table, String x, String y, String group) {
    return TablePlots.of(table, x, y, Objects.requireNonNull(group), Marks.POINTS);
  }

  /**
   * The mean of a column at each value of another, with its 95% interval by Student's t. The rows
   * count as independent.
   *
   * <pre>{@code plotMeans(table(texture, Statistic.MODULATION), "rate_hz", "value")}</pre>
   */
  public static Figure plotMeans(Table table, String x, String y) {
    return TablePlots.of(table, x, y, null, Marks.MEANS);
  }

  /** The means and their intervals, with a series for each value of a third column. */
  public static Figure plotMeans(Table table, String x, String y, String group) {
    return TablePlots.of(table, x, y, Objects.requireNonNull(group), Marks.MEANS);
  }

  /** Values against their index. */
  public static Figure plot(double[] y) {
    return plot(IntStream.range(0, y.length).asDoubleStream().toArray(), y).xLabel("Index");
  }

  /** A line through points. Label it with {@link Figure#xLabel} and {@link Figure#yLabel}. */
  public static Figure plot(double[] x, double[] y) {
    return Figure.of(Axis.linear("x"), Axis.linear("y"), Series.line("", x, y));
  }

  /**
   * The poles (×) and zeros (○) of the filter B(z)/A(z), stable or not, with the unit circle.
   *
   * <pre>{@code zplane(new double[] {1, 0, -1}, new double[] {1, -1.6, 1.1})}</pre>
   */
  public static Figure zplane(double[] b, double[] a) {
    return ArFigures.zplane(b, a);
  }

  /**
   * All N bins of the discrete Fourier transform, X[k] = Σ x[n] e^(−2πikn/N), as in MATLAB and
   * NumPy. Bin k lies at k · rate / N hertz.
   *
   * <pre>{@code double magnitude = fft(Sound.tone(100, 1, 8000).samples())[100].abs();}</pre>
   */
  public static Complex[] fft(double[] x) {
    int n = Require.between("The length of an array to transform", x.length, 1, Limits.MAX_SAMPLES);
    double[] half = Fft.spectrum(x);
    return IntStream.range(0, n)
        .mapToObj(
            k ->
                2 * k <= n
                    ? new Complex(half[2 * k], half[2 * k + 1])
                    : new Complex(half[2 * (n - k)], -half[2 * (n - k) + 1]))
        .toArray(Complex[]::new);
  }

  /** Shows whether a number is the one expected, to a millionth of that. */
  public static void check(double mine, double expected) {
    check(mine, expected, Checks.tolerance(expected));
  }

  /** Shows whether a number lies within a tolerance of the one expected. */
  public static void check(double mine, double expected, double tolerance) {
    show(Checks.of(mine, expected, tolerance));
  }

  /**
   * Shows whether two arrays agree, to a millionth of the largest expected value, and if not, where
   * they first differ.
   *
   * <pre>{@code check(new double[] {1, -0.5}, ArModel.fit(residual, 1).coefficients());}</pre>
   */
  public static void check(double[] mine, double[] expected) {
    check(mine, expected, Checks.tolerance(expected));
  }

  /** Shows whether each value lies within a tolerance of the one expected. */
  public static void check(double[] mine, double[] expected, double tolerance) {
    show(Checks.of(mine, expected, tolerance));
  }

  /** Shows whether two arrays of rows agree, to a millionth of the largest expected value. */
  public static void check(double[][] mine, double[][] expected) {
    check(mine, expected, Checks.tolerance(Vectors.join(expected)));
  }

  /** Shows whether each value in each row lies within a tolerance of the one expected. */
  public static void check(double[][] mine, double[][] expected, double tolerance) {
    show(Checks.of(mine, expected, tolerance));
  }
}
