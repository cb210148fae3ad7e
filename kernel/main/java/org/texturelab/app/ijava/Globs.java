package org.texturelab.app.ijava;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.text.MissingFile;

/** Finds files by IJava's patterns: {@code *} and {@code ?} within the names of a path. */
final class Globs {
  private Globs() {}

  /** What the patterns match, from the notebook's folder. One that matches nothing is noted. */
  static List<Path> paths(List<String> globs) {
    var found = new ArrayList<Path>();
    for (String glob : globs) {
      List<Path> matches = matches(glob);
      if (matches.isEmpty()) {
        String advice = MissingFile.advice(base(glob), "Check the name.");
        Host.current().note("Nothing matches " + glob + ", so it was left out. " + advice);
      }
      found.addAll(matches);
    }
    return found;
  }

  /** Likewise, with each folder replaced by the files in it. */
  static List<Path> files(List<String> globs) {
    return paths(globs).stream()
        .flatMap(path -> Files.isDirectory(path) ? children(path) : Stream.of(path))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** The path before the first name that has a wildcard. */
  private static Path base(String glob) {
    return Host.current().workingDirectory().resolve(glob.substring(0, fixedLength(glob)));
  }

  private static int fixedLength(String glob) {
    Matcher wild = Pattern.compile("[^/]*[*?]").matcher(glob.replace(File.separatorChar, '/'));
    return wild.find() ? wild.start() : glob.length();
  }

  private static List<Path> matches(String glob) {
    String pattern = glob.replace(File.separatorChar, '/');
    Stream<Path> paths = Stream.of(base(glob).toAbsolutePath());
    for (String name : pattern.substring(fixedLength(glob)).split("/", -1)) {
      if (name.contains("*") || name.contains("?")) {
        var regex =
            Pattern.compile(
                Pattern.quote(name).replaceAll("[*?]", "\\\\E.$0\\\\Q").replace("\\E.?", "\\E."));
        paths =
            paths
                .filter(Files::isDirectory)
                .flatMap(Globs::children)
                .filter(path -> regex.matcher(String.valueOf(path.getFileName())).matches());
      } else {
        paths = paths.map(path -> path.resolve(name));
      }
    }
    return paths.filter(Files::exists).map(Path::normalize).toList();
  }

  private static Stream<Path> children(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList().stream();
    } catch (IOException e) {
      throw new TextureLabException("Cannot list " + folder + ". Check its permissions.", e);
    }
  }
}
