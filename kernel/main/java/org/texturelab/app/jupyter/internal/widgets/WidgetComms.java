package org.texturelab.app.jupyter.internal.widgets;

import com.google.gson.JsonObject;
import java.util.function.Consumer;

/** The kernel's comms, as far as widgets use them. Any thread may call these. */
public interface WidgetComms {
  /**
   * Opens a comm and returns its id. The listener gets the data of the front end's messages, on the
   * shell's thread: no cell runs until it returns.
   */
  String open(String target, Object metadata, Object data, Consumer<JsonObject> listener);

  /** Does nothing if the comm is closed. */
  void send(String id, Object data);

  /** Does nothing if the comm is closed. */
  void close(String id);
}
