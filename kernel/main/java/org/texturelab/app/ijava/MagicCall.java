package org.texturelab.app.ijava;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texturelab.runtime.TextureLabException;

/**
 * A magic in a cell's text.
 *
 * @param start the offset of its percent sign
 * @param end the end of its line, or of the cell for a cell magic
 * @param java the code that it stands for, which ends a statement
 */
public record MagicCall(int start, int end, String java) {
  private static final String FUNCTIONS = Functions.class.getName();
  private static final Pattern CELL = Pattern.compile("\\s*(%%(\\w+)(.*)\\R?((?s:.*)))");
  private static final Pattern LINE = Pattern.compile("%(%?[A-Za-z_]\\w*)(.*)");
  private static final Pattern COMMENT = Pattern.compile("//.*|/\\*(?s:.*?)(?:\\*/|\\z)");
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"\"\"(?:[^\"\\\\]++|\\\\(?s:.)|\"(?!\"\"))*+(?:\"\"\")?"
              + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?"
              + "|'(?:[^'\\\\\\n]++|\\\\.)*+'?");
  private static final Pattern WORD =
      Pattern.compile("(?:\\\\[\\\\\"]|\"(?:\\\\.|[^\"])*+\"|\\S)++");

  /**
   * The magics in a cell, in order. A percent sign starts one only where a statement or an assigned
   * value could start, so remainders, strings and comments are left alone.
   */
  public static List<MagicCall> in(String code) {
    if (code.indexOf('%') < 0) {
      return List.of();
    }
    Matcher cell = CELL.matcher(code);
    if (cell.matches()) {
      String call = call("cellMagic", cell.group(2), words(cell.group(3)), cell.group(4));
      return List.of(new MagicCall(cell.start(1), code.length(), statement(cell.group(2), call)));
    }
    var calls = new ArrayList<MagicCall>();
    Matcher comment = COMMENT.matcher(code);
    Matcher literal = LITERAL.matcher(code);
    Matcher line = LINE.matcher(code);
    char last = ';';
    int at = 0;
    while (at < code.length()) {
      if (comment.region(at, code.length()).lookingAt()) {
        at = comment.end();
      } else if (literal.region(at, code.length()).lookingAt()) {
        at = literal.end();
        last = '"';
      } else if (";{}=".indexOf(last) >= 0 && line.region(at, code.length()).lookingAt()) {
        calls.add(new MagicCall(at, line.end(), expand(line.group(1), line.group(2), last == '=')));
        at = line.end();
        last = ';';
      } else {
        last = Character.isWhitespace(code.charAt(at)) ? last : code.charAt(at);
        at++;
      }
    }
    return calls;
  }

  /** The open notebook's magics, its own among them, as in "%load" and "%%time". */
  public static List<String> names() {
    return NotebookKernel.current().magics().registry().names();
  }

  /** Splits at spaces outside double quotes. A backslash escapes only a quote or a backslash. */
  static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group().replaceAll("\\\\([\\\\\"])|\"", "$1"))
        .toList();
  }

  private static String expand(String name, String rest, boolean assigned) {
    if (name.startsWith("%")) {
      String message = "%" + name + " works only as the first line of a cell.";
      return "{ throw new " + TextureLabException.class.getName() + "(" + quote(message) + "); }";
    }
    boolean time = name.equals("time");
    if (time && assigned) { // in place, so that the value keeps its type
      String value = rest.replaceFirst(";\\s*(//[^\"]*)?$", "");
      return Stopwatch.class.getName() + ".start().stop(" + value + "\n);";
    }
    String call = call("lineMagic", name, time ? List.of(rest.strip()) : words(rest));
    return assigned ? call : statement(name, call);
  }

  // A block has no value. As in IJava, what a magic returns is not shown; what is timed is.
  private static String statement(String name, String call) {
    return name.equals("time") ? call : "{ " + call + " }";
  }

  private static String call(String function, String name, List<String> words, String... body) {
    String list = words.stream().map(MagicCall::quote).collect(Collectors.joining(", "));
    String more = Arrays.stream(body).map(text -> ", " + quote(text)).collect(Collectors.joining());
    return "%s.%s(%s, java.util.List.of(%s)%s);"
        .formatted(FUNCTIONS, function, quote(name), list, more);
  }

  private static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }
}
