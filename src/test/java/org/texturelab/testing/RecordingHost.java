package org.texturelab.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;

/** A host that keeps what it is told, in charge until it is closed. */
public final class RecordingHost implements Host, AutoCloseable {
  public final List<String> notes = Collections.synchronizedList(new ArrayList<>());
  public final List<Progress.State> progress = Collections.synchronizedList(new ArrayList<>());
  private final Host previous = Host.install(this);

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void progress(Progress.State state) {
    progress.add(state);
  }

  @Override
  public void close() {
    Host.install(previous);
  }
}
