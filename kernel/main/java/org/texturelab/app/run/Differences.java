package org.texturelab.app.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.texturelab.app.run.internal.files.FileNames;
import org.texturelab.app.run.internal.files.Sha256;

/** How a run departs from an earlier one, as lines for a person. */
final class Differences {
  private Differences() {}

  /** One line for each output that the new run, or the file on disk, does not match. */
  static List<String> outputs(Manifest earlier, Manifest now, FileNames names) {
    var lines = new ArrayList<String>();
    for (String name : keys(earlier.written(), now.written())) {
      String before = earlier.written().get(name);
      String after = now.written().get(name);
      Optional<Path> file = names.file(name);
      String label = file.map(path -> path.normalize().toString()).orElse(name);
      if (before == null) {
        lines.add(label + " is new");
      } else if (after == null) {
        lines.add(label + " is no longer made");
      } else if (!before.equals(after)) {
        lines.add(label + " differs");
      } else if (file.isPresent() && !Sha256.of(file.get()).equals(Optional.of(before))) {
        lines.add(
            label + (Files.exists(file.get()) ? " was changed after the run" : " is missing"));
      }
    }
    return lines;
  }

  /** One line for each thing that went into the two runs and is not the same. */
  static List<String> inputs(Manifest earlier, Manifest now) {
    var lines = new ArrayList<String>();
    if (!earlier.version().equals(now.version())) {
      lines.add("TextureLab was " + earlier.version() + ", and is " + now.version() + ".");
    }
    if (!earlier.jdk().equals(now.jdk())) {
      lines.add("The JDK was " + earlier.jdk() + ", and is " + now.jdk() + ".");
    }
    if (earlier.ffmpeg().isPresent() && !earlier.ffmpeg().equals(now.ffmpeg())) {
      lines.add(
          "ffmpeg was "
              + earlier.ffmpeg().get()
              + ", and is "
              + now.ffmpeg().orElse("not used")
              + ".");
    }
    changed(earlier.source(), now.source(), "The source ", lines);
    changed(earlier.parameters(), now.parameters(), "The parameter ", lines);
    changed(earlier.read(), now.read(), "The input ", lines);
    return lines;
  }

  private static void changed(
      Map<String, String> before, Map<String, String> after, String kind, List<String> lines) {
    for (String name : keys(before, after)) {
      if (!Objects.equals(before.get(name), after.get(name))) {
        lines.add(kind + name + " is not as in the earlier run.");
      }
    }
  }

  private static Set<String> keys(Map<String, String> first, Map<String, String> second) {
    var keys = new TreeSet<>(first.keySet());
    keys.addAll(second.keySet());
    return keys;
  }
}
