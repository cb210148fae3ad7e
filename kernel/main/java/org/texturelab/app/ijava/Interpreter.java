package org.texturelab.app.ijava;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What magics and {@code eval} need of the shell that is running the cell. */
public interface Interpreter {
  /** Carries the failure of nested code, as its cause, out through the code that asked for it. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Wraps the shell's own account of the failure. */
    public Failure(Exception cause) {
      super(cause.getMessage(), cause);
    }
  }

  /**
   * Runs code at the top level of the notebook, and returns the value that a cell would show.
   *
   * @param origin what messages call the code, or nothing if it is the running cell's own text
   */
  @Nullable Object evaluate(String origin, String code);

  /** Makes a jar or a folder of classes visible to later code. */
  void addToClasspath(Path entry);
}
