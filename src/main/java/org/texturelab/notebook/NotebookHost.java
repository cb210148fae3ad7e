package org.texturelab.notebook;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.texturelab.notebook.internal.notes.CellNotes;
import org.texturelab.notebook.internal.notes.NoteBundle;
import org.texturelab.notebook.internal.sliders.Interaction;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.UserFiles;

/** Shows notes and live progress in the running cell. */
final class NotebookHost implements Host {
  // Jupyter matches display ids across a whole page, so a restarted kernel must not reuse them.
  static final String ID_PREFIX = "texturelab-progress-" + ProcessHandle.current().pid() + "-";
  private static final String NOTE_ID_PREFIX = ID_PREFIX.replace("progress", "note");

  private final Frontend frontend;
  private final Path workingDirectory;
  private final Host outer = Host.current(); // keeps the record of files
  private final Set<Long> running = new HashSet<>();
  private final Set<String> fileNames = ConcurrentHashMap.newKeySet();

  NotebookHost(Frontend frontend, Path workingDirectory) {
    this.frontend = frontend;
    this.workingDirectory = workingDirectory;
  }

  synchronized void show(Display display) {
    frontend.show(display);
  }

  Display render(Object value) {
    return frontend.render(value);
  }

  boolean interact(Interaction interaction) {
    return frontend.interact(interaction);
  }

  @Override
  public synchronized void note(String message) {
    if (!(frontend instanceof CellNotes.Source cell)) { // another kernel tells us of no cells
      frontend.show(notes(List.of(message)));
      return;
    }
    CellNotes.Kind kind = cell.notes().kindOf(message, fileNames);
    String id = NOTE_ID_PREFIX + kind.id();
    if (kind.messages().isEmpty()) {
      kind.messages().add(message);
      frontend.show(id, notes(kind.messages()));
    } else if (kind.messages().add(message)) {
      frontend.update(id, notes(kind.messages()));
    }
  }

  @Override
  public synchronized void progress(Progress.State state) {
    String id = ID_PREFIX + state.id();
    if (state.done()) {
      if (running.remove(state.id())) {
        frontend.remove(id);
      }
    } else if (running.add(state.id())) {
      frontend.show(id, bar(state));
    } else {
      frontend.update(id, bar(state));
    }
  }

  @Override
  public void fileRead(Path path) {
    fileNames.addAll(
        List.of(path.toString(), UserFiles.stem(path))); // a sound is named by its stem
    outer.fileRead(path);
  }

  @Override
  public void ffmpegUsed(String version) {
    outer.ffmpegUsed(version);
  }

  @Override
  public void fileWritten(Path path) {
    outer.fileWritten(path);
  }

  @Override
  public Path destination(Path path) {
    return outer.destination(path);
  }

  @Override
  public Path source(Path path) {
    return outer.source(path);
  }

  @Override
  public Path workingDirectory() {
    return workingDirectory;
  }

  private static Display notes(Collection<String> messages) {
    return new Display(NoteBundle.of(messages), List.of());
  }

  private static Display bar(Progress.State state) {
    String percent = Numbers.fixed(100 * state.fraction(), 0);
    String text =
        state.task()
            + ": "
            + percent
            + "%"
            + (state.detail().isEmpty() ? "" : ", " + state.detail());
    String html =
        "<div><progress max=\"100\" value=\""
            + percent
            + "\"></progress> "
            + Markup.escape(text)
            + "</div>";
    return new Display(Map.of("text/plain", text, "text/html", html), List.of());
  }
}
