package org.texturelab.app.jupyter;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.ijava.MimeContent;
import org.texturelab.notebook.Display;

/** Publishes a cell's output to the clients, as an answer to the request that is being served. */
final class ClientOutput implements CellOutput {
  private final Connection connection;
  private @Nullable Message request;

  ClientOutput(Connection connection) {
    this.connection = connection;
  }

  /** Sends what follows in answer to this request, or nowhere. */
  void answer(@Nullable Message request) {
    this.request = request;
  }

  @Override
  public void print(Channel channel, String text) {
    publish("stream", Map.of("name", channel.name().toLowerCase(Locale.ROOT), "text", text));
  }

  @Override
  public void show(Display display) {
    publish("display_data", content(display, Map.of()));
  }

  @Override
  public void show(String id, Display display) {
    publish("display_data", content(display, Map.of("display_id", id)));
  }

  @Override
  public void update(String id, Display display) {
    publish("update_display_data", content(display, Map.of("display_id", id)));
  }

  /** A display's content by MIME type, as a message holds it. */
  static Map<String, Object> data(Display display) {
    var data = new TreeMap<String, Object>();
    display.bundle().forEach((type, text) -> data.put(type, MimeContent.of(type, text)));
    return data;
  }

  private static Map<String, ?> content(Display display, Map<String, String> unsaved) {
    return Map.of("data", data(display), "metadata", Map.of(), "transient", unsaved);
  }

  private void publish(String type, Map<String, ?> content) {
    if (request != null) {
      connection.publish(request, type, content);
    }
  }
}
