package org.texturelab.app.jupyter;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.texturelab.app.jupyter.internal.widgets.WidgetComms;

/**
 * The open comms: two-way lines between an object here and one in the front end. Any thread may
 * open, send and close, even an interrupted one. Data is anything that Gson writes as an object.
 */
final class Comms implements WidgetComms {
  private record Comm(String target, Consumer<JsonObject> listener) {}

  private final Connection connection;
  private final Map<String, Comm> open = new ConcurrentHashMap<>();

  Comms(Connection connection) {
    this.connection = connection;
  }

  @Override
  public String open(String target, Object metadata, Object data, Consumer<JsonObject> listener) {
    String id = UUID.randomUUID().toString().replace("-", "");
    open.put(id, new Comm(target, listener));
    connection.publish(
        connection.latest(),
        "comm_open",
        metadata,
        Map.of("comm_id", id, "target_name", target, "data", data));
    return id;
  }

  @Override
  public void send(String id, Object data) {
    if (open.containsKey(id)) {
      publish("comm_msg", id, data);
    }
  }

  @Override
  public void close(String id) {
    if (open.remove(id) != null) {
      publish("comm_close", id, Map.of());
    }
  }

  /** Answers a {@code comm_open}. We have no targets, and the protocol has such a comm closed. */
  void refuse(Message request) {
    publish("comm_close", request.text("comm_id"), Map.of());
  }

  void receive(Message message) {
    Comm comm = open.get(message.text("comm_id"));
    if (comm != null) {
      comm.listener().accept(message.object("data"));
    }
  }

  void closedByClient(Message message) {
    open.remove(message.text("comm_id"));
  }

  Map<String, ?> info(Message request) {
    String wanted = request.text("target_name");
    var found = new TreeMap<String, Map<String, String>>();
    open.forEach(
        (id, comm) -> {
          if (wanted.isEmpty() || wanted.equals(comm.target())) {
            found.put(id, Map.of("target_name", comm.target()));
          }
        });
    return Map.of("status", "ok", "comms", found);
  }

  private void publish(String type, String id, Object data) {
    connection.publish(connection.latest(), type, Map.of("comm_id", id, "data", data));
  }
}
