package org.texturelab.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  private static List<String> labels(Axis axis, int pixels) {
    return Ticks.of(axis, pixels, true).stream()
        .map(Ticks.Tick::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  @Test
  void frequenciesAreRoundAndThinOutWhenCrowded() {
    var log = Axis.frequency(AxisScale.LOG).range(80, 10_000);
    assertThat(labels(log, 600)).containsExactly("100", "200", "500", "1k", "2k", "5k", "10k");
    assertThat(labels(log, 150)).containsExactly("100", "1k", "10k");
    assertThat(labels(Axis.frequency(AxisScale.ERB).range(0, 10_000), 200))
        .containsExactly("100", "1k", "10k");
  }

  @Test
  void decimalsAreExact() {
    assertThat(labels(Axis.linear("").range(-0.1, 0.3), 250))
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
  }

  @ParameterizedTest
  @CsvSource({"1e-12,3e-12", "999.999,1000.001", "1,1e30", "430,450", "11,95"})
  void everyRangeHasDistinctLabels(double min, double max) {
    for (AxisScale scale : AxisScale.values()) {
      assertThat(labels(Axis.of("", scale).range(min, max), 500))
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates();
    }
  }
}
