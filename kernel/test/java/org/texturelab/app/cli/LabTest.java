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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.testing.Outside;

/** The lab verb on a PATH that holds only stand-ins, so that nothing is installed or served. */
@Timeout(120)
class LabTest {
  private static final String JUPYTER =
      "echo \"$0 $* in $PWD\"; ls \"${JUPYTER_PATH%%:*}/kernels/texturelab\"";

  /** Passes the check of its version, and makes an environment whose pip is a stand-in. */
  private static final String PYTHON =
      """
      case $* in
        '-m venv .venv') mkdir -p .venv/%1$s; cp ../pip .venv/%1$s/python%2$s ;;
        *rmtree*) rm -r .venv ;;
      esac""";

  @TempDir Path folder;
  private Path home;
  private Path bin;
  private String system = "Linux";

  @BeforeEach
  void makeACheckout() throws IOException {
    home = folder.resolve("my checkout");
    bin = Files.createDirectories(folder.resolve("my bin"));
    Files.createDirectories(folder.resolve("temporary"));
    Files.createDirectories(home.resolve("notebooks"));
    Files.createFile(
        Files.createDirectories(home.resolve("environment")).resolve("requirements.txt"));
    for (String tool : List.of("cp", "env", "ls", "mkdir", "rm", "true")) {
      program(bin.resolve(tool), "exec '" + Outside.program(tool) + "' \"$@\"");
    }
    program(folder.resolve("jupyter"), JUPYTER);
  }

  @Test
  void theJupyterThatIsThereServesLoopbackWithOurKernel() throws Exception {
    program(Files.createDirectory(folder.resolve("quoted")).resolve("jupyter-notebook"), JUPYTER);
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
    program(bin.resolve("python3"), PYTHON.formatted("bin", ""));
    Outcome first = lab().succeeded();
    assertThat(first.err()).contains("Installing JupyterLab", "-r environment/requirements.txt");
    assertThat(first.out()).contains(".venv/bin/jupyter-lab --ip=127.0.0.1");
    assertThat(lab().succeeded().err()).doesNotContain("Installing");

    program(home.resolve(".venv/bin/jupyter-lab"), "'''exec' \"/old place/python\" \"$0\" \"$@\"");
    assertThat(lab().succeeded().err()).contains("--force-reinstall");
  }

  @Test
  void anOldPythonIsPassedOverAndScriptsIsSearchedToo() throws Exception {
    program(
        bin.resolve("python3"),
        "exec '"
            + Outside.program("python3")
            + "' -c \"import sys; sys.version_info = (3, 9, 6); $2\"");
    program(folder.resolve("pip"), "cp ../jupyter .venv/Scripts/jupyter-lab.exe");
    program(bin.resolve("python3.12"), PYTHON.formatted("Scripts", ".exe"));
    assertThat(lab().succeeded().out()).contains(".venv/Scripts/jupyter-lab.exe --ip=127.0.0.1");
  }

  @ParameterizedTest
  @CsvSource({"Mac OS X, brew install python", "Windows 11, winget install"})
  void theAdviceFitsTheSystem(String name, String advice) throws Exception {
    system = name;
    assertThat(lab().err()).contains("Python 3.10", advice).doesNotContain("apt-get");
  }

  @Test
  void debiansPackageIsNextIfItNeedsNoPassword() throws Exception {
    program(folder.resolve("pip"), "exit 1");
    program(bin.resolve("python3"), PYTHON.formatted("bin", ""));
    program(bin.resolve("sudo"), "[ \"$1\" = -n ] && shift && \"$@\"");
    program(
        bin.resolve("apt-get"),
        "case $* in *'install jupyter-notebook') cp ../jupyter '../my bin/jupyter-notebook'; esac");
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
        .contains("Python 3.10", "sudo apt-get install jupyter-notebook", "conda install")
        .doesNotContain("APT RAN", "Exception");
  }

  private Outcome lab(String... options) throws IOException, InterruptedException {
    var command = new ArrayList<Object>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of("-Duser.name=student", "-Dos.name=" + system));
    command.add("-Dtexturelab.home=" + home);
    command.add("-Djava.io.tmpdir=" + folder.resolve("temporary"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "lab"));
    command.addAll(List.of(options));
    String path = "\"" + folder.resolve("quoted") + "\"::" + bin;
    return Outcome.ofProgram(folder, Map.of("PATH", path), command.toArray());
  }

  private static void program(Path file, String script) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
