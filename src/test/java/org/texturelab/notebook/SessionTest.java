package org.texturelab.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;

class SessionTest {
  private final List<Display> outputs = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final Frontend frontend =
      new Frontend() {
        @Override
        public void show(Display display) {
          outputs.add(display);
        }

        @Override
        public void show(String id, Display display) {
          places.put(id, outputs.size());
          outputs.add(display);
        }

        @Override
        public void update(String id, Display display) {
          outputs.set(places.get(id), display);
        }
      };

  private List<String> texts() {
    return outputs.stream().map(display -> display.bundle().get("text/plain")).toList();
  }

  @Test
  void progressIsOneLineThatIsBlankedWhenDone() {
    try (var unused = Session.open(frontend, Path.of(""))) {
      Host.current().progress(new Progress.State(1, "Working", 0, "", false));
      Host.current().progress(new Progress.State(1, "Working", 0.5, "step 2", false));
      assertThat(texts()).containsExactly("Working: 50%, step 2");
      Host.current().progress(new Progress.State(1, "Working", 1, "", true));
      assertThat(texts()).containsExactly("");
    }
  }

  @Test
  void notesValuesAndFilesGoToTheSessionUntilItCloses(@TempDir Path folder) {
    Host before = Host.current();
    try (var unused = Session.open(frontend, folder)) {
      Host.current().note("a < b");
      Notebook.show(42);
      Notebook.plot(new double[] {1, 2}).save("line.svg");
    }
    assertThat(texts()).containsExactly("Note: a < b", "42");
    assertThat(outputs.get(0).bundle().get("text/html")).contains("a &lt; b");
    assertThat(folder.resolve("line.svg")).exists();
    assertThat(Host.current()).isSameAs(before);
  }

  @Test
  void theImportsLetACellUseTypesAndHelpers() {
    try (var shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      var cell = new ArrayList<>(Session.IMPORTS);
      cell.add("Figure f(Sound s) { show(play(s)); return spectrogram(s, AxisScale.ERB); }");
      for (String source : cell) {
        assertThat(shell.eval(source).get(0).status()).as(source).isEqualTo(Snippet.Status.VALID);
      }
    }
  }
}
