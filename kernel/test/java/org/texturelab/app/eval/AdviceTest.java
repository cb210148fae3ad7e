package org.texturelab.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AdviceTest {
  private Cells cells;

  @BeforeAll
  void start(@TempDir Path folder) throws CellFailure {
    cells = new Cells(folder);
    cells.run("Texture texture; var options = SynthesisOptions.seconds(1);");
  }

  @AfterAll
  void stop() {
    cells.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var result = texture.synthesise(5);           | synthesize
          texture.synthesize(optoins)                   | options
          textrue.name()                                | texture
          Exampels.rain()                               | Examples
          Sound s = Examples.Rain();                    | rain
          Statistic.VARAINCE                            | VARIANCE
          spectogram(Examples.rain())                   | spectrogram
          void go() { texture.synthesise(5); } go()     | synthesize
          """)
  void aMisspeltNameGetsTheNearest(String code, String meant) {
    assertThat(cells.failure(code).reason()).endsWith("Did you mean " + meant + "?");
  }

  @Test
  void aNameLikeNoOtherGetsNoGuess() {
    assertThat(cells.failure("texture.qqqqqq()").reason()).doesNotContain("Did you mean");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sound.load(\"C:\\Users\\me\\rain.wav\")",
        "var s = Sound.load(\"C:\\users\\me\\rain.wav\");",
        "var s = Sound.load(\"C:\\temp\\rain.wav\");"
      })
  void backslashesInAPathGetAdvice(String code) {
    assertThat(cells.failure(code).reason()).contains("forward slashes");
  }

  @Test
  void aFactoryAtTheEndOfAChainGetsAWarning() throws CellFailure {
    cells.run("1;\nvar longer = options.seed(2).seconds(8);");
    assertThat(cells.output.toString()).contains("line 2", "Write options.seed(2).lasting(8).");

    cells.run("DrawOptions draw() { return DrawOptions.seed(1).seconds(2).seed(3); }");
    assertThat(cells.output.toString()).contains("Start with DrawOptions.seed(3)");

    cells.run("SynthesisOptions.seconds(8).seed(2).seconds(); \"\".valueOf(1);");
    assertThat(cells.output).isEmpty();
  }

  @Test
  void groupingByDoublesGetsTheWayOut() throws CellFailure {
    cells.run(
        "var t = Table.create(DoubleColumn.create(\"x\", 0.5, 0.5, 1), DoubleColumn.create(\"y\", 1.0, 2, 3));");
    assertThat(cells.failure("t.summarize(\"y\", AggregateFunctions.mean).by(\"x\")").reason())
        .contains("plotMeans", "asStringColumn");
    cells.run(
        "t.addColumns(t.column(\"x\").asStringColumn().setName(\"key\")).summarize(\"y\", AggregateFunctions.mean).by(\"key\")");
  }
}
