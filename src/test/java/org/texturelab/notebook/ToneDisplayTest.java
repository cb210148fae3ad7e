package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.synthesis.Strikes;
import org.texturelab.testing.Signals;

class ToneDisplayTest {
  private static final ArModel NOISE = ArModel.fit(Signals.noise(1, 20_000, 1), 10);

  @Test
  void aTonalResidualHasARowForEachTone() {
    var model = new TonalResidual(List.of(new Tone(440, 0.1), new Tone(880, 0.01)), NOISE);
    var table = Notebook.table(model);
    assertThat(table.doubleColumn("frequency_hz").asDoubleArray()).containsExactly(440, 880);
    assertThat(table.doubleColumn("power_db").asDoubleArray())
        .containsExactly(new double[] {-10, -20}, within(1e-9));
    assertThat(Notebook.plot(model).title()).contains("2 tones over AR(10)");
  }

  @Test
  void strikesHaveARowForEachMode() {
    var low = new Strikes.Mode(500, 0.02, 1);
    var high = new Strikes.Mode(1400, 0.01, 0.3);
    var kinds =
        List.of(new Strikes.Kind(2, List.of(low, high)), new Strikes.Kind(1, List.of(high)));
    var strikes = new Strikes(kinds, 0.1, 0.002, 0.5);
    var table = Notebook.table(strikes);
    assertThat(table.intColumn("kind").asIntArray()).containsExactly(1, 1, 2);
    assertThat(table.doubleColumn("decay_s").asDoubleArray()).containsExactly(1, 0.3, 0.3);
    assertThat(Notebook.plot(strikes).parts()).hasSize(2);
  }

  @Test
  void modelsWithoutTonesStillDraw() {
    var clicks = new Strikes(List.of(new Strikes.Kind(1, List.of())), 0, 0.002, 1);
    for (Object empty : List.of(new TonalResidual(List.of(), NOISE), clicks)) {
      assertThat(Notebook.table(empty).rowCount()).isZero();
      assertThat(Notebook.plot(empty).toSvg()).contains("<svg");
    }
  }
}
