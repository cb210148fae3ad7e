package org.texturelab.app.jupyter;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texturelab.runtime.Host;

/** Starts the user's Jupyter with our kernel in reach, and changes none of their settings. */
public final class JupyterServer {
  private static final List<String> FRONT_ENDS = List.of("jupyter-lab", "jupyter-notebook");
  // pip writes the second form when the path has spaces or is long, and the third into an .exe.
  private static final Pattern PYTHON =
      Pattern.compile(
          "\\A#!(/\\S*/python[\\d.]*)\\s"
              + "|\\n'''exec' [\"']?(/.*?)[\"']? \"\\$0\""
              + "|#!\"?(\\w:\\\\.*?python\\.exe)");

  private final JupyterSetup setup;
  private final Class<?> main;

  /** A server for the checkout at home, whose kernels start from this main class. */
  public JupyterServer(Path home, Class<?> main) {
    this.setup = new JupyterSetup(home);
    this.main = main;
  }

  /** Serves a folder on the loopback address, and says whether the server ended well. */
  public boolean serve(Path folder, List<String> options) throws IOException, InterruptedException {
    var command = new ArrayList<String>();
    command.add(find().or(this::setUp).orElseThrow(setup::failure).toString());
    command.add("--ip=127.0.0.1");
    command.add("--MappingKernelManager.default_kernel_name=texturelab");
    if (System.getProperty("user.name").equals("root")) {
      Host.current().note("You are root, so every cell runs as root.");
      command.add("--allow-root");
    }
    command.addAll(options);

    Path data = Files.createTempDirectory("texturelab-");
    var spec = new KernelSpec(data, main);
    spec.link();
    // Deleted last to first.
    Stream.concat(Stream.of(data, data.resolve("kernels"), spec.folder()), spec.files().stream())
        .forEach(path -> path.toFile().deleteOnExit());

    var builder = new ProcessBuilder(command).directory(folder.toFile()).inheritIO();
    builder
        .environment()
        .merge("JUPYTER_PATH", data.toString(), (old, ours) -> ours + File.pathSeparator + old);
    Host.current().note("Starting " + command.get(0) + " in " + folder + ". Ctrl-C stops it.");
    Process server = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
    return server.waitFor() == 0;
  }

  private static void stop(Process server) {
    server.destroy();
    server.onExit().completeOnTimeout(server, 10, TimeUnit.SECONDS).join();
  }

  private Optional<Path> find() {
    return FRONT_ENDS.stream()
        .flatMap(
            name -> Platform.programs(Stream.concat(setup.programFolders(), Platform.path()), name))
        .filter(program -> Files.isRegularFile(program) && Files.isExecutable(program))
        .filter(JupyterServer::hasItsPython)
        .findFirst();
  }

  /** A virtual environment's programs name their Python by a path, which a move breaks. */
  private static boolean hasItsPython(Path program) {
    try (InputStream in = Files.newInputStream(program)) {
      Matcher python = PYTHON.matcher(new String(in.readNBytes(1 << 18), StandardCharsets.UTF_8));
      return !python.find()
          || Stream.of(1, 2, 3).map(python::group).anyMatch(p -> p != null && new File(p).exists());
    } catch (IOException unreadable) {
      return true; // it may run all the same
    }
  }

  private Optional<Path> setUp() {
    setup.install();
    return find();
  }
}
