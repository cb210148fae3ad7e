package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.testing.Outside;

/**
 * Both launchers of the unpacked release, in a folder with a hard name. Only the scripts that the
 * test writes hold that name, so that it does not matter under which locale the test itself runs.
 */
@Timeout(600)
class ArchiveIT {
  private static final String NAME = "texturelab-" + System.getProperty("texturelab.version");
  private static final String SYNTH = "synth pluie.wav --seconds 1 -o ";
  private static final String ENTER = "cd \"Müller's données\"\n";

  @TempDir static Path folder;
  private static final Map<String, String> variables = new HashMap<>();

  @BeforeAll
  static void unpackAndRunOnLinux() throws Exception {
    Outside.program("unzip");
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    variables.put("LC_ALL", "C.UTF-8");
    variables.put("ARCHIVE", Outside.root().resolve("kernel/target/" + NAME + ".zip").toString());
    Notebooks.write(
        folder.resolve("lesson.ipynb"),
        "var rain = Examples.rain(1.5, 1); rain.save(\"../pluie.wav\"); Sound.load(\"../pluie.wav\")",
        "System.out.println(\"données\"); printf(\"%.2f s%n\", rain.seconds());",
        "table(Spectrum.welch(rain)).first(3)",
        "spectrogram(rain)");
    sh("unzip -q \"$ARCHIVE\" && mv "
            + NAME
            + " \"Müller's données\" && mv lesson.ipynb M*/notebooks")
        .succeeded();
    sh(ENTER + "./texturelab run notebooks/lesson.ipynb && ./texturelab " + SYNTH + "linux.wav")
        .succeeded();
  }

  @AfterAll
  static void removeWhatJavaMayNotBeAbleToName() throws Exception {
    sh("rm -rf M*").succeeded();
  }

  @Test
  void theShellScriptTakesTheUsersCollectorAndOptions() throws Exception {
    String options = "TEXTURELAB_JAVA_OPTS='-XX:+UseSerialGC -XX:+PrintCommandLineFlags' ";
    assertThat(sh(ENTER + options + "./texturelab --version").succeeded().out())
        .contains("+UseSerialGC", "MaxRAMPercentage=50", "TextureLab ");
  }

  @Test
  void underWineTheBatchFileGivesTheSameBytesAndStatuses() throws Exception {
    String jdk = System.getenv().getOrDefault("TEXTURELAB_WINDOWS_JDK", "");
    Outside.need(!jdk.isEmpty(), "TEXTURELAB_WINDOWS_JDK, which .ci/run sets,");
    Outside.program("wine");
    variables.put("WINEPREFIX", folder.resolve("wine").toString());
    variables.put("WINEDEBUG", "-all");
    variables.put(
        "WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe="); // no downloads, no menus
    variables.put("WINDOWS_JDK", "Z:" + jdk.replace('/', '\\'));
    try {
      // A German Windows, whose owner has chosen a collector.
      String german = "JAVA_TOOL_OPTIONS='-Duser.language=de -XX:+UseSerialGC' ";
      assertThat(wine(german, "run 'notebooks\\lesson.ipynb' --check").succeeded().out())
          .contains("outputs are the same");
      wine("", "run 'notebooks\\lesson.ipynb' -o 'sortie d'\\''été'").succeeded();
      wine("", SYNTH + "\"l'été à Köln.wav\"").succeeded();
      sh(ENTER + "diff -r -x '*.manifest.json' out sortie* && cmp linux.wav \"l'été à Köln.wav\"")
          .succeeded();

      Outcome absent = wine("", "synth absent.wav -o new.wav");
      assertThat(absent.status()).isEqualTo(1);
      assertThat(absent.err()).contains("Cannot read absent.wav", "\\Müller's données");
      assertThat(wine("", "synth --no-such-option").status()).isEqualTo(2);

      // The kernel holds the pipe to cat, so this ends only when the kernel does.
      String server =
          "'Z:"
              + Outside.root().resolve("kernel/test/java/org/texturelab/app/cli/DyingServer.java")
              + "'";
      Outcome orphan = sh(ENTER + "wine \"$WINDOWS_JDK/bin/java.exe\" " + server + " | cat");
      assertThat(orphan.out()).as(orphan.err()).contains("The kernel listens.");
    } finally {
      sh("wineserver --kill; wineserver --wait"); // that of this test's own prefix
    }
  }

  private static Outcome wine(String settings, String arguments)
      throws IOException, InterruptedException {
    return sh(ENTER + settings + "JAVA_HOME=$WINDOWS_JDK wine cmd /c texturelab.cmd " + arguments);
  }

  private static Outcome sh(String script) throws IOException, InterruptedException {
    return Outcome.ofProgram(
        folder, variables, "sh", Files.writeString(folder.resolve("step.sh"), script));
  }
}
