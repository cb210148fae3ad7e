package org.texturelab.app.cli.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.internal.reading.SoundFile;

/** The files that a list of files and folders stands for. */
public final class BatchInputs {

  private static final int NAMES_SHOWN = 5;

  private BatchInputs() {}

  public static boolean isSound(Path file) {
    return SoundFile.hasSoundEnding(file);
  }

  /** Files stay in their order. A folder gives the wanted files directly inside it, by name. */
  public static List<Path> expand(List<Path> arguments, Predicate<Path> wanted) {
    List<Path> files =
        arguments.stream()
            .flatMap(
                path -> Files.isDirectory(path) ? inside(path, wanted).stream() : Stream.of(path))
            .toList();
    if (arguments.size() == 1 && files.equals(arguments) && Files.isDirectory(files.get(0))) {
      throw holdsNothing(files.get(0));
    }
    return files;
  }

  /** A folder with nothing in it stands for itself, and so fails in its turn. */
  private static List<Path> inside(Path folder, Predicate<Path> wanted) {
    var taken = new ArrayList<Path>();
    var left = new ArrayList<String>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted(Comparator.comparing(Path::toString)).toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (!Files.isDirectory(entry) && wanted.test(entry)) {
          taken.add(entry);
        } else {
          left.add(name);
        }
      }
    } catch (IOException e) {
      throw UserFiles.cannotRead(folder, e);
    }
    if (taken.isEmpty()) {
      return List.of(folder);
    }
    if (!left.isEmpty()) {
      int more = left.size() - NAMES_SHOWN;
      Host.current()
          .note(
              "Passed over in "
                  + folder
                  + ": "
                  + left.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                  + (more > 0 ? " and " + more + " more." : "."));
    }
    return taken;
  }

  static TextureLabException holdsNothing(Path folder) {
    return new TextureLabException(
        "The folder "
            + folder
            + " has no recordings directly inside it. Name the files, or their own folder.");
  }
}
