package org.texturelab.texture.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;

/** A value in a saved texture. It knows its place, so that every refusal names it. */
public final class Field {
  private static final int LONGEST_QUOTE = 40;

  private final String path;
  private final JsonElement json;

  private Field(String path, JsonElement json) {
    this.path = path;
    this.json = json;
  }

  public static Field root(JsonObject json) {
    return new Field("", json);
  }

  public Field get(String key) {
    return find(key).orElseThrow(() -> member(key, JsonNull.INSTANCE).fault("is missing"));
  }

  /** The member with this key, unless it is absent or null. */
  Optional<Field> find(String key) {
    return Optional.ofNullable(object().get(key))
        .filter(value -> !value.isJsonNull())
        .map(value -> member(key, value));
  }

  public Set<String> keys() {
    return object().keySet();
  }

  /** The items of a list. MATLAB writes a list of one as the item itself. */
  public List<Field> items() {
    if (!(json instanceof JsonArray array)) {
      return List.of(this);
    }
    return IntStream.range(0, array.size())
        .mapToObj(i -> new Field(path + "[" + i + "]", array.get(i)))
        .toList();
  }

  List<Field> items(int count) {
    List<Field> items = items();
    if (items.size() != count) {
      throw fault("must have " + count + " entries under these settings, but has " + items.size());
    }
    return items;
  }

  public String text() {
    if (json instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw mustBe("text");
  }

  /** The constant whose name this is, in either case. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    var names = new StringJoiner(" or ");
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text())) {
        return constant;
      }
      names.add('"' + constant.name().toLowerCase(Locale.ROOT) + '"');
    }
    throw mustBe(names.toString());
  }

  double number() {
    if (json instanceof JsonPrimitive value && value.isNumber()) {
      double number = value.getAsDouble();
      if (Double.isFinite(number)) {
        return number;
      }
    }
    throw mustBe("a finite number");
  }

  double number(double least, double greatest) {
    double number = number();
    if (number < least || number > greatest) {
      throw mustBe("from " + Numbers.brief(least) + " to " + Numbers.brief(greatest));
    }
    return number;
  }

  int integer() {
    return integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public int integer(int least, int greatest) {
    double number = number(least, greatest);
    if (number != Math.rint(number)) {
      throw mustBe("a whole number");
    }
    return (int) number;
  }

  double[] numbers(double least, double greatest) {
    return items().stream().mapToDouble(item -> item.number(least, greatest)).toArray();
  }

  /** Builds a value that checks itself, and blames this field if it refuses. */
  public <T> T build(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (Fault e) {
      throw e;
    } catch (TextureLabException e) {
      throw fault("is wrong. " + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
    }
  }

  public Fault mustBe(String expected) {
    String found = json.isJsonArray() ? "a list" : json.isJsonObject() ? "an object" : "" + json;
    return fault(
        "must be "
            + expected
            + ", but is "
            + (found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "…" : found));
  }

  Fault fault(String predicate) {
    return new Fault(path + " " + predicate);
  }

  private JsonObject object() {
    if (json instanceof JsonObject object) {
      return object;
    }
    throw mustBe("an object");
  }

  private Field member(String key, JsonElement value) {
    return new Field(path.isEmpty() ? key : path + "." + key, value);
  }

  /** What is wrong with the content of a file, as a clause without a full stop. */
  public static final class Fault extends TextureLabException {
    private static final long serialVersionUID = 1L;

    Fault(String clause) {
      super(clause);
    }
  }
}
