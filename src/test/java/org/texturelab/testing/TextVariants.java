package org.texturelab.testing;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.TextureLabException;

/** A text file as other programs save it, and as accidents leave it. */
public final class TextVariants {
  private static final List<String> ODD_VALUES =
      List.of(
          "null", "true", "\"x\"", "[]", "{}", "[[1]]", "[null]", "0", "-1", "0.5", "1e9", "1e300",
          "1e999", "NaN");

  private TextVariants() {}

  /** The same text in each encoding, with and without a byte-order mark, with each line end. */
  public static List<byte[]> encodings(String text) {
    var variants = new ArrayList<byte[]>();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          variants.add((mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(encoding)));
        }
      }
    }
    return variants;
  }

  /** The same JSON on one line, with the keys of every object in reverse. */
  public static String reordered(String json) {
    return reversed(JsonParser.parseString(json)).toString();
  }

  private static JsonElement reversed(JsonElement json) {
    if (json instanceof JsonArray array) {
      array.asList().replaceAll(TextVariants::reversed);
    }
    if (!(json instanceof JsonObject object)) {
      return json;
    }
    var keys = new ArrayList<>(object.keySet());
    Collections.reverse(keys);
    var result = new JsonObject();
    keys.forEach(key -> result.add(key, reversed(object.get(key))));
    return result;
  }

  /**
   * JSON cut short, with a stretch lost, with bytes overwritten, or with one value out of place.
   */
  public static byte[] damaged(String json, long seed) {
    var random = new SeededRandom(seed);
    byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
    int at = random.nextInt(bytes.length);
    switch (random.nextInt(6)) {
      case 0 -> bytes = Arrays.copyOf(bytes, at);
      case 1 ->
          Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(64)), (byte) ' ');
      case 2 -> bytes[at] = (byte) random.nextInt(256);
      default ->
          bytes =
              misplace(JsonParser.parseString(json), random)
                  .toString()
                  .getBytes(StandardCharsets.UTF_8);
    }
    return bytes;
  }

  /** Walks down at random, so that a lone setting is hit as often as a large array. */
  private static JsonElement misplace(JsonElement json, SeededRandom random) {
    if (random.nextInt(8) > 0) {
      if (json instanceof JsonObject object && !object.isEmpty()) {
        String key = List.copyOf(object.keySet()).get(random.nextInt(object.size()));
        object.add(key, misplace(object.get(key), random));
        return json;
      }
      if (json instanceof JsonArray array && !array.isEmpty()) {
        int index = random.nextInt(array.size());
        array.set(index, misplace(array.get(index), random));
        return json;
      }
    }
    return JsonParser.parseString(ODD_VALUES.get(random.nextInt(ODD_VALUES.size())));
  }

  /** Reads this many damaged copies. Each gives a result or our own error; returns the errors. */
  public static List<String> refusals(String json, Path file, int count, Consumer<Path> reader)
      throws IOException {
    var messages = new ArrayList<String>();
    for (int seed = 0; seed < count; seed++) {
      Files.write(file, damaged(json, seed));
      try {
        reader.accept(file);
      } catch (TextureLabException e) {
        messages.add(String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        throw new AssertionError("Seed " + seed + " gave an error that is not ours", e);
      }
    }
    return messages;
  }
}
