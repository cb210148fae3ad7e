package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.testing.Outside;

/** The lab verb on a PATH that holds only stand-ins, so that nothing is installed or served. */
@Timeout(120)
class LabTest {
  private static final String JUPYTER =
      "echo \"$0 $* in $PWD\"; ls \"${JUPYTER_PATH%%:*}/kernels/texturelab\"";
  private static final String PYTHON_WITHOUT_NETWORK = "mkdir .venv; exit 1";

  @TempDir Path folder;
  private Path home;
  private Path bin;

  @BeforeEach
  void makeACheckout() throws IOException {
    home = folder.resolve("my checkout");
    bin = Files.createDirectories(folder.resolve("my bin"));
    Files.createDirectories(folder.resolve("temporary"));
    Files.createDirectories(home.resolve("notebooks"));
    Files.copy(
        Outside.root().resolve("environment/setup.sh"),
        Files.createDirectories(home.resolve("environment")).resolve("setup.sh"));
    for (String tool : List.of("sh", "cp", "dirname", "env", "ls", "mkdir", "rm", "true")) {
      program(bin.resolve(tool), "exec '" + Outside.program(tool) + "' \"$@\"");
    }
    program(folder.resolve("jupyter"), JUPYTER);
    program(bin.resolve("id"), "echo 1000");
  }

  @Test
  void theJupyterThatIsThereServesLoopbackWithOurKernel() throws Exception {
    program(bin.resolve("jupyter-notebook"), JUPYTER);
    assertThat(lab("--port=8890").succeeded().out())
        .contains("jupyter-notebook --ip=127.0.0.1", "--port=8890", "my checkout/notebooks")
        .contains("kernel.json", "logo-64x64.png")
        .doesNotContain("token");
    assertThat(folder.resolve("temporary")).isEmptyDirectory();

    program(bin.resolve("jupyter-lab"), "exit 3");
    Outcome failed = lab();
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("jupyter-lab", "Jupyter failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ip=127.0.0.2", "--ServerApp.ip=127.0.0.2", "--NotebookApp.token="})
  void theAddressAndTheTokenCannotBeChanged(String option) throws Exception {
    assertThat(lab(option).status()).isEqualTo(2);
  }

  @Test
  void withoutJupyterAVirtualEnvironmentIsMadeOnce() throws Exception {
    program(folder.resolve("pip"), "echo \"$*\"; cp ../jupyter .venv/bin/jupyter-lab");
    program(bin.resolve("python3"), "mkdir -p .venv/bin; cp ../pip .venv/bin/python");
    Outcome first = lab().succeeded();
    assertThat(first.err()).contains("Installing JupyterLab", "-r environment/requirements.txt");
    assertThat(first.out()).contains(".venv/bin/jupyter-lab --ip=127.0.0.1");
    assertThat(lab().succeeded().err()).doesNotContain("Installing");

    program(home.resolve(".venv/bin/jupyter-lab"), "'''exec' \"/old place/python\" \"$0\" \"$@\"");
    assertThat(lab().succeeded().err()).contains("--force-reinstall");
  }

  @Test
  void debiansPackageIsNextIfItNeedsNoPassword() throws Exception {
    program(bin.resolve("python3"), PYTHON_WITHOUT_NETWORK);
    program(bin.resolve("sudo"), "[ \"$1\" = -n ] && shift && \"$@\"");
    program(
        bin.resolve("apt-get"),
        "case $* in *'install jupyter-notebook') cp ../jupyter \"$PATH/jupyter-notebook\"; esac");
    Outcome outcome = lab().succeeded();
    assertThat(outcome.err()).contains("Installing Debian's package");
    assertThat(outcome.out()).contains("jupyter-notebook --ip=127.0.0.1");
    assertThat(home.resolve(".venv")).doesNotExist();
  }

  @Test
  void whenNothingIsAllowedItSaysWhatToRun() throws Exception {
    program(bin.resolve("sudo"), "exit 1");
    program(bin.resolve("apt-get"), "echo APT RAN");
    Outcome outcome = lab();
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("no python3", "sudo apt-get install jupyter-notebook", "conda env create")
        .doesNotContain("APT RAN", "Exception");
  }

  private Outcome lab(String... options) throws IOException, InterruptedException {
    var command = new ArrayList<Object>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-Dtexturelab.home=" + home);
    command.add("-Djava.io.tmpdir=" + folder.resolve("temporary"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "lab"));
    command.addAll(List.of(options));
    return Outcome.ofProgram(folder, Map.of("PATH", bin.toString()), command.toArray());
  }

  private static void program(Path file, String script) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
