package org.texturelab.app.jupyter;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.TextureLabException;

/** The folder that tells Jupyter how to start our kernel. */
public final class KernelSpec {
  private static final String JAR = "texturelab.jar";
  private static final String SPEC = "kernel.json";

  private final Path folder;
  private final Class<?> main;

  /** The kernelspec in one of Jupyter's data folders, for a main class with a "kernel" verb. */
  public KernelSpec(Path dataFolder, Class<?> main) {
    this.folder = dataFolder.toAbsolutePath().normalize().resolve("kernels/texturelab");
    this.main = main;
  }

  /** Jupyter's data folder under a prefix, such as a virtual environment. */
  public static Path dataFolder(Path prefix) {
    return prefix.resolve("share/jupyter");
  }

  /** Jupyter's data folder for this user, by Jupyter's own rules. */
  public static Path userDataFolder() {
    return Platform.current().jupyterData();
  }

  /** Where the kernelspec is, or would be. */
  public Path folder() {
    return folder;
  }

  /** Writes the kernelspec with its own copy of our jar, so that it outlives the checkout. */
  public void install() {
    List<Path> classPath = classPath();
    if (classPath.size() == 1 && Files.isRegularFile(classPath.get(0))) {
      Path jar = classPath.get(0);
      AtomicFile.write(folder.resolve(JAR), out -> Files.copy(jar, out));
      classPath = List.of(folder.resolve(JAR));
    }
    // The launcher's class archive fits only the jar that it was made from.
    write(classPath, javaOptions().filter(o -> !o.startsWith("-XX:SharedArchiveFile")).toList());
  }

  /** Writes a kernelspec that uses the running program where it is. */
  void link() {
    write(classPath(), javaOptions().toList());
  }

  /** Every file that may be written. */
  List<Path> files() {
    return Stream.concat(Stream.of(SPEC, JAR).map(folder::resolve), Logo.files(folder).stream())
        .toList();
  }

  /** Removes what {@link #install} wrote, and says whether there was anything. */
  public boolean uninstall() {
    try {
      boolean found = Files.deleteIfExists(folder.resolve(SPEC));
      for (Path file : files()) {
        Files.deleteIfExists(file);
      }
      String[] others = folder.toFile().list();
      if (others != null && others.length == 0) {
        Files.delete(folder);
      }
      return found;
    } catch (IOException e) {
      throw new TextureLabException("Cannot remove " + folder + ". Check its permissions.", e);
    }
  }

  private void write(List<Path> classPath, List<String> options) {
    var argv = new JsonArray();
    argv.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    options.forEach(argv::add);
    argv.add("-cp");
    argv.add(
        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    List.of(main.getName(), "kernel", "{connection_file}").forEach(argv::add);
    var spec = new JsonObject();
    spec.add("argv", argv);
    spec.addProperty("display_name", "Java (TextureLab)");
    spec.addProperty("language", "java");
    spec.addProperty("interrupt_mode", "message"); // a signal would end the JVM
    Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    Logo.write(folder);
    AtomicFile.write(folder.resolve(SPEC), gson.toJson(spec) + "\n");
  }

  /** The kernel gets the memory and collector that this JVM was given; see launcher/java.args. */
  private static Stream<String> javaOptions() {
    return Stream.concat(
            Stream.of("-Dfile.encoding=UTF-8", "-Dsun.misc.unsafe.memory.access=allow"),
            ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-X") || option.startsWith("-Dfile.encoding"))
                .flatMap(KernelSpec::withoutRivals))
        .distinct();
  }

  /** Jupyter's JAVA_TOOL_OPTIONS may name another collector, and Java refuses to start with two. */
  private static Stream<String> withoutRivals(String option) {
    Stream<String> off =
        Stream.of("Serial", "Parallel", "G1", "Z", "Shenandoah").map(gc -> "-XX:-Use" + gc + "GC");
    return option.matches("-XX:\\+Use\\w+GC")
        ? Stream.concat(off, Stream.of(option))
        : Stream.of(option);
  }

  private static List<Path> classPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .toList();
  }
}
