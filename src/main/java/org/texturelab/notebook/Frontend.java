package org.texturelab.notebook;

/**
 * Where displays go: a kernel's client, or a report being written.
 *
 * @hidden internal
 */
public interface Frontend {
  /** Adds a display to the running cell's output. */
  void show(Display display);

  /** Adds a display that {@link #update} can replace, by its id. */
  void show(String id, Display display);

  /** Replaces the display with this id. */
  void update(String id, Display display);
}
