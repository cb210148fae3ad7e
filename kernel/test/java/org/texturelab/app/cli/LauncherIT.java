package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.Outside;

/** The first minutes of a new user, in a copy of the project that has never been built. */
@Timeout(600)
class LauncherIT {
  private static final List<String> PROJECT =
      List.of(
          "texturelab",
          "launcher",
          "pom.xml",
          ".mvn",
          "src/pom.xml",
          "src/main",
          "kernel/pom.xml",
          "kernel/main",
          "notebooks/01-quickstart.ipynb");

  @TempDir Path folder;
  private final Map<String, String> variables =
      new HashMap<>(Map.of("JAVA_HOME", System.getProperty("java.home")));

  @Test
  void aFreshCheckoutBuildsOnceRunsTheQuickstartAndNoticesAChange() throws Exception {
    Outside.program("sh");
    Outside.program("mvn");
    Path checkout = copyProject(folder.resolve("my checkout"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/texturelab"));

    // Two start at once, where ln fails as in Git Bash.
    Path ln = Files.createDirectory(folder.resolve("bin")).resolve("ln");
    assertThat(Files.writeString(ln, "#!/bin/sh\nexit 1\n").toFile().setExecutable(true)).isTrue();
    variables.put("PATH", ln.getParent() + ":" + System.getenv("PATH"));
    variables.put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
    var second = new FutureTask<>(() -> launch(link, "--version"));
    new Thread(second).start();
    Outcome first = launch(link, "run", "my checkout/notebooks/01-quickstart.ipynb", "-o", "out");
    assertThat(first.succeeded().out()).isEqualTo("out/01-quickstart.html\n");
    assertThat(first.err() + second.get().succeeded().err()).containsOnlyOnce("Building");
    assertThat(checkout.resolve("target/app/classes.jsa")).exists();
    variables.remove("JAVA_TOOL_OPTIONS");
    String page = Files.readString(folder.resolve("out/01-quickstart.html"));
    assertThat(Stream.of("<audio", "data:audio/wav", "data:image/png")).allMatch(page::contains);

    launch(link, "synth", "absent.wav", "-o", "new.wav").refused("absent.wav");

    launch(link, "install", "--prefix", "env").succeeded();
    Path spec = folder.resolve("env/share/jupyter/kernels/texturelab/kernel.json");
    assertThat(Files.readString(spec))
        .contains("kernels/texturelab/texturelab.jar")
        .doesNotContain("my checkout");

    var argv = new ArrayList<Object>();
    JsonParser.parseString(Files.readString(spec))
        .getAsJsonObject()
        .getAsJsonArray("argv")
        .forEach(word -> argv.add(word.getAsString()));
    Outcome kernel =
        Outcome.ofProgram(folder, Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"), argv.toArray());
    assertThat(kernel.err()).contains("texturelab: Cannot read {connection_file}");

    Files.writeString(checkout.resolve("src/main/java/Broken.java"), "class Broken {");
    Outcome broken = launch(link, "--version");
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err()).contains("Broken.java", "the build failed");
  }

  private Outcome launch(Object... command) throws IOException, InterruptedException {
    return Outcome.ofProgram(folder, variables, command);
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
