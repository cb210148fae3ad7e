package org.texturelab.plot.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.plot.internal.panel.PanelAxis;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.plot.internal.panel.Scale;

class TicksTest {
  private static PanelAxis axis(String label, Scale scale) {
    return new PanelAxis(label, scale, Range.EMPTY, List.of());
  }

  private static List<String> labels(PanelAxis axis, int pixels) {
    return Ticks.of(axis, pixels, true).stream()
        .map(Ticks.Tick::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  @Test
  void frequenciesAreRoundAndThinOutWhenCrowded() {
    var log = axis("Frequency (Hz)", Scale.LOG).range(80, 10_000);
    assertThat(labels(log, 600)).containsExactly("100", "200", "500", "1k", "2k", "5k", "10k");
    assertThat(labels(log, 150)).containsExactly("100", "1k", "10k");
    assertThat(labels(axis("Frequency (Hz)", Scale.ERB).range(0, 10_000), 200))
        .containsExactly("100", "1k", "10k");
  }

  @Test
  void decimalsAreExact() {
    assertThat(labels(axis("", Scale.LINEAR).range(-0.1, 0.3), 250))
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
  }

  @ParameterizedTest
  @CsvSource({"1e-12,3e-12", "999.999,1000.001", "1,1e30", "430,450", "11,95"})
  void everyRangeHasDistinctLabels(double min, double max) {
    for (Scale scale : Scale.values()) {
      assertThat(labels(axis("", scale).range(min, max), 500))
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates();
    }
  }
}
