package org.texturelab.benchmark;

import java.io.IOException;

/** How soon an installed kernel answers Jupyter's own client. */
final class KernelSpeed {
  private KernelSpeed() {}

  static void run() {
    Timing.header("what", "seconds");
    script("kernel_speed.py");
  }

  static void sliders() {
    Timing.header("what", "measured");
    script("slider_speed.py");
  }

  private static void script(String name) {
    String script = Timing.HOME.resolve("kernel/benchmark/python").resolve(name).toString();
    String python = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    var builder = new ProcessBuilder(python, script, Timing.HOME.resolve("texturelab").toString());
    try {
      if (builder.inheritIO().start().waitFor() != 0) {
        throw new IllegalStateException("This failed: " + builder.command());
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Set PYTHON to a Python that has jupyter_client.", e);
    }
  }
}
