package org.texturelab.app.jupyter.internal.widgets;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.texturelab.notebook.Display;

/** One model of ipywidgets: its state, kept equal here and in the front end through a comm. */
final class Widget {
  /** The name of a model or a view, without that word, and the front end's module that has it. */
  record Kind(String name, String module, String version) {
    static final Kind LAYOUT = new Kind("Layout", "@jupyter-widgets/base", "2.0.0");
    static final Kind STYLE = new Kind("Style", "@jupyter-widgets/base", "2.0.0");
    static final Kind OUTPUT = new Kind("Output", "@jupyter-widgets/output", "1.0.0");

    static Kind control(String name) {
      return new Kind(name, "@jupyter-widgets/controls", "2.0.0");
    }
  }

  private final WidgetComms comms;
  private final Map<String, Object> state;
  private final String id;
  private volatile Consumer<JsonObject> onChange = changes -> {};

  /** Traits that are left out have the front end's defaults. */
  Widget(WidgetComms comms, Kind model, Kind view, Map<String, ?> traits) {
    this.comms = comms;
    state = new TreeMap<>(traits);
    state.put("_model_name", model.name() + "Model");
    state.put("_model_module", model.module());
    state.put("_model_module_version", model.version());
    state.put("_view_name", view.name() + "View");
    state.put("_view_module", view.module());
    state.put("_view_module_version", view.version());
    id =
        comms.open(
            "jupyter.widget",
            Map.of("version", "2.1.0"),
            Map.of("state", state, "buffer_paths", List.of()),
            this::receive);
  }

  /** How another widget's state names this one. */
  String reference() {
    return "IPY_MODEL_" + id;
  }

  /** The display that shows this widget, and nothing where there are no widgets. */
  Display view() {
    String json = "{\"model_id\": \"" + id + "\", \"version_major\": 2, \"version_minor\": 0}";
    return new Display(
        Map.of("application/vnd.jupyter.widget-view+json", json, "text/plain", ""), List.of());
  }

  /** Tells the listener, on the shell's thread, each number that the front end gives a trait. */
  void watch(String trait, Consumer<Double> listener) {
    onChange =
        changes -> {
          if (changes.get(trait) instanceof JsonPrimitive value
              && value.isNumber()
              && Double.isFinite(value.getAsDouble())) {
            listener.accept(value.getAsDouble());
          }
        };
  }

  synchronized void set(String trait, Object value) {
    if (!value.equals(state.put(trait, value))) {
      send("update", Map.of(trait, value));
    }
  }

  /** Accepts a value from the front end. It awaits the echo, which also moves other open pages. */
  synchronized void echo(String trait, Object value) {
    state.put(trait, value);
    send("echo_update", Map.of(trait, value));
  }

  void close() {
    comms.close(id);
  }

  private void receive(JsonObject data) {
    JsonElement method = data.get("method");
    if (new JsonPrimitive("request_state").equals(method)) {
      synchronized (this) {
        send("update", state);
      }
    } else if (new JsonPrimitive("update").equals(method)
        && data.get("state") instanceof JsonObject changes) {
      onChange.accept(changes);
    }
  }

  private void send(String method, Map<String, Object> traits) {
    comms.send(id, Map.of("method", method, "state", traits, "buffer_paths", List.of()));
  }
}
