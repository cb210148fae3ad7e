package org.texturelab.app.eval;

import org.texturelab.notebook.Frontend;

/** Where a cell's printed text and displays go. Called only by the thread that evaluates. */
public interface CellOutput extends Frontend {
  /** The two streams that a cell prints to. */
  enum Channel {
    STDOUT,
    STDERR
  }

  /** Adds printed text, which need not be whole lines. */
  void print(Channel channel, String text);
}
