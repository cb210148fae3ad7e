package org.texturelab.app.release;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that the releases wrote, which the second promise is about. */
public final class ReleasedFiles {
  private static final Path FOLDER =
      Path.of(
          System.getProperty("texturelab.root"),
          "kernel/test/resources/org/texturelab/app/release");

  private ReleasedFiles() {}

  /** A name without a release's folder is one of 0.1.0. */
  public static Path path(String name) {
    return FOLDER.resolve(name.startsWith("0.") ? name : "0.1.0/" + name);
  }

  /** The file as Gson reads it, without any code of ours. */
  public static JsonObject json(String name) throws IOException {
    return JsonParser.parseString(Files.readString(path(name))).getAsJsonObject();
  }
}
