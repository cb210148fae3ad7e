package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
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
