package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.Outside;

/** The first minutes of a new user, in a copy of the project that has never been built. */
class LauncherTest {
  private static final List<String> PROJECT =
      List.of(
          "texturelab",
          "pom.xml",
          ".mvn",
          "src/pom.xml",
          "src/main",
          "kernel/pom.xml",
          "kernel/main",
          "notebooks/01-quickstart.ipynb");

  @TempDir Path folder;

  @Test
  void aFreshCheckoutBuildsOnceRunsTheQuickstartAndNoticesAChange() throws Exception {
    Outside.program("sh");
    Outside.program("mvn");
    Path checkout = copyProject(folder.resolve("my checkout"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/texturelab"));

    Outcome first = launch(link, "run", "my checkout/notebooks/01-quickstart.ipynb", "-o", "out");
    assertThat(first.succeeded().out()).isEqualTo("out/01-quickstart.html\n");
    assertThat(first.err()).hasLineCount(1).contains("Building");
    String page = Files.readString(folder.resolve("out/01-quickstart.html"));
    assertThat(Stream.of("<audio", "data:audio/wav", "data:image/png")).allMatch(page::contains);

    launch(link, "synth", "absent.wav", "-o", "new.wav").refused("absent.wav");

    launch(link, "install", "--prefix", "env").succeeded();
    Path spec = folder.resolve("env/share/jupyter/kernels/texturelab/kernel.json");
    assertThat(Files.readString(spec))
        .contains("kernels/texturelab/texturelab.jar")
        .doesNotContain("my checkout");

    Files.writeString(checkout.resolve("src/main/java/Broken.java"), "class Broken {");
    Outcome broken = launch(link, "--version");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err()).contains("Broken.java", "the build failed");
  }

  private Outcome launch(Object... command) throws IOException, InterruptedException {
    return Outcome.ofProgram(folder, Map.of("JAVA_HOME", System.getProperty("java.home")), command);
  }

  private static Path copyProject(Path target) throws IOException {
    for (String part : PROJECT) {
      try (Stream<Path> files = Files.walk(Outside.root().resolve(part))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path copy = target.resolve(Outside.root().relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    return target;
  }
}
