package org.texturelab.app.run;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.ijava.MimeContent;

/** A document with a run's outputs in place of its own, in Jupyter's notebook format. */
final class ExecutedNotebook {
  private static final Gson GSON =
      new GsonBuilder()
          .setFormattingStyle(FormattingStyle.PRETTY.withIndent(" "))
          .disableHtmlEscaping()
          .serializeNulls()
          .create();

  private ExecutedNotebook() {}

  static String json(Document document, Transcript transcript) {
    JsonObject notebook = document.json().deepCopy();
    for (int i = 0; i < document.blocks().size(); i++) {
      if (document.blocks().get(i).isCode()) {
        Integer count = transcript.entry(i).map(Transcript.Entry::count).orElse(null);
        var outputs = new JsonArray();
        transcript.outputs(i).forEach(output -> outputs.add(json(output, count)));
        JsonObject cell = notebook.getAsJsonArray("cells").get(i).getAsJsonObject();
        cell.addProperty("execution_count", count);
        cell.add("outputs", outputs);
      }
    }
    return GSON.toJson(notebook) + "\n";
  }

  private static JsonObject json(Output output, @Nullable Integer count) {
    var json = new JsonObject();
    if (output instanceof Output.Text text) {
      json.addProperty("output_type", "stream");
      json.addProperty("name", text.channel().name().toLowerCase(Locale.ROOT));
      json.addProperty("text", text.text());
    } else if (output instanceof Output.Shown shown) {
      json.addProperty("output_type", shown.result() ? "execute_result" : "display_data");
      if (shown.result()) {
        json.addProperty("execution_count", count);
      }
      var data = new JsonObject();
      shown
          .display()
          .bundle()
          .forEach((type, text) -> data.add(type, GSON.toJsonTree(MimeContent.of(type, text))));
      json.add("data", data);
      json.add("metadata", new JsonObject());
    } else if (output instanceof Output.Failed failed) {
      json.addProperty("output_type", "error");
      json.addProperty("ename", failed.kind());
      json.addProperty("evalue", failed.reason());
      json.add("traceback", GSON.toJsonTree(failed.report()));
    }
    return json;
  }
}
