package org.texturelab.runtime.internal.text;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file or folder that a misspelt path was meant to be. */
public final class MissingFile {
  private MissingFile() {}

  /** For a name that has a tab or the like, as the Java string "C:\temp" has. */
  public static Optional<String> backslashAdvice(String name) {
    return Optional.of(
            "In Java a backslash starts an escape, so write a path with forward slashes, on Windows too.")
        .filter(advice -> name.chars().anyMatch(Character::isISOControl));
  }

  /** "Did you mean rain.flac?", from the path's first wrong name on, or else the other advice. */
  public static String advice(Path path, String otherwise) {
    Path whole = path.toAbsolutePath();
    Path found = Objects.requireNonNull(whole.getRoot());
    int firstWrong = -1;
    for (int i = 0; i < whole.getNameCount(); i++) {
      String name = whole.getName(i).toString();
      if (!Files.exists(found.resolve(name))) {
        Optional<String> meant = closest(found, name, i < whole.getNameCount() - 1);
        if (meant.isEmpty()) {
          break; // a folder that was put right is still worth naming
        }
        name = meant.get();
        firstWrong = firstWrong < 0 ? i : firstWrong;
      }
      found = found.resolve(name);
    }
    return firstWrong < 0
        ? backslashAdvice(path.toString()).orElse(otherwise)
        : "Did you mean " + found.subpath(firstWrong, found.getNameCount()) + "?";
  }

  /** By stem first, or a shared ending would make wind.flac seem near to rain.flac. */
  private static Optional<String> closest(Path folder, String typed, boolean onTheWay) {
    boolean hasEnding = !stem(typed).equals(typed);
    List<String> names =
        Stream.ofNullable(folder.toFile().listFiles())
            .flatMap(Stream::of)
            .filter(entry -> onTheWay ? entry.isDirectory() : entry.isFile() || !hasEnding)
            .map(File::getName)
            .sorted()
            .toList();
    List<String> stems = names.stream().map(MissingFile::stem).toList();
    String meant =
        stems.contains(stem(typed)) ? stem(typed) : Spelling.closest(stem(typed), stems).orElse("");
    List<String> alike = names.stream().filter(name -> stem(name).equals(meant)).toList();
    return Spelling.closest(typed, alike).or(() -> alike.stream().findFirst());
  }

  private static String stem(String name) {
    return name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
