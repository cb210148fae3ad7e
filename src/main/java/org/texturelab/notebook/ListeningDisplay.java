package org.texturelab.notebook;

import java.util.List;
import java.util.Map;
import org.texturelab.listening.ListeningTest;
import org.texturelab.runtime.Markup;

/** A listening test in a frame, which keeps its keys from Jupyter's shortcuts. */
final class ListeningDisplay {
  private ListeningDisplay() {}

  static Display of(ListeningTest test) {
    if (!test.isReady()) {
      return Display.text(test.toString());
    }
    String summary = Markup.escape(test.toString());
    String html =
        "<div class=\"tex2jax_ignore mathjax_ignore\"><iframe class=\"texturelab-listening\" title=\""
            + summary
            + "\" style=\"width:100%;max-width:760px;height:420px;border:1px solid #8886\" srcdoc=\""
            + Markup.escape(test.toHtml())
            + "\"></iframe><div style=\"font-size:90%;opacity:0.8\">"
            + summary
            + ". If no test shows above, run the cell again.</div></div>";
    return new Display(Map.of("text/plain", test.toString(), "text/html", html), List.of());
  }
}
