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
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.app.eval.internal.source.Javadoc;
import org.texturelab.notebook.Display;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HintsTest {
  private Evaluator evaluator;

  @BeforeAll
  void start(@TempDir Path folder) {
    evaluator = new Evaluator(new Silence(), folder);
  }

  @AfterAll
  void stop() {
    evaluator.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ArModel.fit|",
        "ArModel.f|it(sound, 2)",
        "var model = ArModel.fit(|",
        "ArModel.fit(Sound.load(\"a(.wav\"), 20|0)",
        "import java.text.*;\nint f() { return 1; }\nArModel.fit(|)"
      })
  void aMethodShowsItsParametersAndJavadoc(String marked) {
    assertThat(help(marked)).containsPattern("ArModel.fit\\(Sound sound, int order\\)\n    \\w");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sou|nd", "spectrogram(|", "var s = Examples.rain();\ns.excerpt(|"})
  void typesHelpersAndVariablesNotYetRunHaveHelp(String marked) {
    assertThat(help(marked)).containsPattern("\n    \\w").doesNotContain("{@", "org.texturelab");
  }

  @Test
  void theJdkHasSignaturesAndNonsenseHasNothing() {
    assertThat(help("Math.hypot(|")).contains("double Math.hypot(double");
    assertThat(evaluator.hints().help("nope(", 5)).isEmpty();
    assertThat(evaluator.hints().help("", 0)).isEmpty();
  }

  @Test
  void completionWorksAfterAnImportAndAMethod() {
    String code = "import java.text.*;\nint f() { return 1; }\nSound.lo";
    assertThat(evaluator.complete(code, code.length()))
        .isEqualTo(new Evaluator.Completions(code.length() - 2, List.of("load(")));
  }

  @Test
  void theIndentFollowsOpenBracesOutsideStrings() {
    assertThat(Hints.indent("void f() { if (true) { g(\"{\");")).isEqualTo("    ");
  }

  @Test
  void javadocLosesItsMarkupButNotItsCode() {
    assertThat(Javadoc.plain(" A {@code List<T>}, &lt; {@link #b}.\n <p>C\n @param n in Hz\n"))
        .isEqualTo("A List<T>, < b.\nC\nn: in Hz");
  }

  private String help(String marked) {
    return evaluator.hints().help(marked.replace("|", ""), marked.indexOf('|')).orElseThrow();
  }

  private static final class Silence implements CellOutput {
    @Override
    public void print(Channel channel, String text) {}

    @Override
    public void show(Display display) {}

    @Override
    public void show(String id, Display display) {}

    @Override
    public void update(String id, Display display) {}
  }
}
