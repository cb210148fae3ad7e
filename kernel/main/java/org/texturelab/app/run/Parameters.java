package org.texturelab.app.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.texturelab.runtime.TextureLabException;

/** Overrides the variables of a script, or of a notebook's cells tagged "parameters". */
final class Parameters {
  private Parameters() {}

  /** Refuses a name that no document declares, and a value that does not fit its variable. */
  static void verify(List<Document> documents, Map<String, String> values) {
    if (values.isEmpty()) {
      return;
    }
    var known = new LinkedHashSet<String>();
    for (Document document : documents) {
      for (Document.Block block : document.blocks()) {
        declarations(block).forEach(variable -> known.add(variable.name()));
      }
    }
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        throw new TextureLabException(
            "There is no parameter \""
                + name
                + "\". "
                + (known.isEmpty()
                    ? "Declare it in the script, or in a notebook's cell tagged \"parameters\"."
                    : "The variables are: " + String.join(", ", known) + "."));
      }
    }
    documents.forEach(document -> apply(document, values));
  }

  /** The document with each value in its variable's first declaration, if it has one. */
  static Document apply(Document document, Map<String, String> values) {
    Document changed = document;
    for (var value : values.entrySet()) {
      changed = set(changed, value.getKey(), value.getValue());
    }
    return changed;
  }

  private static Document set(Document document, String name, String value) {
    for (int i = 0; i < document.blocks().size(); i++) {
      Document.Block block = document.blocks().get(i);
      for (Declaration variable : declarations(block)) {
        if (variable.name().equals(name)) {
          String source = variable.assign(block.source(), Literal.of(variable, value));
          return document.withParameter(name, value, i, source);
        }
      }
    }
    return document;
  }

  private static List<Declaration> declarations(Document.Block block) {
    return block.holdsParameters() ? Declaration.in(block.source()) : List.of();
  }
}
