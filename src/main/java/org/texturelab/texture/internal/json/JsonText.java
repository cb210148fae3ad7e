package org.texturelab.texture.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.texturelab.runtime.Numbers;

/** JSON laid out for reading: a line for each member, and a line for each row of numbers. */
public final class JsonText {
  private JsonText() {}

  static JsonArray numbers(double[] values) {
    var array = new JsonArray(values.length);
    Arrays.stream(values).forEach(array::add);
    return array;
  }

  public static <T> JsonArray list(List<T> items, Function<T, JsonElement> toJson) {
    var array = new JsonArray();
    items.forEach(item -> array.add(toJson.apply(item)));
    return array;
  }

  public static String of(JsonElement json) {
    var text = new StringBuilder();
    append(json, "\n", text);
    return text.append('\n').toString();
  }

  private static void append(JsonElement json, String newLine, StringBuilder text) {
    String inner = newLine + "  ";
    String separator = "";
    if (json instanceof JsonObject object) {
      text.append('{');
      for (var member : object.entrySet()) {
        text.append(separator).append(inner).append(new JsonPrimitive(member.getKey()));
        append(member.getValue(), inner, text.append(": "));
        separator = ",";
      }
      text.append(newLine).append('}');
    } else if (json instanceof JsonArray array) {
      boolean row = array.size() == 0 || array.get(0).isJsonPrimitive();
      text.append('[');
      for (JsonElement item : array) {
        append(item, inner, text.append(separator).append(row ? "" : inner));
        separator = row ? ", " : ",";
      }
      text.append(row ? "" : newLine).append(']');
    } else if (json instanceof JsonPrimitive value && value.isNumber()) {
      text.append(Numbers.exact(value.getAsDouble()));
    } else {
      text.append(json);
    }
  }
}
