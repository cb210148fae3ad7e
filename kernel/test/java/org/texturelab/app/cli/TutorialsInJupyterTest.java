package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.testing.Outside;

/** Every tutorial under a real Jupyter, on our installed kernel. */
@Timeout(600)
class TutorialsInJupyterTest {
  @ParameterizedTest
  @MethodSource("org.texturelab.app.cli.TutorialsTest#tutorials")
  void runsUnderNbconvert(String name, @TempDir Path folder) throws Exception {
    Outside.onlyInAFullBuild();
    if (!name.equals("01-quickstart.ipynb")) {
      Outside.onlyBeforeARelease();
    }
    Path notebook = Files.copy(TutorialsTest.TUTORIALS.resolve(name), folder.resolve(name));
    Jupyter.installIn(folder).execute(notebook);

    assertThat(Files.readString(notebook).contains("<audio")).as("has a player").isTrue();
    if (name.equals("01-quickstart.ipynb")) {
      assertThat(Notebooks.outputs(notebook, 1)).contains("execute_result", "<audio", "image/png");
      assertThat(folder.resolve("out")).as("what it leaves beside itself").doesNotExist();
    }
  }
}
