package org.texturelab.app.jupyter.internal.widgets;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.ijava.MimeContent;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.Session;
import org.texturelab.runtime.Markup;

/** What one call of a slider's function prints, shows, returns or throws. */
final class SliderOutput implements CellOutput {
  // All of it travels in one message, at every move.
  private static final int MOST_CHARS = 100_000;
  private static final int MOST_ITEMS = 200;
  private static final String CUT = "[The rest is left out: too much output for a slider.]";
  private static final String PLAIN = "text/plain";
  private static final String HTML = "text/html";
  private static final String PNG = "image/png";

  private sealed interface Item {}

  private record Text(Channel channel, String text) implements Item {}

  private record Shown(@Nullable String id, Display display) implements Item {}

  private record Failed(String kind, String reason, List<String> report) implements Item {}

  private final CellOutput cell;
  private final @Nullable Consumer<String> status;
  private final Map<String, String> bars = new LinkedHashMap<>();
  private final List<Item> items = new ArrayList<>();
  private int chars;
  private boolean cut;
  private volatile Runnable onChange = () -> {};

  /**
   * Collects one call's output.
   *
   * @param cell gets the updates of displays that were shown elsewhere
   * @param status gets the HTML of the progress bar; without it, progress shows in the cell
   */
  SliderOutput(CellOutput cell, @Nullable Consumer<String> status) {
    this.cell = cell;
    this.status = status;
  }

  /** The action follows each later change, such as a thread of the function may still make. */
  void onChange(Runnable action) {
    onChange = action;
  }

  @Override
  public void print(Channel channel, String text) {
    add(new Text(channel, text));
  }

  @Override
  public void show(Display display) {
    add(new Shown(null, display));
  }

  @Override
  public void show(String id, Display display) {
    if (!Session.isProgressBar(id)) {
      add(new Shown(id, display));
    } else if (status == null) {
      cell.show(id, display);
    } else {
      update(id, display);
    }
  }

  @Override
  public void update(String id, Display display) {
    if (status != null && Session.isProgressBar(id)) {
      bars.put(id, html(display));
      status.accept(bars.values().iterator().next());
    } else if (replace(id, display)) {
      onChange.run();
    } else {
      cell.update(id, display);
    }
  }

  @Override
  public void remove(String id) {
    if (status == null) {
      cell.remove(id);
    } else {
      bars.remove(id);
    }
  }

  synchronized void returned(Display value) {
    items.add(new Shown(null, value));
  }

  synchronized void failed(CellFailure failure) {
    items.add(new Failed(failure.kind(), failure.reason(), failure.report()));
  }

  /** As the list of outputs in a notebook's file. */
  synchronized List<Map<String, ?>> toJson() {
    return items.stream().<Map<String, ?>>map(SliderOutput::json).toList();
  }

  /** All of it as one display's content, under a caption. */
  synchronized Map<String, String> toBundle(Map<String, String> caption) {
    var bundle = new HashMap<>(caption);
    for (Item item : items) {
      Display display = display(item);
      bundle.merge(PLAIN, "\n" + display.bundle().getOrDefault(PLAIN, ""), String::concat);
      bundle.merge(HTML, html(display), String::concat);
      png(display).ifPresent(png -> bundle.put(PNG, png));
    }
    return bundle;
  }

  private synchronized boolean replace(String id, Display display) {
    items.replaceAll(item -> hasId(item, id) ? new Shown(id, display) : item);
    return items.stream().anyMatch(item -> hasId(item, id));
  }

  private static boolean hasId(Item item, String id) {
    return item instanceof Shown shown && id.equals(shown.id());
  }

  private void add(Item item) {
    if (keep(item)) {
      onChange.run();
    }
  }

  private synchronized boolean keep(Item item) {
    if (cut) {
      return false;
    }
    if (item instanceof Text text) {
      String kept = text.text().substring(0, Math.min(text.text().length(), MOST_CHARS - chars));
      chars += kept.length();
      int last = items.size() - 1;
      if (last >= 0 && items.get(last) instanceof Text old && old.channel() == text.channel()) {
        items.remove(last);
        kept = old.text() + kept;
      }
      items.add(new Text(text.channel(), kept));
    } else {
      items.add(item);
    }
    cut = chars >= MOST_CHARS || items.size() >= MOST_ITEMS;
    if (cut) {
      items.add(new Shown(null, Display.text(CUT)));
    }
    return true;
  }

  private static Map<String, ?> json(Item item) {
    if (item instanceof Text text) {
      String name = text.channel().name().toLowerCase(Locale.ROOT);
      return Map.of("output_type", "stream", "name", name, "text", text.text());
    }
    if (item instanceof Failed failed) {
      return Map.of(
          "output_type", "error",
          "ename", failed.kind(),
          "evalue", failed.reason(),
          "traceback", failed.report());
    }
    var data = new HashMap<String, Object>();
    display(item).bundle().forEach((type, text) -> data.put(type, MimeContent.of(type, text)));
    return Map.of("output_type", "display_data", "data", data, "metadata", Map.of());
  }

  private static Display display(Item item) {
    if (item instanceof Text text) {
      return Display.text(text.text());
    }
    return item instanceof Failed failed
        ? Display.text(String.join("\n", failed.report()))
        : ((Shown) item).display();
  }

  private static Optional<String> png(Display display) {
    return Optional.ofNullable(display.bundle().get(PNG))
        .or(
            () ->
                display.assets().stream()
                    .filter(asset -> asset.extension().equals("png"))
                    .findFirst()
                    .map(asset -> Base64.getEncoder().encodeToString(asset.bytes().get())));
  }

  private static String html(Display display) {
    Map<String, String> bundle = display.bundle();
    for (String markup : List.of(HTML, "image/svg+xml")) {
      if (bundle.containsKey(markup)) {
        return bundle.get(markup);
      }
    }
    String text = Markup.escape(bundle.getOrDefault(PLAIN, ""));
    for (String type : List.of(PNG, "image/jpeg", "image/gif")) {
      if (bundle.containsKey(type)) {
        String source = "data:" + type + ";base64," + Markup.escape(bundle.get(type));
        return "<img alt=\"" + text + "\" src=\"" + source + "\">";
      }
    }
    return "<pre>" + text + "</pre>";
  }
}
