package org.texturelab.app.eval;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.Frontend;

/**
 * Collects what any thread prints or shows, in order, for one thread to pass on in batches. A loop
 * of prints thus makes few messages, and a thread that may be interrupted never touches a socket.
 */
final class OutputQueue implements Frontend {
  private final List<Consumer<CellOutput>> events = new ArrayList<>();
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private CellOutput.Channel channel = CellOutput.Channel.STDOUT;

  PrintStream stream(CellOutput.Channel target) {
    var sink =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            append(target, bytes, offset, length);
          }
        };
    return new PrintStream(sink, false, StandardCharsets.UTF_8);
  }

  @Override
  public void show(Display display) {
    add(output -> output.show(display));
  }

  @Override
  public void show(String id, Display display) {
    add(output -> output.show(id, display));
  }

  @Override
  public void update(String id, Display display) {
    add(output -> output.update(id, display));
  }

  void drainTo(CellOutput output) {
    take().forEach(event -> event.accept(output));
  }

  private synchronized void append(CellOutput.Channel target, byte[] bytes, int from, int length) {
    if (target != channel) {
      endText();
      channel = target;
    }
    text.write(bytes, from, length);
  }

  synchronized void add(Consumer<CellOutput> event) {
    endText();
    events.add(event);
  }

  private synchronized List<Consumer<CellOutput>> take() {
    endText();
    var taken = List.copyOf(events);
    events.clear();
    return taken;
  }

  private void endText() {
    if (text.size() > 0) {
      CellOutput.Channel target = channel;
      String printed = text.toString(StandardCharsets.UTF_8);
      events.add(output -> output.print(target, printed));
      text.reset();
    }
  }
}
