package org.texturelab.app.jupyter;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The operating systems, and where each keeps Jupyter's programs and data. */
enum Platform {
  WINDOWS,
  MAC,
  OTHER;

  static Platform current() {
    String name = System.getProperty("os.name");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : OTHER;
  }

  /** Jupyter's data folder for this user, by the rules of jupyter_core.paths. */
  Path jupyterData() {
    Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
    Optional<Path> xdg = variable("XDG_DATA_HOME");
    boolean platformDirs =
        !System.getenv()
            .getOrDefault("JUPYTER_PLATFORM_DIRS", "no")
            .matches("(?i)no|n|false|off|0|0\\.0");
    Path standard =
        switch (this) {
          case WINDOWS ->
              variable(platformDirs ? "LOCALAPPDATA" : "APPDATA").orElse(home).resolve("jupyter");
          case MAC ->
              platformDirs
                  ? xdg.orElse(home.resolve("Library/Application Support")).resolve("Jupyter")
                  : home.resolve("Library/Jupyter");
          case OTHER -> xdg.orElse(home.resolve(".local/share")).resolve("jupyter");
        };
    return variable("JUPYTER_DATA_DIR").orElse(standard);
  }

  /** The folders of the PATH. Windows allows quotes there, and entries that name no folder. */
  static Stream<File> path() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .map(entry -> new File(entry.replace("\"", "")))
        .filter(folder -> !folder.getPath().isEmpty() && folder.isDirectory());
  }

  /** The files in these folders whose name, without ".exe", matches a regular expression. */
  static Stream<Path> programs(Stream<File> folders, String name) {
    return folders
        .map(folder -> folder.listFiles((unused, file) -> file.matches(name + "(\\.exe)?")))
        .flatMap(files -> Stream.ofNullable(files).flatMap(Arrays::stream).sorted())
        .map(file -> file.toPath().toAbsolutePath());
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(v -> !v.isEmpty()).map(Path::of);
  }
}
