package org.texturelab.notebook;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.EnvelopeSpectrum;
import org.texturelab.cochlea.ModulationBank;
import org.texturelab.explore.Classification;
import org.texturelab.explore.Corpus;
import org.texturelab.explore.DensitySeries;
import org.texturelab.explore.Distance;
import org.texturelab.explore.Distances;
import org.texturelab.explore.Homogeneity;
import org.texturelab.explore.PrincipalComponents;
import org.texturelab.explore.TextureCurve;
import org.texturelab.explore.Timeline;
import org.texturelab.listening.Answers;
import org.texturelab.listening.Psychometric;
import org.texturelab.listening.Staircase;
import org.texturelab.plot.ArFigures;
import org.texturelab.plot.AtomFigures;
import org.texturelab.plot.AxisScale;
import org.texturelab.plot.CochleaFigures;
import org.texturelab.plot.ComponentFigures;
import org.texturelab.plot.ConvergenceFigures;
import org.texturelab.plot.CorpusFigures;
import org.texturelab.plot.DistanceFigures;
import org.texturelab.plot.Figure;
import org.texturelab.plot.HomogeneityFigures;
import org.texturelab.plot.MusigramFigures;
import org.texturelab.plot.NoiseFigures;
import org.texturelab.plot.OrderFigures;
import org.texturelab.plot.PartialFigures;
import org.texturelab.plot.RateFigures;
import org.texturelab.plot.SoundFigures;
import org.texturelab.plot.SpectrumFigures;
import org.texturelab.plot.StartFigures;
import org.texturelab.plot.StatisticFigures;
import org.texturelab.plot.ToneFigures;
import org.texturelab.sinusoids.AtomEnvelopes;
import org.texturelab.sinusoids.AtomHistogram;
import org.texturelab.sinusoids.Atoms;
import org.texturelab.sinusoids.ErbNoise;
import org.texturelab.sinusoids.JointHistogram;
import org.texturelab.sinusoids.Musigram;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sinusoids.SinesPlusNoise;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrogram;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.StartModel;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.Strikes;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.texture.Texture;

/**
 * The usual figure of each kind of value. A type listed here can be plotted, and shows itself so.
 */
final class Plots {
  private static final List<ByType<?, Figure>> TABLE =
      List.of(
          new ByType<>(Figure.class, figure -> figure),
          new ByType<>(Sound.class, SoundFigures::waveform),
          new ByType<>(Cochleagram.class, CochleaFigures::cochleagram),
          new ByType<>(CochlearBank.class, CochleaFigures::responses),
          new ByType<>(ModulationBank.class, CochleaFigures::responses),
          new ByType<>(Musigram.class, MusigramFigures::of),
          new ByType<>(Decomposition.class, CochleaFigures::decomposition),
          new ByType<>(EnvelopeSpectrum.class, RateFigures::overlay),
          new ByType<>(Statistics.class, StatisticFigures::summary),
          new ByType<>(Texture.class, value -> figure(value)),
          new ByType<>(Convergence.class, ConvergenceFigures::overview),
          new ByType<>(Synthesis.class, value -> ConvergenceFigures.overview(value.convergence())),
          new ByType<>(Spectrum.class, SpectrumFigures::overlay),
          new ByType<>(PrincipalComponents.class, ComponentFigures::biplot),
          new ByType<>(TextureCurve.class, ComponentFigures::biplot),
          new ByType<>(DensitySeries.class, series -> ComponentFigures.biplot(series.curve())),
          new ByType<>(ArModel.class, ArFigures::response),
          new ByType<>(TonalResidual.class, ToneFigures::residual),
          new ByType<>(Strikes.class, ToneFigures::strikes),
          new ByType<>(StartModel.class, StartFigures::states),
          new ByType<>(ResidualModel.class, SpectrumFigures::shape),
          new ByType<>(ErbNoise.class, NoiseFigures::bands),
          new ByType<>(SinesPlusNoise.class, NoiseFigures::model),
          new ByType<>(OrderSweep.class, OrderFigures::errors),
          new ByType<>(Partials.class, PartialFigures::overSpectrogram),
          new ByType<>(Atoms.class, AtomFigures::cloud),
          new ByType<>(AtomEnvelopes.class, AtomFigures::envelopes),
          new ByType<>(AtomHistogram.class, AtomFigures::histogram),
          new ByType<>(JointHistogram.class, AtomFigures::joint),
          new ByType<>(Homogeneity.class, HomogeneityFigures::overview),
          new ByType<>(Distance.class, DistanceFigures::byClass),
          new ByType<>(
              Corpus.class,
              corpus ->
                  Notebook.scatter(corpus.map(), "pc1", "pc2", "label")
                      .xLabel("Component 1")
                      .yLabel("Component 2")
                      .title(corpus.toString())
                      .size(720, 480)),
          new ByType<>(
              Classification.class,
              result -> CorpusFigures.confusions(result.confusions()).title(result.toString())),
          new ByType<>(Timeline.class, CorpusFigures::timeline),
          new ByType<>(Psychometric.class, Psychometric::figure),
          new ByType<>(Staircase.class, Staircase::figure),
          new ByType<>(Answers.class, Answers::figure),
          new ByType<>(Distances.class, DistanceFigures::matrix),
          new ByType<>(
              Spectrogram.class, value -> SoundFigures.spectrogram(value, AxisScale.LINEAR)));

  static final List<Statistic> BETWEEN =
      Arrays.stream(Statistic.values()).filter(Statistic::isBetweenChannels).toList();

  private static final int PANEL_WIDTH = 310;
  private static final int PANEL_HEIGHT = 270;

  private Plots() {}

  static Stream<Class<?>> types() {
    return TABLE.stream().map(ByType::type);
  }

  static Optional<Figure> of(@Nullable Object value) {
    return ByType.first(TABLE, value);
  }

  /** The statistics of each channel of each texture. */
  static List<Statistics> channels(Texture... textures) {
    return Arrays.stream(textures)
        .flatMap(texture -> IntStream.range(0, texture.channelCount()).mapToObj(texture::channel))
        .map(Texture::statistics)
        .toList();
  }

  /** The statistics that hold a class: those of each channel, or those between them. */
  static List<Statistics> holding(StatisticClass statistic, Texture... textures) {
    return statistic instanceof Statistic ours && ours.isBetweenChannels()
        ? Arrays.stream(textures).map(Texture::statistics).toList()
        : channels(textures);
  }

  static Figure figure(StatisticClass statistic, Texture... textures) {
    return StatisticFigures.of(statistic, holding(statistic, textures));
  }

  /** Stereo adds a row for what lies between the channels. */
  static Figure figure(Texture... textures) {
    Figure own = StatisticFigures.compare(channels(textures));
    if (Arrays.stream(textures).allMatch(texture -> texture.channelCount() == 1)) {
      return own;
    }
    return Figure.column(
        Figure.grid(
            BETWEEN.size(),
            BETWEEN.stream()
                .map(each -> figure(each, textures).size(PANEL_WIDTH, PANEL_HEIGHT))
                .toList()),
        own);
  }
}
