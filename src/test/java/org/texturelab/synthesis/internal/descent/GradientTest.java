package org.texturelab.synthesis.internal.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.cochlea.Spacing;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.SolverBands;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.problem.Equalizer;
import org.texturelab.synthesis.internal.problem.FixedSamples;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.start.Carrier;
import org.texturelab.synthesis.internal.start.EnvelopeFit;
import org.texturelab.synthesis.internal.start.FixedStart;
import org.texturelab.testing.Gradients;
import org.texturelab.testing.Signals;

class GradientTest {
  private static final Target TARGET = target(ModelSettings.standard());

  private static Target target(ModelSettings settings) {
    Sound fire = Examples.fire(1.5, 1);
    return new Target(Statistics.of(fire, settings), ResidualModel.pink(), Optional.empty(), 0.1);
  }

  private static void checkWaveform(Target target, Set<Statistic> classes, double seconds) {
    checkWaveform(target, classes, seconds, 5e-4);
  }

  private static void checkWaveform(
      Target target, Set<Statistic> classes, double seconds, double step) {
    try (var workers = Workers.of(2)) {
      Problem alone =
          SynthesisOptions.seconds(seconds)
              .only(classes)
              .problem(target, workers)
              .inDoublePrecision();
      Problem problem = alone.beside(Carrier.white(alone), 3, 1, 0, workers);
      var bands = new SolverBands(problem.grid(), problem.precision(), 2, 2, workers);
      var loss = new WaveformLoss(problem, bands, workers);
      double[] noise =
          Noise.spectrum(problem.grid().length(), 20_000, hertz -> 1, new SeededRandom(1));
      double[] origin = Vectors.scale(Equalizer.apply(problem, noise, workers), 1.2);
      var bins = new Bins(origin);
      if (Collections.disjoint(classes, Statistic.withCompanions(Set.of(Statistic.PITCH)))) {
        Gradients.check(loss.in(bins), point(bins));
      } else {
        Gradients.checkSingle(loss.in(bins), point(bins), step);
      }
      var cells = new CellCoordinates(problem, origin, workers);
      Gradients.checkSingle(loss.in(cells), point(cells), step);
    }
  }

  private static double[] point(Coordinates coordinates) {
    return Vectors.scale(new SeededRandom(2).gaussians(coordinates.size()), 0.01);
  }

  @Test
  void theClassesOfOneSpectrogramAndTheTwoLayersOfASparseSoundAddUp() {
    var sparse = Statistics.of(Examples.clock(2, 1));
    assertThat(Vectors.mean(sparse.values(Statistic.VARIANCE))).isGreaterThan(0.25);
    checkWaveform(
        new Target(sparse, ResidualModel.pink(), Optional.empty(), 0.1),
        Statistic.withCompanions(Set.of(Statistic.PITCH, Statistic.VARIANCE)),
        0.80035,
        2.5e-4); // this loss curves so sharply that the usual step is 3% off
  }

  @ParameterizedTest
  @EnumSource(Statistic.class)
  void eachClassHasTheRightGradientByTheWaveform(Statistic statistic) {
    checkWaveform(
        TARGET.restated(TARGET.beside(TARGET.asStereo()).withBetween(1)), Set.of(statistic), 1);
  }

  @Test
  void soDoAllTogetherWithTheFineSpectrumAtAnOddLength() {
    var fine = Spectrum.welch(Signals.noise(1, 20_000, 1).gain(-20), Target.FINE_SECONDS);
    checkWaveform(
        new Target(TARGET.statistics(), TARGET.residual(), Optional.of(fine), 0.1),
        Statistic.ofThePapers(),
        0.80035);
  }

  @Test
  void soDoThoseOfAnotherModel() {
    var settings =
        ModelSettings.standard()
            .withBands(7)
            .withOvercompleteness(2)
            .withCompression(1)
            .withModulationSpacing(Spacing.LINEAR);
    checkWaveform(target(settings), Statistic.ofThePapers(), 1);
  }

  @Test
  void descentOverFixedSamplesHasTheRightGradientAndLeavesThemAlone() {
    try (var workers = Workers.of(2)) {
      Problem problem =
          SynthesisOptions.seconds(1)
              .only(Statistic.ofThePapers())
              .problem(TARGET, workers)
              .inDoublePrecision();
      int length = problem.grid().length();
      double[] edge = Vectors.scale(new SeededRandom(3).gaussians(4000), 0.01);
      var fixed = new FixedSamples(length, 500, 3500, edge, 10_000, edge);
      double[] origin = FixedStart.place(problem, fixed, Carrier.matched(problem, workers));
      var coordinates = new FixedCoordinates(new Bins(origin), problem, fixed, origin);
      var loss =
          new WaveformLoss(
              problem,
              new SolverBands(problem.grid(), problem.precision(), 2, 2, workers),
              workers);

      Gradients.check(loss.in(coordinates), point(coordinates));

      double[] moved = new double[origin.length];
      coordinates.toSpectrum(point(coordinates), moved);
      double[] signal = Vectors.scale(Fft.signal(moved, length), length);
      assertThat(Arrays.copyOfRange(signal, 500, 3500))
          .containsExactly(Arrays.copyOfRange(edge, 500, 3500), within(1e-12));
      assertThat(moved).isNotEqualTo(origin);
    }
  }

  @Test
  void theGradientByLogEnvelopesIsRight() {
    try (var workers = Workers.of(2)) {
      var problem = SynthesisOptions.seconds(1).problem(TARGET, workers).inDoublePrecision();
      double[] logs =
          new SeededRandom(1).gaussians(problem.grid().bands() * problem.grid().frames());
      Gradients.check(new EnvelopeFit(problem, workers), Vectors.scale(logs, 0.3));
    }
  }

  /**
   * At 27 points a frame, both paths take every band at the same 32,768 points. Compression
   * magnifies rounding in the quietest cells; the 50 dB is a regression bound.
   */
  @Test
  void singlePrecisionGivesTheSameLossAndGradient() {
    try (var workers = Workers.of(2)) {
      var single = SynthesisOptions.seconds(3).only(Statistic.values()).problem(TARGET, workers);
      double[] origin = Carrier.matched(single, workers);
      var gradients = new ArrayList<double[]>();
      var losses = new ArrayList<Double>();
      for (Problem problem : List.of(single, single.inDoublePrecision())) {
        var loss =
            new WaveformLoss(
                problem,
                new SolverBands(problem.grid(), problem.precision(), 0, 27, workers),
                workers);
        double[] gradient = new double[origin.length];
        losses.add(loss.in(new Bins(origin)).evaluate(new double[origin.length], gradient));
        gradients.add(gradient);
      }
      assertThat(losses.get(0)).isCloseTo(losses.get(1), withinPercentage(0.01));
      assertThat(Signals.snr(gradients.get(1), gradients.get(0))).isGreaterThan(50);
    }
  }
}
