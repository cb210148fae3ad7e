package org.texturelab.app.jupyter;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.function.Consumer;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.app.jupyter.internal.widgets.Sliders;
import org.texturelab.app.jupyter.internal.widgets.WidgetComms;
import org.texturelab.notebook.Notebook;
import org.texturelab.notebook.internal.sliders.Interaction;

/** Decides which requests get live controls, and which controls a request frees. */
final class LiveControls implements WidgetComms {
  private final Comms comms;
  private final Sliders sliders = new Sliders(this);

  LiveControls(Comms comms) {
    this.comms = comms;
  }

  /** Frees the controls of the cell that is about to run, and of those that were deleted. */
  void begin(Message request) {
    sliders.free(cell(request));
    if (request.metadata().get("deletedCells") instanceof JsonArray deleted) {
      deleted.forEach(id -> sliders.free(id.toString()));
    }
  }

  /** Shows live controls, unless the client takes no input, as nbconvert and papermill do not. */
  boolean show(Message request, CellOutput output, Interaction interaction, Evaluator evaluator) {
    if (!request.flag("allow_stdin", true)) {
      return false;
    }
    Notebook.show(sliders.open(cell(request), output, interaction, evaluator.aside(interaction)));
    return true;
  }

  // A client that gives its cells no ids can only run the same code again.
  private static String cell(Message request) {
    return request.metadata().get("cellId") instanceof JsonPrimitive id
        ? id.toString()
        : "code: " + request.text("code");
  }

  @Override
  public String open(String target, Object metadata, Object data, Consumer<JsonObject> listener) {
    return comms.open(target, metadata, data, listener::accept);
  }

  @Override
  public void send(String id, Object data) {
    comms.send(id, data);
  }

  @Override
  public void close(String id) {
    comms.close(id);
  }
}
