package org.texturelab.app.eval.internal.source;

import java.util.Map;
import java.util.regex.Pattern;

/** Turns a documentation comment into text for a tooltip. */
public final class Javadoc {
  private static final Pattern MARKUP =
      Pattern.compile("\\{@\\w+\\s+#?((?:[^{}]|\\{[^{}]*+})*+)}|</?[a-zA-Z][^<>]*>|&(lt|gt|amp);");
  private static final Map<String, String> ENTITIES = Map.of("lt", "<", "gt", ">", "amp", "&");

  private Javadoc() {}

  public static String plain(String comment) {
    String tagged =
        comment
            .replaceAll("(?m)^ ", "")
            .replaceAll("(?m)^@param\\s+(\\S+)", "$1:")
            .replaceAll("(?m)^@return\\b", "Returns")
            .replaceAll("(?m)^@throws\\b", "Throws")
            .replaceAll("(?m)^@hidden\\b.*", "Internal: meant for TextureLab's own code.");
    return MARKUP
        .matcher(tagged)
        .replaceAll(markup -> java.util.regex.Matcher.quoteReplacement(text(markup)))
        .strip();
  }

  private static String text(java.util.regex.MatchResult markup) {
    if (markup.group(1) != null) {
      return markup.group(1);
    }
    return markup.group(2) == null ? "" : ENTITIES.getOrDefault(markup.group(2), "");
  }
}
