package launcher;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds a checkout's target/app/texturelab.jar if its sources have changed. The launchers run this
 * file as source, so it uses the JDK alone.
 */
final class Rebuild {
  private static final List<String> SOURCES =
      List.of("pom.xml", "src/pom.xml", "src/main", "kernel/pom.xml", "kernel/main");
  private static final String REHEARSAL =
      """
      Examples.fire(1, 1).save("rehearsal.wav");
      Texture.of(Path.of("rehearsal.wav")).synthesize(SynthesisOptions.seconds(1).maxEvaluations(3))
      """;

  private final Path home;
  private final Path built;
  private final Path jar;
  private final Path stamp;
  private final Path log;

  private Rebuild(Path home) {
    this.home = home;
    built = home.resolve("target/app");
    jar = built.resolve("texturelab.jar");
    stamp = built.resolve("stamp");
    log = built.resolve("build.log");
  }

  /** The one argument is the checkout's folder. */
  public static void main(String[] arguments) throws InterruptedException {
    try {
      new Rebuild(Path.of(arguments[0]).normalize()).ifStale();
    } catch (IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private void ifStale() throws IOException, InterruptedException {
    if (!isStale()) {
      return;
    }
    built.toFile().mkdirs();
    if (!Files.isWritable(built)) {
      throw new IOException(home + " is not writable. Copy it to a folder of your own.");
    }
    // One build at a time. The system frees the lock when its owner ends, however that happens.
    try (var lock = FileChannel.open(built.resolve("build.lock"), CREATE, WRITE)) {
      if (lock.tryLock() == null) {
        System.err.println("Waiting for another build of TextureLab.");
        lock.lock();
      }
      if (isStale()) {
        build();
      }
    }
  }

  // Folders are compared too: that is how a deleted file shows.
  private boolean isStale() throws IOException {
    if (!Files.exists(jar) || !Files.exists(stamp)) {
      return true;
    }
    FileTime last = Files.getLastModifiedTime(stamp);
    for (String source : SOURCES) {
      try (Stream<Path> newer =
          Files.find(
              home.resolve(source),
              Integer.MAX_VALUE,
              (path, file) -> file.lastModifiedTime().compareTo(last) > 0)) {
        if (newer.findAny().isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private void build() throws IOException, InterruptedException {
    System.err.println("Building TextureLab. This happens on first use and after a change.");
    Path started = Files.writeString(built.resolve("started"), "A later change is built anew.\n");
    Path classes = built.resolve("classes.jsa");
    Path recorded = built.resolve("classes.jsa.new");
    for (String module : List.of("src", "kernel")) {
      delete(home.resolve(module).resolve("target/launcher"));
    }
    delete(log);
    String maven = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    if (!run(maven, "-B", "-q", "-Plauncher", "-Dquick", "-Dmaven.test.skip=true", "package")) {
      Files.copy(log, System.err);
      throw new IOException("These words of Maven's are kept in " + log + ".");
    }
    try {
      delete(classes);
      Files.move(home.resolve("kernel/target/launcher/texturelab.jar"), jar, ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException("Cannot replace " + jar + ". Stop any TextureLab that is running.", e);
    }
    // A rehearsal records the classes that start-up loads. Without the record we only start slower.
    Path script = Files.writeString(built.resolve("rehearsal.jsh"), REHEARSAL);
    delete(recorded);
    boolean rehearsed =
        run(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseParallelGC",
            "-XX:TieredStopAtLevel=1",
            "-Xlog:disable",
            "-XX:ArchiveClassesAtExit=" + recorded,
            "-jar",
            jar.toString(),
            "run",
            script.toString(),
            "--output=" + built.resolve("rehearsal"));
    if (rehearsed && Files.exists(recorded)) {
      Files.move(recorded, classes, ATOMIC_MOVE);
    }
    Files.move(started, stamp, ATOMIC_MOVE);
  }

  /** Runs a program in the checkout, into the log, and says whether it ended well. */
  private boolean run(String... command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    // Maven and the rehearsal each name a collector, and Java refuses to start with two.
    for (String name : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      builder
          .environment()
          .computeIfPresent(name, (unused, given) -> given.replaceAll("-XX:\\+Use\\w+GC\\b", ""));
    }
    builder.redirectInput(ProcessBuilder.Redirect.INHERIT);
    builder.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    return builder.start().waitFor() == 0;
  }

  private static void delete(Path top) throws IOException {
    if (Files.exists(top)) {
      try (Stream<Path> paths = Files.walk(top)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          path.toFile().setWritable(true); // Windows will not delete a read-only class archive
          Files.delete(path);
        }
      }
    }
  }
}
