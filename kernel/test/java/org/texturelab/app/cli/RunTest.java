package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;

class RunTest {
  @TempDir Path folder;

  @Test
  void aFailingCellStopsTheRunAndIsNamedWithItsNotebookAndLine() throws IOException {
    Path notebook =
        Notebooks.write(
            folder.resolve("a.ipynb"), "# Title", "6 * 7", "int n = 0;\n1 / n", "\"later\"");
    Outcome outcome = Outcome.of("run", notebook, "-o", folder.resolve("out"));

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .startsWith("texturelab: " + notebook + ", cell 3, line 2: Arithmetic");
    Path executed = folder.resolve("out/a.ipynb");
    assertThat(Notebooks.outputs(executed, 1)).contains("\"text/plain\":\"42\"");
    assertThat(Notebooks.outputs(executed, 2)).contains("\"ename\":\"ArithmeticException\"");
    assertThat(Notebooks.outputs(executed, 3)).isEqualTo("[]");
  }

  @Test
  void filesAreFoundBesideTheNotebookAndTwoRunsGiveTheSameBytes() throws IOException {
    Path notebook =
        Notebooks.write(
            folder.resolve("my lesson/a.ipynb"),
            "# A *lesson*\n\n$$\\sqrt{x^2}$$",
            "Sound.load(\"in.wav\").named(\"../<i>\")",
            "for (int i = 0; i < 20_000; i++) System.out.println(\"<b>&\" + i);");
    Examples.rain().excerpt(0, 1).save(notebook.resolveSibling("in.wav"));
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Outcome outcome = Outcome.of("run", notebook.getParent(), "-o", first).succeeded();
    Outcome.of("run", notebook, "-o", second).succeeded();

    assertThat(outcome.out().lines()).containsExactly(first.resolve("a.html").toString());
    assertThat(Files.readString(first.resolve("a.html")))
        .contains("<h1>A <em>lesson</em></h1>", "&lt;b&gt;&amp;19999")
        .doesNotContain("<b>&", "../<i>");
    assertThat(first.resolve("a"))
        .isDirectoryContaining("glob:**.wav")
        .isDirectoryContaining("glob:**.png");
    try (Stream<Path> files = Files.walk(first)) {
      files
          .filter(Files::isRegularFile)
          .forEach(f -> assertThat(f).hasSameBinaryContentAs(second.resolve(first.relativize(f))));
    }
  }

  @Test
  @Timeout(120)
  @OnlyInAFullBuild
  void equationsAreTheSameInAnotherProcessWithNoFontsAndAnotherLocale() throws Exception {
    Path notebook = Notebooks.write(folder.resolve("a.ipynb"), "# $\\sqrt{x^2} \\text{ dB}$");
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Outcome.of("run", notebook, "-o", folder.resolve("here")).succeeded();
    Outcome.ofProgram(
            folder,
            Map.of("FONTCONFIG_FILE", noFonts.toString()),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Duser.language=de",
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "run",
            notebook,
            "-o",
            "there")
        .succeeded();

    assertThat(Files.readString(folder.resolve("there/a.html")))
        .contains("<svg class=\"tex\"")
        .isEqualTo(Files.readString(folder.resolve("here/a.html")));
  }

  @Test
  void aRecordingBecomesANewTextureInANotebook() throws IOException {
    // Users rely on these lines as they are written. Each is a cell, so that it shows its value.
    String contract =
        """
        var rain = Sound.load("rain.wav");                  // a player above a spectrogram
        var parts = Decomposition.of(rain);                 // envelopes beside the residual
        var psd = Spectrum.welch(parts.residual());         // a plot in dB
        var ar = ArModel.fit(parts.residual(), 200);
        var sweep = OrderSweep.of(parts.residual());        // error against order
        int order = sweep.recommended();
        var texture = Texture.of(rain);                     // a summary figure of its statistics
        var result = texture.synthesize(5);                 // progress, then a player and how well it converged
        var other = texture.synthesize(SynthesisOptions.seconds(8).seed(2));
        result.sound().save("more-rain.wav");
        var between = texture.interpolate(Texture.of(Examples.fire()), 0.5);
        show(play(rain));
        show(compare(rain, result.sound()));
        spectrogram(rain).title("Rain").save("rain.svg");
        """;
    String[] cells = (contract + "result.convergence().converged()").lines().toArray(String[]::new);
    Path notebook = Notebooks.write(folder.resolve("rain.ipynb"), cells);
    Files.copy(Outside.texture("rain"), folder.resolve("rain.wav"));
    Outcome.of("run", notebook, "-o", folder.resolve("out")).succeeded();

    Path executed = folder.resolve("out/rain.ipynb");
    for (int cell : new int[] {0, 1, 2, 3, 4, 6, 7, 8, 10}) {
      assertThat(Notebooks.outputs(executed, cell)).contains("execute_result");
    }
    assertThat(Notebooks.outputs(executed, 5)).isEqualTo("[]");
    for (int cell : new int[] {7, 8, 11, 12}) {
      assertThat(Notebooks.outputs(executed, cell)).contains("<audio");
    }
    assertThat(Notebooks.outputs(executed, 14)).contains("\"text/plain\":\"true\"");
    assertThat(Sound.load(folder.resolve("more-rain.wav")).seconds()).isEqualTo(5);
    assertThat(folder.resolve("rain.svg")).content(StandardCharsets.UTF_8).contains(">Rain<");
  }

  @Test
  void aScriptRunsInAnyUnicodeEncodingAndFailsByLine() throws IOException {
    Path script = folder.resolve("s.jsh");
    Files.writeString(script, "show(\"風鈴\");\r\n\r\nnope();\r\n", StandardCharsets.UTF_16);
    Outcome outcome = Outcome.of("run", script, "-o", folder);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("s.jsh", "line 3");
    assertThat(Notebooks.outputs(folder.resolve("s.ipynb"), 0)).contains("風鈴");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "[]",
        "{\"nbformat\": 3, \"cells\": []}",
        "{\"nbformat\": 4, \"cells\": [1]}",
        "{\"nbformat\": 4, \"cells\": [{}]}"
      })
  void aBrokenNotebookIsRefusedByName(String text) throws IOException {
    Path notebook = Files.writeString(folder.resolve("bad.ipynb"), text);
    Outcome.of("run", notebook, "-o", folder.resolve("out")).refused("bad.ipynb");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void nothingRunsIfAnInputIsMissingOrWouldBeLost() throws IOException {
    Path out = folder.resolve("out");
    Outcome.of("run", folder, "-o", out).refused("no notebook");
    Path one = Notebooks.write(folder.resolve("a.ipynb"), "1");
    Path twin = Notebooks.write(folder.resolve("other/a.ipynb"), "2");
    Outcome.of("run", one, folder.resolve("b.ipynb"), "-o", out).refused("b.ipynb", "no such file");
    Outcome.of("run", one, twin, "-o", out).refused("would both be written");
    Outcome.of("run", one, "-o", folder).refused("would replace the input");
    assertThat(out).doesNotExist();
  }
}
