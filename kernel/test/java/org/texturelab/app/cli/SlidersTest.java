package org.texturelab.app.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.Outside;

/** Sliders through a real {@code jupyter_client}. */
class SlidersTest {
  @Test
  void slidersKeepToTheWidgetProtocol(@TempDir Path folder) throws Exception {
    Path python = Jupyter.program("python");
    Path suite = Outside.root().resolve("kernel/test/python/sliders_test.py");
    Outcome.ofProgram(folder, Jupyter.installIn(folder).variables(), python, "-B", suite)
        .succeeded();
  }
}
