package org.texturelab.app.jupyter;

import com.google.gson.JsonArray;
import com.google.gson.JsonPrimitive;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.app.jupyter.internal.widgets.Sliders;
import org.texturelab.notebook.internal.sliders.Interaction;

/** Decides which requests get live controls, and which controls a request frees. */
final class LiveControls {
  private final Sliders sliders;

  LiveControls(Comms comms) {
    sliders = new Sliders(comms);
  }

  /** Frees the controls of the cell that is about to run, and of those that were deleted. */
  void begin(Message request) {
    sliders.free(cell(request)::equals);
    if (request.metadata().get("deletedCells") instanceof JsonArray deleted) {
      deleted.forEach(id -> sliders.free(id.toString()::equals));
    }
  }

  /** Frees all controls, so that none is left on a page with no kernel to answer it. */
  void close() {
    sliders.free(cell -> true);
  }

  /** Shows live controls, unless the client takes no input, as nbconvert and papermill do not. */
  boolean show(Message request, CellOutput output, Interaction interaction, Evaluator evaluator) {
    if (!request.flag("allow_stdin", true)) {
      return false;
    }
    boolean countViews = !request.metadata().has("deletedCells");
    sliders.show(cell(request), output, interaction, evaluator.aside(interaction), countViews);
    return true;
  }

  // A client that gives its cells no ids can only run the same code again.
  private static String cell(Message request) {
    return request.metadata().get("cellId") instanceof JsonPrimitive id
        ? id.toString()
        : "code: " + request.text("code");
  }
}
