package org.texturelab.app.run.internal.files;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How a manifest names files, without telling where they are on this machine.
 *
 * @param home the document's folder, from which plain names start
 * @param output the folder that the run writes into
 */
public record FileNames(Path home, Path output) {
  public static final String OUTPUT = "<output>/";
  public static final String ELSEWHERE = "<elsewhere>/";

  /** The name of a file that a cell read or saved. */
  public String name(Path file) {
    // Not normalized: "../data/rain.wav", typed in a cell, still starts with the home.
    Path absolute = file.toAbsolutePath();
    Path normal = absolute.normalize();
    if (absolute.startsWith(home) || normal.startsWith(home)) {
      return home.relativize(normal).toString().replace(File.separatorChar, '/');
    }
    return ELSEWHERE + file.getFileName();
  }

  /** The file that a name stands for, if the name tells. */
  public Optional<Path> file(String name) {
    try {
      if (name.startsWith(OUTPUT)) {
        return Optional.of(output.resolve(name.substring(OUTPUT.length())));
      }
      return name.startsWith(ELSEWHERE) ? Optional.empty() : Optional.of(home.resolve(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
