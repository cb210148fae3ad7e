package org.texturelab.app.run;

import java.util.HashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.notebook.Display;

/** One item beneath a cell. */
sealed interface Output {
  /** Printed text. */
  record Text(CellOutput.Channel channel, String text) implements Output {}

  /** A display: the cell's result, or one shown along the way. */
  record Shown(Display display, boolean result) implements Output {}

  /** The error that ended a cell. */
  record Failed(String kind, String reason, List<String> report) implements Output {}

  /** With "\n" for each line end, where Java on Windows writes "\r\n". */
  default Output withPlainLineEnds() {
    UnaryOperator<String> plain = text -> text.replaceAll("\r+\n", "\n");
    if (this instanceof Text text) {
      return new Text(text.channel(), plain.apply(text.text()));
    }
    if (this instanceof Failed failed) {
      List<String> report = failed.report().stream().map(plain).toList();
      return new Failed(failed.kind(), plain.apply(failed.reason()), report);
    }
    var shown = (Shown) this;
    var bundle = new HashMap<>(shown.display().bundle());
    bundle.replaceAll((type, text) -> plain.apply(text));
    return new Shown(new Display(bundle, shown.display().assets()), shown.result());
  }
}
