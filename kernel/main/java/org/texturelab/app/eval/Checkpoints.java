package org.texturelab.app.eval;

import org.texturelab.runtime.TextureLabException;

/** What {@link Instrumenter} makes a cell's code call. Public only so that such code can. */
public final class Checkpoints {
  /** Unwinds a cell. It is an Error, so that {@code catch (Exception e)} does not hold it up. */
  static final class Stopped extends Error {
    private static final long serialVersionUID = 1L;
  }

  private static volatile boolean stopping;

  private Checkpoints() {}

  /** Called on entering a method and on each turn of a loop. */
  public static void poll() {
    if (stopping) {
      throw new Stopped();
    }
  }

  /** Called in place of {@link System#exit}, which would end the kernel without a word. */
  @SuppressWarnings("DoNotCallSuggester") // its only callers are rewritten bytecode
  public static void exit(int status) {
    throw new TextureLabException(
        "System.exit("
            + status
            + ") would end Java and lose every variable, so it only ended this cell."
            + " To start afresh, restart the kernel.");
  }

  /** Called in place of {@link Runtime#exit} and {@link Runtime#halt}. */
  public static void exit(Runtime unused, int status) {
    exit(status);
  }

  static void stopping(boolean value) {
    stopping = value;
  }
}
