package org.texturelab.app.run;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texturelab.runtime.TextureLabException;

/**
 * Turns a parameter's value into a Java constant of its variable's type. The value is parsed or
 * quoted and never pasted, so it cannot become code.
 */
final class Literal {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern CONSTANT =
      Pattern.compile("((?:\\w+\\.)*[A-Z]\\w*)\\.[A-Z][A-Z\\d_]*");
  private static final String WHOLE = "[-+]?(0[xX][\\p{XDigit}_]+|0[bB][01_]+|\\d[\\d_]*)";
  private static final String REAL = "[-+]?\\.?\\d[\\d_.]*([eE][-+]?\\d+)?";

  /** The type of a {@code var}, by the first form that its initializer has. */
  private static final List<Map.Entry<String, String>> FORMS =
      List.of(
          Map.entry(WHOLE, "int"),
          Map.entry(WHOLE + "[lL]", "long"),
          Map.entry(REAL + "[fF]", "float"),
          Map.entry(REAL + "[dD]?", "double"),
          Map.entry("true|false", "boolean"),
          Map.entry("\" *\"", "String"),
          Map.entry("' *'", "char"),
          Map.entry("(Path\\.of|Paths\\.get)\\( *\\)", "Path"),
          Map.entry("new (\\w+) *\\[ *\\] *\\{ *\\}", "$1[]"));

  private Literal() {}

  static String of(Declaration variable, String value) {
    String type = type(variable);
    if (!type.endsWith("[]")) {
      return single(variable, type, value);
    }
    String element = type.substring(0, type.length() - "[]".length());
    return Arrays.stream(value.isEmpty() ? new String[0] : value.split(",", -1))
        .map(item -> single(variable, element, item))
        .collect(Collectors.joining(", ", "new " + type + " {", "}"));
  }

  private static String type(Declaration variable) {
    if (!variable.type().equals("var")) {
      return variable.type();
    }
    for (var form : FORMS) {
      Matcher match =
          Pattern.compile("^(?:" + form.getKey() + ")$").matcher(variable.initializer());
      if (match.matches()) {
        return match.replaceFirst(form.getValue());
      }
    }
    return "var";
  }

  private static String single(Declaration variable, String type, String value) {
    String word = value.strip();
    try {
      return switch (type) {
        case "String" -> quote(value, '"');
        case "Path" -> "Path.of(" + quote(value, '"') + ")";
        case "byte", "Byte" -> String.valueOf(Byte.parseByte(word));
        case "short", "Short" -> String.valueOf(Short.parseShort(word));
        case "int", "Integer" -> String.valueOf(Integer.parseInt(word));
        case "long", "Long" -> Long.parseLong(word) + "L";
        case "float", "Float" -> decimal(word, Float.parseFloat(word)) + "f";
        case "double", "Double" -> decimal(word, Double.parseDouble(word));
        case "boolean", "Boolean" ->
            only(word.matches("(?i)true|false"), word.toLowerCase(Locale.ROOT));
        case "char", "Character" -> only(value.length() == 1, quote(value, '\''));
        default -> enumConstant(variable, word);
      };
    } catch (IllegalArgumentException e) {
      throw new TextureLabException(
          "The parameter %s is of type %s, which cannot hold %s. Give a value like its default."
              .formatted(variable.name(), type, quote(value, '"')),
          e);
    }
  }

  // As typed, since Double.toString differs between JDKs.
  private static String decimal(String word, double parsed) {
    boolean underflows = parsed == 0 && word.matches("[^eE]*[1-9].*");
    boolean fits = DECIMAL.matcher(word).matches() && Double.isFinite(parsed) && !underflows;
    return only(fits, word.matches("[-+]?\\d+") ? word + ".0" : word);
  }

  private static String only(boolean valid, String literal) {
    if (!valid) {
      throw new IllegalArgumentException(literal);
    }
    return literal;
  }

  private static String enumConstant(Declaration variable, String word) {
    Matcher constant = CONSTANT.matcher(variable.initializer());
    if (!constant.matches()) {
      throw new TextureLabException(
          "-p cannot set "
              + variable.name()
              + ". Declare it as a number, boolean, char, String or Path, an array of those, or an"
              + " enum with a default. For a sound, make its file name the parameter.");
    }
    return "Enum.valueOf(" + constant.group(1) + ".class, " + quote(word, '"') + ")";
  }

  private static String quote(String text, char mark) {
    var quoted = new StringBuilder().append(mark);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append(String.format(Locale.ROOT, "\\%03o", (int) c));
      } else {
        quoted.append(c == mark || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append(mark).toString();
  }
}
