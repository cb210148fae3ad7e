package org.texturelab.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.OnlyInAFullBuild;
import org.texturelab.testing.Outside;

/** Our kernel under a real Jupyter, on the loopback address. */
@OnlyInAFullBuild
class JupyterTest {
  // Debian's Jupyter belongs to Debian's Python, which need not be the first on the PATH.
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  @TempDir Path folder;
  private Map<String, String> variables;

  @BeforeEach
  void install() {
    variables = Jupyter.installIn(folder).variables();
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

  @Test
  void unixSocketsAreServedAndWhatCannotBeIsRefused() throws Exception {
    Path suite = Outside.root().resolve("kernel/test/python/transport_test.py");
    Outcome.ofProgram(folder, variables, Jupyter.program("python"), "-B", suite).succeeded();
  }
}
