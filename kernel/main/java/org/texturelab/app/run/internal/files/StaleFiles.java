package org.texturelab.app.run.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.texturelab.runtime.Host;

/** Removes what an earlier run left in the output folder. A manifest is not trusted beyond it. */
public final class StaleFiles {
  private StaleFiles() {}

  /** Removes the listed files that still have their digest, other than those in use. */
  public static void remove(Map<String, String> listed, FileNames names, Set<Path> inUse) {
    listed.forEach(
        (name, digest) ->
            names.file(name).ifPresent(f -> remove(f, digest, names.output(), inUse)));
  }

  private static void remove(Path file, String digest, Path output, Set<Path> inUse) {
    try {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          || !file.toRealPath().startsWith(output.toRealPath())) {
        return;
      }
      for (Path used : inUse) {
        if (Files.exists(used) && Files.isSameFile(used, file)) {
          return;
        }
      }
      if (Sha256.of(file).equals(Optional.of(digest))) {
        Files.delete(file);
      } else {
        Host.current().note(file + " is no longer made. It was changed since, so it is kept.");
      }
    } catch (IOException e) {
      Host.current().note(file + " is no longer made, but cannot be removed.");
    }
  }
}
