package org.texturelab.app.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Keeps an output from replacing its own input. */
public final class Overwrites {
  private Overwrites() {}

  /** Refuses if both paths lead to one file, under whatever names or links. */
  public static void refuse(Path input, Path output) {
    try {
      if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
        throw new TextureLabException(
            "Writing " + output + " would replace the input. Choose another place with -o.");
      }
    } catch (IOException e) {
      throw UserFiles.cannotRead(input, e);
    }
  }
}
