package org.texturelab.notebook.internal.notes;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.texturelab.runtime.Markup;

/** The first note of a kind, above a count of the others, which opens to list them. */
public final class NoteBundle {
  private static final int MAX_LISTED = 100;

  private NoteBundle() {}

  /** As text and as HTML, by MIME type. */
  public static Map<String, String> of(Collection<String> messages) {
    String text = "Note: " + messages.iterator().next();
    String html = Markup.escape(text);
    int more = messages.size() - 1;
    if (more > 0) {
      String count = "And " + more + " more like it.";
      text += " " + count;
      html +=
          "<details><summary style=\"display:list-item;cursor:pointer\">"
              + count
              + "</summary>"
              + messages.stream()
                  .skip(1)
                  .limit(MAX_LISTED)
                  .map(Markup::escape)
                  .collect(Collectors.joining("<br>"))
              + (more > MAX_LISTED ? "<br>…" : "")
              + "</details>";
    }
    html = "<div style=\"border-left:3px solid #e69f00;padding:2px 8px\">" + html + "</div>";
    return Map.of("text/plain", text, "text/html", html);
  }
}
