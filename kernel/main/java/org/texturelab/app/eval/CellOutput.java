package org.texturelab.app.eval;

import org.texturelab.notebook.Display;
import org.texturelab.notebook.Frontend;

/**
 * Where a cell's printed text and displays go, during the cell and after it. One thread of the
 * evaluator makes every call but {@link #interact}, which comes on the cell's own thread. That one
 * thread must not print.
 */
public interface CellOutput extends Frontend {
  /** Discards everything. */
  CellOutput NONE =
      new CellOutput() {
        @Override
        public void print(Channel channel, String text) {}

        @Override
        public void show(Display display) {}

        @Override
        public void show(String id, Display display) {}

        @Override
        public void update(String id, Display display) {}
      };

  /** The two streams that a cell prints to. */
  enum Channel {
    STDOUT,
    STDERR
  }

  /** Adds printed text, which need not be whole lines. */
  void print(Channel channel, String text);
}
