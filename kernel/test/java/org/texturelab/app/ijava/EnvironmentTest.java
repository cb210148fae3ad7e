package org.texturelab.app.ijava;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnvironmentTest {
  @Test
  void theSettingsReachTheCells(@TempDir Path folder) throws Exception {
    Repository.compile(folder.resolve("classes"), "mine", "Lib");
    Files.writeString(folder.resolve("a.jshell"), "var first = mine.Lib.name();");
    var settings =
        Map.of(
            "IJAVA_CLASSPATH", "cl*",
            "IJAVA_STARTUP_SCRIPTS_PATH", "*.jshell",
            "IJAVA_STARTUP_SCRIPT", "var second = first + 2;",
            "IJAVA_COMPILER_OPTS", "-parameters",
            "IJAVA_TIMEOUT", "1 SECONDS");
    try (var cells = new Cells(folder, settings)) {
      assertThat(cells.text("second")).isEqualTo("mine2");
      assertThat(
              cells.text(
                  "class A { void f(int hertz) {} } A.class.getDeclaredMethods()[0].getParameters()[0]"))
          .isEqualTo("int hertz");
      assertThat(cells.failure("while (true) {}")).contains("IJAVA_TIMEOUT, 1000 ms");
      assertThat(cells.failure("%time while (true) {}")).contains("IJAVA_TIMEOUT");
      assertThat(cells.text("second")).isEqualTo("mine2");
    }
  }

  @Test
  void badSettingsAreNamedAndTheKernelGoesOn(@TempDir Path folder) throws Exception {
    var settings =
        Map.of(
            "IJAVA_COMPILER_OPTS", "-no", "IJAVA_TIMEOUT", "soon", "IJAVA_STARTUP_SCRIPT", "1/0");
    try (var cells = new Cells(folder, settings)) {
      assertThat(cells.failure("1")).contains("IJAVA_STARTUP_SCRIPT, line 1");
      assertThat(cells.shown.toString()).contains("IJAVA_COMPILER_OPTS", "IJAVA_TIMEOUT=soon");
      assertThat(cells.text("1")).isEqualTo("1");
    }
  }

  @Test
  void aTimeoutIsInMillisecondsAndOffBelowOne() {
    assertThat(new Environment(Map.of("IJAVA_TIMEOUT", "250")).timeout())
        .contains(Duration.ofMillis(250));
    assertThat(new Environment(Map.of("IJAVA_TIMEOUT", "-1")).timeout()).isEmpty();
  }
}
