package org.texturelab.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.app.release.ReleasedFiles;
import org.texturelab.runtime.TextureLabException;

/** A manifest that the release wrote opens whole, and {@code run --check} works from it. */
class ReleasedManifestTest {
  private static final String MANIFEST = "script.manifest.json";

  @TempDir Path folder;

  @Test
  void everyFieldIsRead() throws IOException {
    Manifest manifest = Manifest.load(ReleasedFiles.path(MANIFEST)).orElseThrow();

    var fields =
        Map.of(
            "texturelab", manifest.version(),
            "jdk", manifest.jdk(),
            "source", manifest.source(),
            "parameters", manifest.parameters(),
            "complete", manifest.complete(),
            "read", manifest.read(),
            "written", manifest.written());
    assertThat(new Gson().toJsonTree(fields)).isEqualTo(ReleasedFiles.json(MANIFEST));
  }

  @Test
  void aCheckTakesItsParametersAndDigestsFromIt() throws IOException {
    for (String name : List.of("script.jsh", "tonal.json", "silence.wav")) {
      Files.copy(ReleasedFiles.path(name), folder.resolve(name));
    }
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.copy(ReleasedFiles.path(MANIFEST), out.resolve(MANIFEST));
    var runner = Runner.of(List.of(folder.resolve("script.jsh")), out);

    // The page and the notebook are not kept, since any version may write them differently. The
    // sound matches only at the manifest's 0.01 s, and not at the script's own 1 s.
    assertThat(check(runner))
        .satisfiesExactly(
            line -> assertThat(line).contains("script.html"),
            line -> assertThat(line).contains("script.ipynb"));
    assertThat(check(runner.parameters(Map.of("seconds", "1"))))
        .anyMatch(line -> line.endsWith("silence.wav differs"));
  }

  private static List<String> check(Runner runner) {
    var lines = new ArrayList<String>();
    assertThatThrownBy(() -> runner.check(lines::add))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining("not as in the earlier run");
    return lines;
  }
}
