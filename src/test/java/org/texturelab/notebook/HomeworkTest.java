package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.texturelab.notebook.Notebook.fft;
import static org.texturelab.notebook.Notebook.plotMeans;
import static org.texturelab.notebook.Notebook.scatter;
import static org.texturelab.notebook.Notebook.zplane;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.examples.Examples;
import org.texturelab.plot.Figure;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.testing.SciPy;
import org.texturelab.testing.Signals;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class HomeworkTest {
  private static final double[] B = {0.5, -0.2, 0.3, 0.1};
  private static final double[] A = {2, -2.4, 1.6};
  private static final double[] UNSTABLE = {1, -1.6, 1.21};

  @Test
  void filterAgreesWithSciPy() {
    Sound noise = Signals.noise(0.05, 8000, 1);
    assertThat(noise.filter(B, A).samples())
        .containsExactly(SciPy.eval("signal.lfilter(*x)", B, A, noise.samples()), within(1e-12));
  }

  @Test
  void theRootsOfZplaneAgreeWithSciPyAndAllAreInView() {
    Figure figure = zplane(B, UNSTABLE);
    for (var entry : Map.of("zeros", B, "poles", Arrays.copyOf(UNSTABLE, 4)).entrySet()) {
      var drawn = figure.chart().getSeriesMap().get(entry.getKey());
      assertThat(Arrays.stream(drawn.getXData()).sorted().toArray())
          .containsExactly(
              SciPy.eval("np.sort(np.roots(x[0]).real)", entry.getValue()), within(1e-12));
      assertThat(Arrays.stream(drawn.getYData()).sorted().toArray())
          .containsExactly(
              SciPy.eval("np.sort(np.roots(x[0]).imag)", entry.getValue()), within(1e-12));
    }
    assertThat(figure.title()).startsWith("Unstable");
    var far = zplane(new double[] {1}, new double[] {1, -5});
    assertThat(far.locate(0, 5).getMaxX()).isLessThan(far.width());
  }

  @Test
  void theCircleIsRoundAtAnySize() {
    for (Figure figure :
        List.of(zplane(B, A).size(700, 300), zplane(B, A).widthCm(8).heightCm(12))) {
      var plot = figure.locate(-1.1, 1.1);
      assertThat(plot.getWidth()).isCloseTo(plot.getHeight(), within(1.0));
    }
  }

  @Test
  void anUnstablePoleIsNamed() {
    assertThatThrownBy(() -> ArModel.ofCoefficients(UNSTABLE, 1, 8000))
        .hasMessageContainingAll("0.8 ± 0.755i", "radius 1.1");
    assertThatThrownBy(() -> Signals.noise(0.05, 8000, 1).filter(B, UNSTABLE))
        .hasMessageContainingAll("blows up", "radius 1.1");
    assertThatThrownBy(() -> Signals.noise(5, 8000, 1).filter(B, UNSTABLE))
        .hasMessageContaining("blows up");
    assertThatThrownBy(() -> ArModel.ofCoefficients(A, 1, 8000))
        .hasMessageContaining("begin with the 1");
  }

  @Test
  void aSharpResonanceAndAnIntegratorDoNotBlowUp() {
    Sound tone = Sound.tone(2000, 2, 8000);
    assertThat(tone.filter(new double[] {1}, new double[] {1, 0, 0.9999}).peak())
        .isGreaterThan(1000);
    assertThat(tone.filter(new double[] {1}, new double[] {1, -1}).peak())
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void coefficientsComeBack() {
    double[] a = ArModel.fit(Examples.rain(1, 1), 40).coefficients();
    assertThat(ArModel.ofCoefficients(a, 0.01, 20_000).coefficients())
        .containsExactly(a, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 12})
  void fftAgreesWithNumPy(int length) {
    double[] x = new SeededRandom(1).gaussians(length);
    double[] parts =
        Arrays.stream(fft(x))
            .flatMapToDouble(bin -> DoubleStream.of(bin.getReal(), bin.getImaginary()))
            .toArray();
    assertThat(parts).containsExactly(SciPy.eval("np.fft.fft(x[0]).view(float)", x), within(1e-12));
  }

  @Test
  void theIntervalsOfMeansAgreeWithSciPy() {
    double[] y = {1, 4, 2.5, 3, 9};
    Table table =
        Table.create(
            DoubleColumn.create("x", 0.5, 0.5, 0.5, 0.5, 2),
            DoubleColumn.create("y", y),
            StringColumn.create("g", "a", "a", "a", "a", "a"));
    double[] bars = plotMeans(table, "x", "y", "g").chart().getSeriesMap().get("a").getYData();
    assertThat(new double[] {bars[0], bars[2]})
        .containsExactly(
            SciPy.eval(
                "stats.t.interval(0.95, 3, x[0].mean(), stats.sem(x[0]))", Arrays.copyOf(y, 4)),
            within(1e-7));
    assertThat(bars[5]).isEqualTo(9);
    assertThat(bars[4]).isNaN();
    assertThat(plotMeans(table, "g", "y").toPng(96)).isNotEmpty();
  }

  @Test
  void aScatterIsNotJoined() {
    Table table =
        Table.create(DoubleColumn.create("x", 1.0, 2, 3), DoubleColumn.create("y", 3.0, 1, 2));
    assertThat(scatter(table, "x", "y").chart().getSeriesMap().values())
        .singleElement()
        .matches(series -> series.getXYSeriesRenderStyle().name().equals("Scatter"));
  }

  private static String verdict(Object mine, Object expected, double tolerance) {
    return Checks.of(mine, expected, tolerance).bundle().get("text/plain");
  }

  @Test
  void aCheckSaysWhereValuesFirstDiffer() {
    double[] right = {1, 2, 3};
    assertThat(verdict(new double[] {1, 2 + 1e-7, 3}, right, Checks.tolerance(right)))
        .startsWith("✓");
    assertThat(verdict(new double[] {1, 2.5, 4}, right, 0.1))
        .startsWith("✗")
        .contains("[1]: yours is 2.5, and 2 is expected");
    assertThat(verdict(new double[] {1, Double.NaN, 3}, right, 10)).contains("[1]: yours is NaN");
    assertThat(verdict(new double[2], right, 0)).contains("length of 2, and 3");
    assertThat(verdict(new double[][] {right, {1, 2, 0}}, new double[][] {right, right}, 0))
        .contains("[1][2]");
    assertThat(verdict(1.05, 1.0, 0.1)).startsWith("✓");
  }
}
