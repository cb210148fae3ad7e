package org.texturelab.app.run;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.JsonFile;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/**
 * What went into a run and what came out. Files map from their {@link FileNames name} to their
 * SHA-256.
 *
 * @param ffmpeg its version, if it decoded a file
 * @param complete whether every cell ran
 * @param leftOver what earlier runs wrote and a failed run did not reach
 */
record Manifest(
    String version,
    String jdk,
    Optional<String> ffmpeg,
    Map<String, String> source,
    Map<String, String> parameters,
    boolean complete,
    Map<String, String> read,
    Map<String, String> written,
    Map<String, String> leftOver) {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  /** The manifest of a run that this program has just made. */
  static Manifest of(
      Document document,
      Optional<String> ffmpeg,
      boolean complete,
      Map<String, String> read,
      Map<String, String> written) {
    return new Manifest(
        Objects.requireNonNullElse(
            Manifest.class.getPackage().getImplementationVersion(), "(unpacked)"),
        System.getProperty("java.vendor") + " " + System.getProperty("java.version"),
        ffmpeg,
        Map.of(String.valueOf(document.file().getFileName()), document.sha256()),
        document.parameters(),
        complete,
        read,
        written,
        Map.of());
  }

  /** The manifest in a file, unless the file is missing or holds something else. */
  static Optional<Manifest> load(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      JsonObject json = object(JsonFile.read(file, Limits.MAX_NOTEBOOK_MIB, "Run again"));
      return Optional.of(
          new Manifest(
              string(json.get("texturelab")),
              string(json.get("jdk")),
              Optional.ofNullable(json.get("ffmpeg")).map(Manifest::string),
              map(json.get("source")),
              map(json.get("parameters")),
              Boolean.parseBoolean(string(json.get("complete"))),
              map(json.get("read")),
              map(json.get("written")),
              json.has("left_over") ? map(json.get("left_over")) : Map.of()));
    } catch (CancelledException e) {
      throw e;
    } catch (JsonParseException | TextureLabException e) {
      if (!Files.isReadable(file)) {
        throw UserFiles.cannotRead(file, "permission denied");
      }
      return Optional.empty();
    }
  }

  /** The files that this manifest lists and a later run did not write. */
  Map<String, String> notMadeBy(Manifest later) {
    var files = new TreeMap<>(leftOver);
    files.putAll(written);
    files.keySet().removeAll(later.written.keySet());
    return files;
  }

  Manifest withLeftOver(Map<String, String> files) {
    return new Manifest(version, jdk, ffmpeg, source, parameters, complete, read, written, files);
  }

  String json() {
    var json = new JsonObject();
    json.addProperty("texturelab", version);
    json.addProperty("jdk", jdk);
    ffmpeg.ifPresent(used -> json.addProperty("ffmpeg", used));
    json.add("source", sorted(source));
    json.add("parameters", sorted(parameters));
    json.addProperty("complete", complete);
    json.add("read", sorted(read));
    json.add("written", sorted(written));
    if (!leftOver.isEmpty()) {
      json.add("left_over", sorted(leftOver));
    }
    return GSON.toJson(json) + "\n";
  }

  private static JsonElement sorted(Map<String, String> map) {
    return GSON.toJsonTree(new TreeMap<>(map));
  }

  private static Map<String, String> map(@Nullable JsonElement json) {
    var map = new TreeMap<String, String>();
    object(json).asMap().forEach((key, value) -> map.put(key, string(value)));
    return map;
  }

  private static JsonObject object(@Nullable JsonElement json) {
    if (json instanceof JsonObject object) {
      return object;
    }
    throw new JsonParseException("not an object");
  }

  private static String string(@Nullable JsonElement json) {
    if (json != null && json.isJsonPrimitive()) {
      return json.getAsString();
    }
    throw new JsonParseException("not text");
  }
}
