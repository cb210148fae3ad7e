package org.texturelab.notebook;

import java.util.List;
import java.util.Map;
import org.texturelab.notebook.internal.sliders.Interaction;

/**
 * Where displays go: a kernel's client, or a report being written.
 *
 * @hidden internal
 */
public interface Frontend {
  /** Adds a display to the running cell's output. */
  void show(Display display);

  /** A value as it would show at the end of a cell. */
  default Display render(Object value) {
    return Renderers.render(value);
  }

  /** Shows controls and their function's value, or returns false to leave that to the library. */
  default boolean interact(Interaction interaction) {
    return false;
  }

  /** Adds a display that {@link #update} can replace, by its id. */
  void show(String id, Display display);

  /** Replaces the display with this id. */
  void update(String id, Display display);

  /** Takes away the display with this id for good. Where that cannot be done, it is left blank. */
  default void remove(String id) {
    update(id, new Display(Map.of("text/plain", "", "text/html", ""), List.of()));
  }
}
