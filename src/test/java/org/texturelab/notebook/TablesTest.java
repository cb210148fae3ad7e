package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.texturelab.notebook.Notebook.table;

import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.OrderSweep;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Statistic;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.table.Csv;
import org.texturelab.table.Tables;
import org.texturelab.testing.Signals;
import org.texturelab.texture.Texture;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class TablesTest {
  private static final Sound NOISE = Signals.noise(1, 20_000, 1).named("<b>a & b</b>");
  private static final Texture TEXTURE = Texture.of(NOISE);

  @Test
  void aValueStandsBesideItsOwnCoordinates() {
    Table c1 = table(TEXTURE, Statistic.C1);
    assertThat(c1.columnNames())
        .containsExactly(
            "sound", "statistic", "band_hz", "other_band_hz", "rate_hz", "value", "imposed");
    double[] centres = CochlearBank.standard().centres();
    Table found =
        c1.where(
            c1.doubleColumn("band_hz")
                .isEqualTo(centres[9])
                .and(c1.doubleColumn("other_band_hz").isEqualTo(centres[11]))
                .and(c1.doubleColumn("rate_hz").isEqualTo(12.5)));
    assertThat(found.doubleColumn("value").asDoubleArray())
        .containsExactly(TEXTURE.statistics().byBand(Statistic.C1)[9][11 * 6 + 2]);
    assertThat(c1.booleanColumn("imposed").countTrue()).isEqualTo(2 * 366);
  }

  @Test
  void severalValuesStackAndDifferentKindsAreRefused() {
    Table both = table(TEXTURE, TEXTURE.named("other"));
    assertThat(both.rowCount()).isEqualTo(2 * table(TEXTURE).rowCount());
    assertThat(both.stringColumn("sound").countUnique()).isEqualTo(2);
    assertThat(both.doubleColumn("rate_hz").isMissing(0)).isTrue();
    assertThatThrownBy(() -> table(TEXTURE, Spectrum.welch(NOISE)))
        .hasMessageContaining("one kind");
    assertThatThrownBy(() -> table(NOISE)).hasMessageContaining("no table for a Sound");
  }

  /** The 5% on the power is a regression bound. */
  @Test
  void spectraSweepsAndReportsHaveTables() {
    assertThat(table(Spectrum.welch(NOISE, 0.1)).doubleColumn("density").sum() * 10)
        .isCloseTo(0.01, withinPercentage(5));
    assertThat(table(OrderSweep.of(NOISE, 2, 20)).booleanColumn("recommended").countTrue())
        .isEqualTo(1);
    assertThat(table(ArModel.fit(NOISE, 7)).rowCount()).isEqualTo(7);
    Synthesis result = TEXTURE.synthesize(SynthesisOptions.seconds(0.5).maxEvaluations(3));
    assertThat(table(result).doubleColumn("snr_db").min()).isEqualTo(result.convergence().worst());
    assertThat(Tables.history(result.convergence()).intColumn("evaluation").min()).isEqualTo(1);
  }

  @Test
  void aLongTableShowsItsEndsAndItsTextStaysText() {
    String html = Renderers.render(table(Spectrum.welch(NOISE))).bundle().get("text/html");
    assertThat(html)
        .contains("&lt;b&gt;a &amp; b", ">10000<", "⋮", "10001 rows")
        .doesNotContain("<b>")
        .hasSizeLessThan(10_000);
  }

  @Test
  void aMatrixShowsItsValues() {
    var matrix = new SimpleMatrix(new double[][] {{1, 0.25}, {-3, 40}});
    assertThat(Renderers.render(matrix).bundle().get("text/plain"))
        .isEqualTo("Matrix: 2 rows × 2 columns\n    0     1\n0   1  0.25\n1  -3    40");
    assertThat(Renderers.render(matrix.getDDRM())).isEqualTo(Renderers.render(matrix));
  }

  @Test
  void csvHoldsNoFormulaAndKeepsNegativeNumbers() {
    Table table =
        Table.create(
            "t",
            StringColumn.create("name", "=1+1", "a,\"b\"", "風鈴"),
            DoubleColumn.create("x", -0.5, Double.NaN, 2));
    assertThat(Csv.text(table)).isEqualTo("name,x\n'=1+1,-0.5\n\"a,\"\"b\"\"\",\n風鈴,2\n");
  }
}
