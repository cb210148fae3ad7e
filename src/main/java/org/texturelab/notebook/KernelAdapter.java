package org.texturelab.notebook;

import java.nio.file.Path;

/** What the library needs from somebody else's kernel. */
interface KernelAdapter extends Frontend {
  /** Has the kernel show values of this type, and of its subtypes, by {@link Renderers}. */
  void register(Class<?> type);

  /** Runs source as if a cell held it. */
  void evaluate(String source);

  /** Joins the library to the kernel, for as long as the process lives. */
  default void install() {
    evaluate(String.join("\n", Session.IMPORTS));
    Renderers.types().forEach(this::register);
    Session.open(this, Path.of(""));
  }
}
