package org.texturelab.app.run;

import java.util.Locale;
import java.util.function.BiConsumer;
import org.texturelab.notebook.Display;

/** The figures and sounds of a run as files, named by cell, order and label. */
final class Assets {
  private static final int MAX_LABEL = 40;

  private Assets() {}

  static void forEach(Document document, Transcript transcript, BiConsumer<String, byte[]> file) {
    for (int cell = 0; cell < document.blocks().size(); cell++) {
      int order = 0;
      for (Output output : transcript.outputs(cell)) {
        if (output instanceof Output.Shown shown) {
          for (Display.Asset asset : shown.display().assets()) {
            String name = name(cell + 1, ++order, asset);
            file.accept(name, asset.bytes().get());
          }
        }
      }
    }
  }

  // Labels are reduced to what every file system and locale can hold.
  private static String name(int cell, int order, Display.Asset asset) {
    String label = asset.label().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    label = label.substring(0, Math.min(MAX_LABEL, label.length()));
    String stem = String.format(Locale.ROOT, "cell%02d-%d-%s", cell, order, label);
    return stem.replaceAll("-+", "-").replaceAll("-$", "") + "." + asset.extension();
  }
}
