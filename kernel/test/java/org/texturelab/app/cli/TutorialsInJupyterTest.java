package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texturelab.sound.Sound;

/** Every tutorial under a real Jupyter, on our installed kernel. */
@Timeout(600)
class TutorialsInJupyterTest {
  @ParameterizedTest
  @MethodSource("org.texturelab.app.cli.TutorialsTest#tutorials")
  void runsUnderNbconvert(String name, @TempDir Path folder) throws Exception {
    boolean quickstart = name.equals("01-quickstart.ipynb");
    assumeTrue(
        quickstart || Boolean.getBoolean("texturelab.requireAll"),
        name + " runs under Jupyter only with -Dtexturelab.requireAll=true");
    Path notebook = Files.copy(TutorialsTest.TUTORIALS.resolve(name), folder.resolve(name));
    Jupyter.installIn(folder).execute(notebook);

    assertThat(Files.readString(notebook).contains("<audio")).as("has a player").isTrue();
    if (quickstart) {
      assertThat(Notebooks.outputs(notebook, 1)).contains("execute_result", "<audio", "image/png");
      assertThat(Sound.load(folder.resolve("out/new-texture.wav")).seconds()).isEqualTo(3);
    }
  }
}
