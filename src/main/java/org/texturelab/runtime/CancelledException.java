package org.texturelab.runtime;

/** Work stopped because its thread was interrupted. */
public final class CancelledException extends TextureLabException {
  private static final long serialVersionUID = 1L;

  private CancelledException() {
    super("Interrupted.");
  }

  /** Throws, and clears the flag, if this thread was interrupted. Long loops call this often. */
  public static void throwIfInterrupted() {
    if (Thread.interrupted()) {
      throw new CancelledException();
    }
  }
}
