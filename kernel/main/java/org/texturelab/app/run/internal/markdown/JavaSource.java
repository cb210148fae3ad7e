package org.texturelab.app.run.internal.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.texturelab.runtime.Markup;

/** Java as HTML, with each kind of token in a span of its own class. It need not compile. */
public final class JavaSource {
  private record Token(String kind, String pattern) {}

  private static final String KEYWORDS =
      """
      abstract assert boolean break byte case catch char class continue default do double else enum
      extends false final finally float for if implements import instanceof int interface long native
      new null package permits private protected public record return sealed short static super switch
      synchronized this throw throws transient true try var void volatile while yield""";

  // The first that matches wins. Possessive loops keep a long literal off the stack.
  private static final List<Token> TOKENS =
      List.of(
          new Token("comment", "//[^\\n]*|/\\*.*?(?:\\*/|\\z)"),
          new Token(
              "string",
              "\"\"\"(?:[^\"\\\\]|\\\\.|\"(?!\"\"))*+\"\"\""
                  + "|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'"),
          new Token("keyword", "\\b(?:" + KEYWORDS.replaceAll("\\s+", "|") + ")\\b"),
          new Token("number", "\\b\\d(?:[eE][+-]\\d|\\w|\\.)*+"),
          new Token("type", "@?\\b\\p{Lu}\\w*+"),
          new Token("call", "\\b\\w++(?=\\()"));
  private static final Pattern ANY =
      Pattern.compile(
          TOKENS.stream()
              .map(token -> "(" + token.pattern() + ")")
              .collect(Collectors.joining("|")),
          Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);

  private JavaSource() {}

  public static String html(String source) {
    var html = new StringBuilder();
    int done = 0;
    for (Matcher match = ANY.matcher(source); match.find(); done = match.end()) {
      html.append(Markup.escape(source.substring(done, match.start())))
          .append(
              "<span class=\"" + kind(match) + "\">" + Markup.escape(match.group()) + "</span>");
    }
    return html.append(Markup.escape(source.substring(done))).toString();
  }

  private static String kind(Matcher match) {
    int index = 0;
    while (match.start(index + 1) < 0) {
      index++;
    }
    return TOKENS.get(index).kind();
  }
}
