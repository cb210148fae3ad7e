package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.sinusoids.Partials;
import org.texturelab.sound.Sound;
import org.texturelab.table.PartialTables;

class PartialsDisplayTest {
  private static Partials tone(double amplitude) {
    double[] samples = new double[4000];
    Arrays.setAll(samples, i -> amplitude * Math.cos(2 * Math.PI * 440 * i / 8000));
    return Partials.of(Sound.of(samples, 8000).named("<b>A4</b>"));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1 partial", "0, 0 partials"})
  void partialsShowAFigureAndThreePlayers(double amplitude, String count) {
    Display display = Renderers.render(tone(amplitude));
    assertThat(display.bundle().get("text/html")).contains(count, "<audio").doesNotContain("<b>A4");
    assertThat(display.assets()).hasSize(4);
  }

  @Test
  void theTablesHaveARowForEachPartialOrFrame() {
    var table = Tabulations.of(List.of(tone(0.5), tone(0)));
    assertThat(table.rowCount()).isEqualTo(1);
    assertThat(table.doubleColumn("frequency_hz").getDouble(0)).isCloseTo(440, within(0.1));
    assertThat(table.doubleColumn("peak_db").getDouble(0)).isCloseTo(-6.02, within(0.05));
    var frames = PartialTables.frames(tone(0.5));
    assertThat(frames.rowCount()).isEqualTo(101);
    assertThat(frames.doubleColumn("time_s").getDouble(100)).isCloseTo(0.5, within(1e-9));
    assertThat(PartialTables.frames(tone(0)).rowCount()).isZero();
  }
}
