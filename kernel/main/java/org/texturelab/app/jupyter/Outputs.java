package org.texturelab.app.jupyter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.CellOutput.Channel;
import org.texturelab.app.ijava.MimeContent;
import org.texturelab.notebook.Display;

/**
 * Publishes the output of all cells, slowly enough for Jupyter's server to drop none.
 *
 * <p>The protocol cannot remove one output. So when a cell that removed a display ends, its output
 * is cleared and the rest is sent again.
 */
final class Outputs {
  /** About what a stream message weighs besides its text. */
  static final int ENVELOPE_BYTES = 600;

  // Sending a cell's output again is given up beyond these, which would take several seconds.
  private static final int MOST_KEPT = 2000;
  private static final long MOST_KEPT_TEXT = 2_000_000;
  private static final long MOST_KEPT_DISPLAYS = 50_000_000;
  private static final int JOINED_CHARS = 50_000;

  private sealed interface Item {}

  private record Text(Channel channel, String text) implements Item {}

  private record Shown(@Nullable String id, Display display) implements Item {}

  private final Connection connection;
  // By default the server passes 3,000 messages and 3 MB of printed text in any 3 s.
  private final Allowance messages = new Allowance(1000, 500);
  private final Allowance bytes = new Allowance(1_200_000, 400_000);

  private final List<Item> kept = new ArrayList<>();
  private Message keeping = Message.NONE;
  private long keptText;
  private long keptDisplays;
  private boolean removed;

  Outputs(Connection connection) {
    this.connection = connection;
  }

  /** A display's content by MIME type, as a message holds it. */
  static Map<String, Object> data(Display display) {
    var data = new TreeMap<String, Object>();
    display.bundle().forEach((type, text) -> data.put(type, MimeContent.of(type, text)));
    return data;
  }

  /** Starts keeping the output of the cell that is about to run. */
  synchronized void begin(Message cell) {
    keeping = cell;
    kept.clear();
    keptText = 0;
    keptDisplays = 0;
    removed = false;
  }

  /** The running cell has ended. */
  synchronized void end() {
    if (removed) {
      publish(keeping, "clear_output", Map.of("wait", false));
      kept.forEach(item -> send(keeping, item));
    }
    begin(Message.NONE);
  }

  synchronized void print(Message cell, Channel channel, String text) {
    send(cell, new Text(channel, text));
    keep(cell, new Text(channel, text));
  }

  /** Notes a line of input, which the front end has itself added to the cell's output. */
  synchronized void typed(Message cell, String line) {
    keep(cell, new Text(Channel.STDOUT, line + "\n"));
  }

  synchronized void show(Message cell, @Nullable String id, Display display) {
    if (id != null) {
      replace(id, display); // as the front end does with earlier displays of this id
    }
    send(cell, new Shown(id, display));
    keep(cell, new Shown(id, display));
  }

  synchronized void update(Message cell, String id, Display display) {
    replace(id, display);
    publish(cell, "update_display_data", content(new Shown(id, display)));
  }

  /** Leaves a display out when the running cell ends. */
  synchronized void remove(String id) {
    removed |= kept.removeIf(item -> hasId(item, id));
  }

  private void replace(String id, Display display) {
    kept.replaceAll(item -> hasId(item, id) ? new Shown(id, display) : item);
  }

  private static boolean hasId(Item item, String id) {
    return item instanceof Shown shown && id.equals(shown.id());
  }

  private void keep(Message cell, Item item) {
    if (!cell.equals(keeping)) {
      return;
    }
    kept.add(item);
    int last = kept.size() - 1;
    if (item instanceof Shown shown) {
      keptDisplays += shown.display().bundle().values().stream().mapToLong(String::length).sum();
    } else if (item instanceof Text text) {
      keptText += text.text().length();
      if (last > 0
          && kept.get(last - 1) instanceof Text before
          && before.channel() == text.channel()
          && before.text().length() + text.text().length() < JOINED_CHARS) {
        kept.set(last - 1, new Text(text.channel(), before.text() + text.text()));
        kept.remove(last);
      }
    }
    if (last >= MOST_KEPT || keptText > MOST_KEPT_TEXT || keptDisplays > MOST_KEPT_DISPLAYS) {
      begin(Message.NONE);
    }
  }

  private void send(Message cell, Item item) {
    if (item instanceof Text text) {
      bytes.spend(ENVELOPE_BYTES + Wire.json(text.text()).length);
      String name = text.channel().name().toLowerCase(Locale.ROOT);
      publish(cell, "stream", Map.of("name", name, "text", text.text()));
    } else if (item instanceof Shown shown) {
      publish(cell, "display_data", content(shown));
    }
  }

  private static Map<String, ?> content(Shown shown) {
    String id = shown.id();
    Map<String, String> unsaved = id == null ? Map.of() : Map.of("display_id", id);
    return Map.of("data", data(shown.display()), "metadata", Map.of(), "transient", unsaved);
  }

  private void publish(Message cell, String type, Map<String, ?> content) {
    messages.spend(1);
    connection.publish(cell, type, content);
  }
}
