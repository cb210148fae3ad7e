package org.texturelab.app.eval;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texturelab.runtime.Host;

/** Completes file paths, from the notebook's folder. A folder's path ends in a slash. */
final class PathHints {
  // A magic's last argument, whose quote may still be open.
  private static final Pattern WORD =
      Pattern.compile("(?:\\\\[\\\\\"]|\"(?:\\\\.|[^\"])*+\"?|\\S)++");

  private PathHints() {}

  /** For code that ends inside a string, whose text starts at an offset. */
  static Evaluator.Completions inString(String code, int start) {
    return new Evaluator.Completions(
        start, paths(code.substring(start)).stream().map(PathHints::escape).toList());
  }

  /** For code that ends among the arguments of the magic that starts at an offset. */
  static Evaluator.Completions inMagic(String code, int magic) {
    int start =
        WORD.matcher(code)
            .region(magic, code.length())
            .results()
            .filter(word -> word.end() == code.length())
            .map(MatchResult::start)
            .findFirst()
            .orElse(code.length());
    String typed = code.substring(start);
    return new Evaluator.Completions(
        start, paths(typed).stream().map(path -> argument(path, typed.startsWith("\""))).toList());
  }

  // After a folder the quote stays open, for the next Tab.
  private static String argument(String path, boolean quoted) {
    return quoted || path.contains(" ")
        ? '"' + escape(path) + (path.endsWith("/") ? "" : "\"")
        : escape(path);
  }

  private static String escape(String path) {
    return path.replace("\\", "\\\\").replace("\"", "\\\"");
  }

  /** Hidden files are offered only once their dot is typed. */
  private static List<String> paths(String typed) {
    String path = typed.replaceAll("\\\\([\\\\\"])|\"", "$1");
    int cut = Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1;
    String folder = path.substring(0, cut);
    String prefix = path.substring(cut);
    try (Stream<Path> entries = Files.list(Host.current().workingDirectory().resolve(folder))) {
      return entries
          .filter(entry -> isOffered(String.valueOf(entry.getFileName()), prefix))
          .map(entry -> folder + entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      return List.of(); // most strings are not paths
    }
  }

  private static boolean isOffered(String name, String prefix) {
    return name.startsWith(prefix)
        && !(prefix.isEmpty() && name.startsWith("."))
        && name.chars().noneMatch(Character::isISOControl);
  }
}
