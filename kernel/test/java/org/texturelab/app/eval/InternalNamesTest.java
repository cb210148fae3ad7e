package org.texturelab.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.app.eval.internal.source.LibraryDocs;
import org.texturelab.notebook.Display;

/** Plumbing keeps working in cells, but is not offered to them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InternalNamesTest {
  private final StringBuilder shown = new StringBuilder();
  private Evaluator evaluator;

  @BeforeAll
  void start(@TempDir Path folder) {
    evaluator = new Evaluator(new Shown(), folder);
  }

  @AfterAll
  void stop() {
    evaluator.close();
  }

  @ParameterizedTest
  @CsvSource({
    "W, Weighting, Workspace",
    "var x = new P, Pole, PerSettings",
    "List<W, Weighting, Workspace",
    "void f(W, Weighting, Workspace",
    "import org.texturelab.dsp., Fft, PowerTable",
    "import static org.texturelab.runtime., Host, Require",
    "org.texturelab.cochlea., Decomposition, Grid",
    "import org.texturelab.plot., Figure, internal",
    "Statistics., of, measure",
    "Statistic.POWER., label, bounds"
  })
  void tabOffersTheApiAndNotThePlumbingBesideIt(String code, String api, String plumbing) {
    assertThat(names(code)).contains(api).doesNotContain(plumbing);
  }

  @Test
  void tabOffersNoMarkedTypeAndNothingInAnInternalPackage() {
    var marked = new LibraryDocs().internalNames().stream().filter(n -> n.matches("[A-Z].*"));

    assertThat(names("")).contains("Sound").doesNotContainAnyElementsOf(marked.toList());
    assertThat(names("import org.texturelab.plot.internal.")).isEmpty();
  }

  @Test
  void tabOffersOtherThingsOfTheSameName() throws CellFailure {
    evaluator.evaluate(new Cell("", "int bounds = 1; int measure() { return 1; }"));

    assertThat(names("import java.lang.annotation.T")).contains("Target");
    assertThat(names("class Grid {} Gri")).contains("Grid");
    assertThat(names("bou")).contains("bounds");
    assertThat(names("mea")).contains("measure");
    assertThat(names("Texture.o")).contains("of");
  }

  @Test
  void plumbingStillRunsThroughTheDefaultImportsAndSaysWhatItIs() throws CellFailure {
    var result = evaluator.evaluate(new Cell("", "Blocks.areNeeded(3600)")).orElseThrow();

    assertThat(result.bundle().get("text/plain")).isEqualTo("true");
    assertThat(evaluator.hints().help("Blocks", 6).orElseThrow())
        .contains("Internal")
        .doesNotContain("@hidden");
  }

  @Test
  void helpNamesNoPlumbing() throws CellFailure {
    evaluator.evaluate(new Cell("", "help()"));

    assertThat(shown).contains("spectrogram").doesNotContain("internal");
    assertThat(new LibraryDocs().internalNames())
        .contains("Require", "Workers", "Workspace", "PerSettings", "LoopFrames", "PowerTable")
        .noneMatch(name -> shown.toString().matches("(?s).*\\b" + name + "\\.\\w.*"));
  }

  private List<String> names(String code) {
    return evaluator.complete(code, code.length()).matches().stream()
        .map(match -> match.replaceAll("\\W", ""))
        .toList();
  }

  private final class Shown implements CellOutput {
    @Override
    public void print(Channel channel, String text) {}

    @Override
    public void show(Display display) {
      shown.append(display.bundle().get("text/plain"));
    }

    @Override
    public void show(String id, Display display) {
      show(display);
    }

    @Override
    public void update(String id, Display display) {}
  }
}
