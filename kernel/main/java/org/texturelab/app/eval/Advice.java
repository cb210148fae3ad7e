package org.texturelab.app.eval;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.Diag;
import org.texturelab.runtime.internal.text.Spelling;

/**
 * What to do about the mistakes that newcomers make, where the compiler says only what is wrong.
 */
final class Advice {
  /** Makes the compiler report what {@link #onWarning} looks for. */
  static final String LINT = "-Xlint:static";

  private static final Pattern SYMBOL = Pattern.compile("(method|variable|class) ([\\w$]+)");
  private static final Pattern OUR_STATIC =
      Pattern.compile("static method .* type name, org\\.texturelab\\.[a-z.]+([\\w.]+),");
  private static final Pattern CALL = Pattern.compile("(?s)(.*?)\\s*\\.\\s*(\\w+)");
  private static final Pattern ARGUMENTS = Pattern.compile("^\\s*\\([^()]*\\)");
  // Factories that have a twin which keeps the other options.
  private static final Map<String, String> TWINS = Map.of("SynthesisOptions.seconds", "lasting");

  private final Hints hints;

  Advice(Hints hints) {
    this.hints = hints;
  }

  /** A sentence to follow the compiler's error in this source. */
  Optional<String> onError(String source, Diag error) {
    if (error.getCode().matches(".*illegal\\.(esc\\.char|unicode\\.esc)")) {
      return Optional.of(
          "Write a file's path with forward slashes, on Windows too: \"C:/Users/me/rain.wav\"."
              + " In other text, write each backslash twice.");
    }
    return error.getCode().startsWith("compiler.err.cant.resolve")
        ? onUnknown(
            source.substring(0, (int) error.getEndPosition()), error.getMessage(Locale.ROOT))
        : Optional.empty();
  }

  /**
   * The nearest name that could stand where the source last has the symbol that a message names.
   */
  Optional<String> onUnknown(String source, String message) {
    Matcher symbol = SYMBOL.matcher(message);
    int at = symbol.find() ? source.lastIndexOf(symbol.group(2)) : -1;
    if (at < 0) {
      return Optional.empty();
    }
    boolean method = symbol.group(1).equals("method");
    List<String> known =
        hints.complete(source, at).matches().stream()
            .filter(match -> match.contains("(") == method)
            .map(match -> match.replaceAll("\\W+$", ""))
            .toList();
    return Spelling.closest(symbol.group(2), known).map(name -> "Did you mean " + name + "?");
  }

  /** A static factory at the end of a chain of calls compiles, and drops the chain. */
  static Optional<String> onWarning(String source, Diag warning) {
    Matcher owner = OUR_STATIC.matcher(warning.getMessage(Locale.ROOT));
    int end = (int) warning.getEndPosition();
    if (!owner.find() || warning.getStartPosition() < 0) {
      return Optional.empty();
    }
    Matcher call = CALL.matcher(source.substring((int) warning.getStartPosition(), end));
    if (!call.matches()) {
      return Optional.empty();
    }
    String before = call.group(1).replaceAll("\\s*\\R\\s*", "");
    String factory = owner.group(1) + "." + call.group(2);
    Matcher given = ARGUMENTS.matcher(source.substring(end));
    String arguments = given.find() ? given.group().strip() : "(…)";
    String right =
        TWINS.containsKey(factory)
            ? "Write " + before + "." + TWINS.get(factory) + arguments + "."
            : "Start with " + factory + arguments + ", and put any other calls after it.";
    return Optional.of(call.group(2) + " is static, so it ignores " + before + ". " + right);
  }
}
