package org.texturelab.notebook;

import java.nio.file.Path;
import java.util.List;
import org.texturelab.runtime.Host;

/**
 * The library's link to one running notebook. While it is open, notes and progress appear in the
 * running cell, {@link Notebook#show} goes there too, and file names start from its folder.
 *
 * @hidden internal
 */
public final class Session implements AutoCloseable {
  /** What a notebook imports before its first cell: whole statements, each with its semicolon. */
  public static final List<String> IMPORTS = Imports.statements();

  private final Host previous;

  private Session(Host previous) {
    this.previous = previous;
  }

  /**
   * Sends displays to the front end until closed. Close sessions in the reverse order of opening.
   */
  public static Session open(Frontend frontend, Path workingDirectory) {
    return new Session(Host.install(new NotebookHost(frontend, workingDirectory)));
  }

  /** Whether the display with this id is one of the library's progress bars. */
  public static boolean isProgressBar(String id) {
    return id.startsWith(NotebookHost.ID_PREFIX);
  }

  /** Puts the previous host back in charge. */
  @Override
  public void close() {
    Host.install(previous);
  }
}
