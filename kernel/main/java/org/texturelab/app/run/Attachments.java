package org.texturelab.app.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pictures that Jupyter stores in a text cell when they are pasted or dropped there. */
final class Attachments {
  private static final Pattern PICTURE_TYPE = Pattern.compile("image/[\\w.+-]+");
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]+={0,2}");

  private Attachments() {}

  /** Data URLs by name. An attachment that is no picture, or is damaged, is left out. */
  static Map<String, String> pictures(JsonObject cell) {
    var pictures = new TreeMap<String, String>();
    if (cell.get("attachments") instanceof JsonObject attachments) {
      for (String name : attachments.keySet()) {
        if (attachments.get(name) instanceof JsonObject bundle) {
          bundle.keySet().stream()
              .filter(PICTURE_TYPE.asMatchPredicate())
              .flatMap(type -> url(type, bundle.get(type)).stream())
              .findFirst()
              .ifPresent(url -> pictures.put(name, url));
        }
      }
    }
    return pictures;
  }

  private static Optional<String> url(String type, JsonElement content) {
    List<JsonElement> lines = content instanceof JsonArray all ? all.asList() : List.of(content);
    if (!lines.stream().allMatch(JsonElement::isJsonPrimitive)) {
      return Optional.empty();
    }
    String text = lines.stream().map(JsonElement::getAsString).collect(Collectors.joining());
    // An SVG may be stored as its own text.
    String base64 =
        type.equals("image/svg+xml") && text.contains("<")
            ? Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8))
            : text.replaceAll("\\s", "");
    return BASE64.matcher(base64).matches()
        ? Optional.of("data:" + type + ";base64," + base64)
        : Optional.empty();
  }
}
