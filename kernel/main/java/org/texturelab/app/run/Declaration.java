package org.texturelab.app.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A variable declared at the top level of a cell, found without running the cell.
 *
 * @param type as written, without spaces; may be "var"
 * @param initializer as written, without comments or the content of strings and brackets
 * @param start the offset just after the name
 * @param end the offset just after the initializer, or the name if there is none
 */
record Declaration(String name, String type, String initializer, int start, int end) {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          """
          (?<text> "{3} (?:[^"\\\\]++|\\\\.|"(?!""))*+ "{3}
                 | " (?:[^"\\\\\\n]++|\\\\.)*+ " | ' (?:[^'\\\\\\n]++|\\\\.)*+ ' )
          | //[^\\n]*+ | /\\*.*?\\*/ | ^%++[a-zA-Z][^\\n]*+
          """,
          Pattern.COMMENTS | Pattern.DOTALL | Pattern.MULTILINE);
  private static final String NAME = "\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+";
  private static final String NAME_AHEAD = "(?=" + NAME + "\\s*+(?:=(?!=)|[,;]|\\z))";
  private static final Pattern HEAD =
      Pattern.compile(
          "(?<=\\A|[;}])\\s*+(?:(?:final|static|public|protected|private)\\s++)*+"
              + "(?!(?:assert|do|else|import|return|throw)\\b)"
              + "(?<type>[\\w.]++(?:\\s*+<[^;=]*>)?(?:\\s*+\\[\\s*+\\])*+)\\s*+"
              + NAME_AHEAD);
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?<name>"
              + NAME
              + ")(?:\\s*+=\\s*+(?<value>[^;]*?))?\\s*+(?:;|\\z|(?<more>,)\\s*+"
              + NAME_AHEAD
              + ")");

  /** The declarations in order. The code need not compile. */
  static List<Declaration> in(String code) {
    String outline = outline(code);
    var found = new ArrayList<Declaration>();
    Matcher head = HEAD.matcher(outline);
    Matcher variable = VARIABLE.matcher(outline);
    while (head.find()) {
      String type = head.group("type").replaceAll("\\s", "");
      int at = head.end();
      while (variable.region(at, outline.length()).lookingAt()) {
        String value = Objects.requireNonNullElse(variable.group("value"), "");
        int start = variable.end("name");
        int end = Math.max(start, variable.end("value"));
        found.add(new Declaration(variable.group("name"), type, value, start, end));
        if (variable.group("more") == null) {
          break;
        }
        at = variable.end();
      }
    }
    return found;
  }

  /** The code with another initializer. Every other line keeps its number. */
  String assign(String code, String expression) {
    String lineBreaks = code.substring(start, end).replaceAll("[^\n]", "");
    return code.substring(0, start) + " = " + expression + lineBreaks + code.substring(end);
  }

  /** The code at the same offsets, with comments and the inside of strings and brackets blank. */
  private static String outline(String code) {
    char[] outline = code.toCharArray();
    for (Matcher match = NOT_CODE.matcher(code); match.find(); ) {
      int quote = match.group("text") == null ? 0 : 1;
      Arrays.fill(outline, match.start() + quote, match.end() - quote, ' ');
    }
    int depth = 0;
    for (int i = 0; i < outline.length; i++) {
      char c = outline[i];
      if (")]}".indexOf(c) >= 0) {
        depth--;
      }
      if (depth > 0) {
        outline[i] = ' ';
      }
      if ("([{".indexOf(c) >= 0) {
        depth++;
      }
    }
    return new String(outline);
  }
}
