package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Outside;

/** Our kernel under a real Jupyter, on the loopback address. */
class JupyterTest {
  // Debian's Jupyter belongs to Debian's Python, which need not be the first on the PATH.
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  @TempDir Path folder;
  private Map<String, String> variables;

  @BeforeEach
  void install() {
    Path prefix = folder.resolve("a prefix");
    Outcome.of("install", "--prefix", prefix).succeeded();
    variables =
        Map.of(
            "JUPYTER_PATH", prefix.resolve("share/jupyter").toString(),
            "JUPYTER_DATA_DIR", folder.resolve("data").toString(),
            "JUPYTER_CONFIG_DIR", folder.resolve("config").toString());
  }

  @Test
  void theQuickstartRunsUnderNbconvert() throws Exception {
    Path nbconvert = Outside.program("jupyter-nbconvert");
    Path notebook = folder.resolve("quickstart.ipynb");
    Files.copy(Outside.root().resolve("notebooks/01-quickstart.ipynb"), notebook);
    Outcome.ofProgram(folder, variables, nbconvert, "--execute", "--inplace", notebook).succeeded();

    assertThat(Notebooks.outputs(notebook, 1)).contains("execute_result", "<audio", "image/png");
    assertThat(Sound.load(folder.resolve("out/new-texture.wav")).seconds()).isEqualTo(3);
  }

  @Test
  void theKernelKeepsToTheProtocol() throws Exception {
    Outside.need(
        Files.isExecutable(PYTHON)
            && Outcome.ofProgram(folder, variables, PYTHON, "-c", "import jupyter_kernel_test")
                    .status()
                == 0,
        "jupyter_kernel_test");
    Path suite = Outside.root().resolve("kernel/test/python/protocol_test.py");
    Outcome.ofProgram(folder, variables, PYTHON, suite).succeeded();
  }
}
