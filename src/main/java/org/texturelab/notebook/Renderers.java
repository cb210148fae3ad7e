package org.texturelab.notebook;

import org.jspecify.annotations.Nullable;

/** How each kind of value shows itself. */
public final class Renderers {
  private Renderers() {}

  /** The value as a display. One with no richer form is shown as its text. */
  public static Display render(@Nullable Object value) {
    return Display.text(String.valueOf(value));
  }

  /** Whether the value is of one of the library's types, so that declaring it shows it. */
  public static boolean isOurs(@Nullable Object value) {
    return value != null && value.getClass().getName().startsWith("org.texturelab.");
  }
}
