package org.texturelab.runtime;

/**
 * A mistake in what was asked for or given. Its message names the cause and the way out, and is fit
 * to show without a stack trace.
 */
public class TextureLabException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An error with a message for the user. */
  public TextureLabException(String message) {
    super(message);
  }

  /** An error with a message for the user, and the failure behind it. */
  public TextureLabException(String message, Throwable cause) {
    super(message, cause);
  }
}
