package org.texturelab.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Parts from outside the project. A test skips without them, unless the build requires all. */
public final class Outside {
  public static final List<String> DENSE =
      List.of("applause", "babble", "fire", "rain", "stream", "wind");
  public static final List<String> HARD = List.of("birds", "crickets", "guitar", "violin");
  public static final List<String> TEXTURES = Stream.concat(DENSE.stream(), HARD.stream()).toList();

  private Outside() {}

  /** The project's top folder. */
  public static Path root() {
    return Path.of(System.getProperty("texturelab.root", "..")).toAbsolutePath().normalize();
  }

  /** A file in the folder "shared" beside the project. */
  public static Path shared(String name) {
    Path path = root().resolveSibling("shared").resolve(name);
    need(Files.exists(path), "../shared/" + name);
    return path;
  }

  /** One of the ten reference recordings. */
  public static Path texture(String name) {
    return shared("recordings/textures/" + name + ".wav");
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    need(found.isPresent(), name);
    return found.orElseThrow();
  }

  /** Skips a slow test that goes over the ground of another, unless the build requires all. */
  public static void onlyInAFullBuild() {
    Assumptions.assumeTrue(
        Boolean.getBoolean("texturelab.requireAll"), "runs only with -Dtexturelab.requireAll=true");
  }

  /** Skips a test that takes minutes in all and is run before a release, unless it is asked for. */
  public static void onlyBeforeARelease() {
    Assumptions.assumeTrue(
        Boolean.getBoolean("texturelab.slow"), "runs only with -Dtexturelab.slow=true");
  }

  /** Skips the test, or fails it when the build requires all, unless the part is present. */
  public static void need(boolean present, String part) {
    if (!present && Boolean.getBoolean("texturelab.requireAll")) {
      throw new AssertionError(part + " is absent, and this build requires it");
    }
    Assumptions.assumeTrue(present, part + " is absent");
  }
}
