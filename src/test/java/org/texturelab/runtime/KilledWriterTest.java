package org.texturelab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KilledWriterTest {
  /** Writes part of a file, says so, and waits to be killed. */
  public static void main(String[] arguments) {
    AtomicFile.write(
        Path.of(arguments[0]),
        out -> {
          out.write(new byte[200_000]);
          System.out.println("writing");
          out.write(System.in.read());
        });
  }

  @Test
  @Timeout(120)
  void aKilledProcessLeavesTheOldFile(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("kept.txt"), "old");
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                KilledWriterTest.class.getName(),
                file.toString())
            .start();
    try {
      assertThat(writer.inputReader().lines().anyMatch("writing"::equals)).isTrue();
    } finally {
      writer.toHandle().destroyForcibly(); // unlike Process's own, this leaves its input open
      writer.waitFor();
    }
    assertThat(file).hasContent("old");
    AtomicFile.write(file, "new");
    assertThat(file).hasContent("new");
  }
}
