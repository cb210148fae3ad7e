package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RunOutputTest {
  @TempDir Path folder;

  @Test
  void threadsLogsAndNullsReachTheirOwnCellsAlikeInEveryRun() throws IOException {
    Path notebook =
        Notebooks.write(
            folder.resolve("n.ipynb"),
            """
            var pool = Executors.newSingleThreadExecutor();
            var go = new CompletableFuture<String>();
            pool.submit(() -> {}).get();
            java.util.logging.Logger.getLogger("mine").info("ready");
            """,
            "var late = pool.submit(() -> System.out.print(go.join())); 42",
            """
            go.complete("late"); late.get(); pool.shutdown();
            for (byte b : "🌧".getBytes("UTF-8")) { System.out.write(b); Thread.sleep(60); }
            """,
            """
            var data = new io.github.spencerpark.jupyter.kernel.display.DisplayData("json");
            data.putData("application/json", Collections.singletonMap("a", null));
            display(data);
            try (var bar = org.texturelab.runtime.Progress.start("Working")) { Thread.sleep(200); }
            """);
    Path executed = run(notebook, "first");

    assertThat(Notebooks.outputs(executed, 0)).contains("\"text\":\"INFO mine: ready\\n\"");
    assertThat(Notebooks.outputs(executed, 1)).containsSubsequence("\"late\"", "\"42\"");
    assertThat(Notebooks.outputs(executed, 2)).contains("\"text\":\"🌧\"").doesNotContain("late");
    assertThat(Notebooks.outputs(executed, 3)).contains("{\"a\":null}").doesNotContain("text/html");
    assertThat(run(notebook, "second")).hasSameBinaryContentAs(executed);
  }

  private Path run(Path notebook, String name) throws IOException {
    Outcome.of("run", "-o", folder.resolve(name), notebook).succeeded();
    try (Stream<Path> files = Files.walk(folder.resolve(name))) {
      return files.filter(file -> file.toString().endsWith(".ipynb")).findFirst().orElseThrow();
    }
  }
}
