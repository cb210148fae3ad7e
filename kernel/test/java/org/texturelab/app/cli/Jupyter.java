package org.texturelab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.texturelab.testing.Outside;

/** JupyterLab's environment with our kernel, and with all its settings and state in one folder. */
record Jupyter(Path folder, Map<String, String> variables) {
  /**
   * The folder of the environment that holds JupyterLab: the one that TEXTURELAB_LAB names, or else
   * that of the jupyter-lab on the PATH. Without either, the test is skipped.
   */
  static Path environment() {
    String named = System.getenv().getOrDefault("TEXTURELAB_LAB", "");
    return named.isEmpty()
        ? Outside.program("jupyter-lab").toAbsolutePath().resolve("../..").normalize()
        : Path.of(named).toAbsolutePath();
  }

  /** A program of the {@link #environment}, such as "python" or "papermill". */
  static Path program(String name) {
    Path program = environment().resolve("bin").resolve(name);
    Outside.need(Files.isExecutable(program), program.toString());
    return program;
  }

  static Jupyter installIn(Path folder) {
    Path prefix = folder.resolve("a prefix");
    Outcome.of("install", "--prefix", prefix).succeeded();
    return new Jupyter(
        folder,
        Map.of(
            "JUPYTER_PATH", prefix.resolve("share/jupyter").toString(),
            "JUPYTER_DATA_DIR", folder.resolve("data").toString(),
            "JUPYTER_RUNTIME_DIR", folder.resolve("runtime").toString(),
            "JUPYTER_CONFIG_DIR", folder.resolve("config").toString()));
  }

  /** Runs a notebook under nbconvert, and leaves the outputs in it. */
  void execute(Path notebook) throws IOException, InterruptedException {
    Path nbconvert = program("jupyter-nbconvert");
    Outcome.ofProgram(folder, variables, nbconvert, "--execute", "--inplace", notebook).succeeded();
  }

  /** Writes a file of JSON in the folder of settings. */
  void configure(String name, String json) throws IOException {
    Path file = folder.resolve("config").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, json);
  }

  /** Serves the folder in JupyterLab, on a free port of the loopback address. */
  Server serve() throws IOException, InterruptedException {
    int port;
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    configure(
        "lab/user-settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings",
        "{\"fetchNews\": \"false\"}");
    String token = UUID.randomUUID().toString();
    Path log = folder.resolve("jupyter.log");
    var builder =
        new ProcessBuilder(
            program("jupyter-lab").toString(),
            "--expose-app-in-browser",
            // These three keep the server off the network.
            "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            "--LabApp.news_url=None",
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            "--port=" + port,
            "--port-retries=0");
    builder.environment().putAll(variables);
    builder.environment().put("JUPYTER_TOKEN", token);
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    var server = new Server(builder.start(), port, token);
    try {
      while (!Files.readString(log).contains("is running at")) {
        assertThat(server.process().isAlive()).as(Files.readString(log)).isTrue();
        Thread.sleep(50);
      }
      return server;
    } catch (Throwable e) {
      server.close();
      throw e;
    }
  }

  record Server(Process process, int port, String token) implements AutoCloseable {
    URI page(String notebook) {
      return URI.create("http://127.0.0.1:" + port + "/lab/tree/" + notebook + "?token=" + token);
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
