package org.texturelab.app.run;

import java.util.List;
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
}
