package org.texturelab.app.jupyter;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;

/** Gets a Jupyter: JupyterLab in .venv, or else Debian's Notebook, if that needs no password. */
record JupyterSetup(Path home) {
  private static final String REQUIREMENTS = "environment/requirements.txt";
  private static final String NEW_ENOUGH = "import sys; sys.exit(sys.version_info < (3, 10))";

  /** Where the virtual environment's programs are, or would be. */
  Stream<File> programFolders() {
    return Stream.of(".venv/bin", ".venv/Scripts").map(name -> home.resolve(name).toFile());
  }

  /** Tries each way in turn. A jar that is alone in its folder installs nothing. */
  void install() {
    if (Files.isRegularFile(home.resolve(REQUIREMENTS)) && !fromPip()) {
      fromDebian();
    }
  }

  TextureLabException failure() {
    String ways =
        switch (Platform.current()) {
          case WINDOWS -> "winget install Python.Python.3.13, and then lab again in a new window";
          case MAC -> "brew install python (or Python from python.org), and then lab again";
          case OTHER -> "sudo apt-get install jupyter-notebook (on Debian or Ubuntu)";
        };
    return new TextureLabException(
        String.join(
            "\n  ",
            "Cannot find Jupyter. \"texturelab run\" needs none. Any one of these gives you one:",
            ways,
            "conda install -c conda-forge jupyterlab jupyterlab_widgets",
            "pip install jupyterlab jupyterlab-widgets, with Python 3.10 or later"));
  }

  private boolean fromPip() {
    // The first python3 is often too old, as Apple's is, with a newer one further on.
    Optional<Path> python =
        Platform.programs(Platform.path(), "(py|python|python3|python3\\.\\d+)")
            .filter(program -> run(List.of(program), "-c", NEW_ENOUGH))
            .findFirst();
    if (python.isEmpty()) {
      Host.current().note("JupyterLab needs Python 3.10 or later, and the PATH has none.");
      return false;
    }
    Path venv = home.resolve(".venv");
    Host.current().note("Installing JupyterLab into " + venv + ". This can take a few minutes.");
    boolean ours = !Files.exists(venv);
    var pip = new ArrayList<>(List.of("-m", "pip", "install", "-q", "-r", REQUIREMENTS));
    // The programs of a virtual environment that has moved still point at its old place.
    if (Platform.programs(programFolders(), "jupyter-lab").findAny().isPresent()) {
      pip.add("--force-reinstall");
    }
    boolean done =
        run(List.of(python.get()), "-m", "venv", ".venv")
            && Platform.programs(programFolders(), "python")
                .anyMatch(own -> run(List.of(own), pip.toArray()));
    if (!done && ours) {
      run(List.of(python.get()), "-c", "import shutil; shutil.rmtree('.venv', True)");
    }
    return done;
  }

  private void fromDebian() {
    List<String> root =
        System.getProperty("user.name").equals("root") ? List.of() : List.of("sudo", "-n");
    if (Platform.programs(Platform.path(), "apt-get").findAny().isPresent() && run(root, "true")) {
      Host.current().note("Installing Debian's package jupyter-notebook.");
      run(root, "apt-get", "-qq", "update"); // if it fails, the lists that are there may do
      String quiet = "DEBIAN_FRONTEND=noninteractive";
      run(root, "env", quiet, "apt-get", "-qq", "-y", "install", "jupyter-notebook");
    }
  }

  /** Whether a program ran and ended well. All that it prints goes to standard error. */
  private boolean run(List<?> start, Object... rest) {
    var command = Stream.concat(start.stream(), Stream.of(rest)).map(Object::toString).toList();
    try {
      Process process =
          new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      process.getInputStream().transferTo(System.err);
      return process.onExit().join().exitValue() == 0;
    } catch (IOException e) {
      Host.current().note(String.valueOf(e.getMessage()));
      return false;
    }
  }
}
