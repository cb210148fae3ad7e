package org.texturelab.notebook;

import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Host;

/** The helpers that every notebook has imported. */
public final class Notebook {
  private Notebook() {}

  /** Shows a value in the running cell. Outside a notebook, prints its text. */
  public static void show(@Nullable Object value) {
    if (Host.current() instanceof NotebookHost host) {
      host.show(Renderers.render(value));
    } else {
      System.out.println(value);
    }
  }
}
