package org.texturelab.app.ijava;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import io.github.spencerpark.jupyter.kernel.display.common.Image;
import io.github.spencerpark.jupyter.kernel.display.common.Text;
import io.github.spencerpark.jupyter.kernel.display.common.Url;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.Renderers;

/** Joins our renderers to those of IJava's base library, which serve where ours have only text. */
final class Rendering {
  private static final String PLAIN = "text/plain";
  private static final Map<String, String> PICTURES =
      Map.of("image/png", "png", "image/jpeg", "jpg", "image/gif", "gif");

  private @Nullable Renderer renderer;

  synchronized Renderer renderer() {
    if (renderer == null) {
      renderer = new Renderer();
      Image.registerAll(renderer);
      Url.registerAll(renderer);
      Text.registerAll(renderer);
    }
    return renderer;
  }

  /** The value in those of the types that it has, and as text. No types means its usual ones. */
  Display display(@Nullable Object value, String... types) {
    if (value instanceof DisplayData data) {
      return only(convert(data), types);
    }
    Display ours = Renderers.render(value);
    // Numbers are the commonest results, and need not wait for the base library to load.
    if (value == null || value instanceof Number || value.getClass().isArray()) {
      return ours;
    }
    if (ours.bundle().size() > 1) {
      return only(ours, types);
    }
    return convert(
        types.length == 0 ? renderer().render(value) : renderer().renderAs(value, types));
  }

  DisplayData data(@Nullable Object value, String... types) {
    var data = new DisplayData();
    display(value, types)
        .bundle()
        .forEach((type, text) -> data.putData(type, MimeContent.of(type, text)));
    return data;
  }

  private static Display only(Display display, String... types) {
    if (types.length == 0) {
      return display;
    }
    List<MIMEType> wanted = Arrays.stream(types).map(MIMEType::parse).toList();
    var bundle = new TreeMap<>(display.bundle());
    bundle
        .keySet()
        .removeIf(type -> !type.equals(PLAIN) && wanted.stream().noneMatch(w -> covers(w, type)));
    return new Display(bundle, display.assets());
  }

  private static boolean covers(MIMEType wanted, String type) {
    MIMEType offered = MIMEType.parse(type);
    return wanted.isWildcard()
        || wanted.equals(offered)
        || (wanted.subtypeIsWildcard() && wanted.getGroup().equals(offered.getGroup()));
  }

  // DisplayData cannot list its types, except by being written as the message that it is.
  private static Display convert(DisplayData data) {
    JsonObject content =
        new GsonBuilder()
            .serializeNulls()
            .create()
            .toJsonTree(data, DisplayData.class)
            .getAsJsonObject()
            .getAsJsonObject("data");
    var bundle = new TreeMap<>(Map.of(PLAIN, ""));
    var assets = new ArrayList<Display.Asset>();
    for (var entry : content.entrySet()) {
      var item = entry.getValue();
      if (item.isJsonNull() && !entry.getKey().endsWith("json")) {
        continue;
      }
      String text = item.isJsonPrimitive() ? item.getAsString() : item.toString();
      bundle.put(entry.getKey(), text);
      String extension = PICTURES.get(entry.getKey());
      if (extension != null) {
        assets.add(
            new Display.Asset("image", extension, () -> Base64.getMimeDecoder().decode(text)));
      }
    }
    return new Display(bundle, assets);
  }
}
