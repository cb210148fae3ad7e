package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.testing.Outside;

/** Notebooks under the programs around JupyterLab: its client, papermill, nbconvert and IJava. */
@Timeout(300)
class JupyterToolsTest {
  @TempDir Path folder;

  @Test
  void tabCompletesMagicsImportsAndPaths() throws Exception {
    start("python", Outside.root().resolve("kernel/test/python/completion_test.py"));
  }

  @Test
  void papermillSetsParametersWhenToldThatTheyAreCSharp() throws Exception {
    Path notebook =
        Notebooks.write(
            folder.resolve("a.ipynb"),
            "long seed = 1; long big = 1; double gain = 1; var file = \"\"; boolean loop = false;",
            "List.of(seed + 1, big + 1, gain * 2, file, !loop).toString()");
    CellMetadataTest.tag(notebook, 0, "parameters");
    start(
        "papermill",
        "a.ipynb",
        "b.ipynb",
        "-l",
        ".net-csharp",
        "-p",
        "seed",
        3,
        "-p",
        "big",
        5_000_000_000L,
        "-p",
        "gain",
        0.25,
        "-p",
        "file",
        "my \"rain\".wav",
        "-p",
        "loop",
        "True");
    assertThat(Notebooks.outputs(folder.resolve("b.ipynb"), 2))
        .contains("[4, 5000000001, 0.5, my \\\"rain\\\".wav, false]");
  }

  @Test
  void slidersAreStillUnderRunAndGiveTheSameBytes() throws IOException {
    Path notebook = sliders();
    Outcome.of("run", notebook, "-o", folder.resolve("out")).succeeded();
    assertStill(folder.resolve("out/sliders.ipynb"));
    assertStillPage(folder.resolve("out/sliders.html"));
    Outcome.of("run", notebook, "-o", folder.resolve("out"), "--check").succeeded();
  }

  @Test
  void slidersAreStillUnderNbconvert() throws Exception {
    start("jupyter-nbconvert", "--execute", "--to=html", sliders());
    assertStillPage(folder.resolve("sliders.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"texturelab", "java"}) // the second is stock IJava
  void slidersAreStillUnderPapermill(String kernel) throws Exception {
    start("papermill", sliders(), "done.ipynb", "--kernel", kernel, "--language", "java");
    assertStill(folder.resolve("done.ipynb"));
    assertThat(Notebooks.outputs(folder.resolve("done.ipynb"), 2))
        .contains(kernel.equals("java") ? "io.github.spencerpark.ijava." : "org.texturelab.app.");
  }

  private Path sliders() throws IOException {
    return Notebooks.write(
        folder.resolve("sliders.ipynb"),
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Files.exists(Path.of(entry)))
            .map(entry -> " \"" + entry.replace("\\", "/") + "\"")
            .collect(Collectors.joining("", "%classpath", "")),
        "org.texturelab.notebook.TextureLab.install();",
        "getKernelInstance().getClass().getName()",
        "interact(slider(\"seconds\", 1, 4, 2), seconds -> Examples.fire(seconds, 1));",
        "interact(slider(\"from\", 0.0, 1.0, 0.5), x -> spectrogram(Examples.rain().excerpt(x, 1)));",
        "interact(slider(\"n\", 1, 9, 6), choice(\"by\", 7, 8), (n, by) -> \"product \" + n * by);");
  }

  private static void assertStill(Path notebook) throws IOException {
    assertThat(Notebooks.outputs(notebook, 3)).contains("Still version, at seconds = 2.", "<audio");
    assertThat(Notebooks.outputs(notebook, 4))
        .contains("Still version, at from = 0.5.", "image/png");
    assertThat(Notebooks.outputs(notebook, 5))
        .contains("Still version, at n = 6, by = 7.", "product 42");
  }

  // What a script holds, such as a widget's state, is not on the page for a reader.
  private static void assertStillPage(Path page) throws IOException {
    assertThat(Files.readString(page).replaceAll("(?s)<(script|style).*?</\\1>", ""))
        .containsSubsequence(
            "Still version, at seconds = 2.",
            "<audio",
            "Still version, at from = 0.5.",
            "<img",
            "Still version, at n = 6, by = 7.",
            "product 42");
  }

  /** Runs a program of JupyterLab's environment, which knows our kernel, to a good end. */
  private void start(String program, Object... arguments) throws IOException, InterruptedException {
    if (System.getenv().getOrDefault("TEXTURELAB_LAB", "").isEmpty()) {
      Outside.onlyInAFullBuild();
    }
    var command = new ArrayList<Object>(List.of(Jupyter.program(program)));
    command.addAll(List.of(arguments));
    Outcome.ofProgram(folder, Jupyter.installIn(folder).variables(), command.toArray()).succeeded();
  }
}
