package org.texturelab.app.run.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The equations of one Markdown text. They are lifted out before it is parsed, since Markdown would
 * take their stars, bars and backslashes for its own.
 */
final class Equations {
  private static final Pattern SYNTAX =
      Pattern.compile(
          """
          # Passed over: code, an escape, an image's text, a link's address, a tag.
            (?<ticks>`++|~{3,}+) .*? \\k<ticks>
          | \\\\[\\\\$`] | !\\[[^\\]]*+\\] | \\]\\([^)]*+\\) | </?[a-zA-Z][^<>\\n]*+>
          | \\$\\$ (?<display>.+?) \\$\\$
          # No space just inside and no digit just after, so that prices stay prices.
          | \\$ (?!\\s) (?<inline>(?:[^$`\\\\\\n]|\\\\.|\\n(?!\\n))++) (?<!\\s) \\$ (?!\\d)
          # Text that looks like a mark becomes one, to be given back unchanged.
          | (?<stray>\\uE000)
          """,
          Pattern.COMMENTS | Pattern.DOTALL);
  private static final Pattern MARK = Pattern.compile("\\uE000(\\d+)\\uE001");

  private record Lifted(String source, Supplier<String> html) {}

  private final List<Lifted> lifted = new ArrayList<>();

  /** The text with a mark in the place of each equation. */
  String lift(String markdown) {
    Matcher match = SYNTAX.matcher(markdown);
    return match.replaceAll(found -> Matcher.quoteReplacement(mark(match)));
  }

  private String mark(Matcher match) {
    String source = match.group();
    String display = match.group("display");
    String tex = display != null ? display : match.group("inline");
    if (tex == null && match.group("stray") == null) {
      return source;
    }
    lifted.add(
        new Lifted(source, () -> tex == null ? source : Equation.html(tex, display != null)));
    return "\uE000" + (lifted.size() - 1) + "\uE001";
  }

  /** With each mark turned back into what was written. */
  String restore(String text) {
    return replace(text, Lifted::source);
  }

  /** With each mark turned into its equation. */
  String typeset(String html) {
    return replace(html, equation -> equation.html().get());
  }

  private String replace(String text, Function<Lifted, String> form) {
    return MARK.matcher(text)
        .replaceAll(
            mark -> {
              int index = Integer.parseInt(mark.group(1));
              return Matcher.quoteReplacement(
                  index < lifted.size() ? form.apply(lifted.get(index)) : mark.group());
            });
  }
}
