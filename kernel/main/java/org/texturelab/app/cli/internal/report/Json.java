package org.texturelab.app.cli.internal.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Arrays;
import org.texturelab.runtime.Numbers;

/** JSON for standard output, the same on every JDK. {@code Double.toString} is not. */
public final class Json {
  private static final int DIGITS = 10;

  private Json() {}

  public static String text(JsonObject json) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json);
  }

  public static BigDecimal number(double value) {
    return new BigDecimal(Numbers.significant(value, DIGITS));
  }

  public static JsonArray numbers(double[] values) {
    var array = new JsonArray();
    Arrays.stream(values).forEach(value -> array.add(number(value)));
    return array;
  }
}
