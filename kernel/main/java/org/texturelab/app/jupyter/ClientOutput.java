package org.texturelab.app.jupyter;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.internal.sliders.Interaction;

/**
 * One cell's output, published in answer to its request for as long as its threads live. Once it
 * prints more than a page can hold, each stream sends only its latest text, once a second.
 */
final class ClientOutput implements CellOutput {
  private static final int TAIL_CHARS = 50_000;

  /** The end of what a stream printed while it was held back. */
  private static final class Tail {
    final StringBuilder chars = new StringBuilder();
    long leftOut;

    void add(String text) {
      chars.append(text);
      int cut = chars.length() - TAIL_CHARS;
      if (cut > 0) {
        int lineEnd = chars.indexOf("\n", cut);
        if (lineEnd >= 0 && lineEnd < chars.length() - 1) {
          cut = lineEnd + 1;
        } else if (Character.isLowSurrogate(chars.charAt(cut))) {
          cut++;
        }
        chars.delete(0, cut);
        leftOut += cut;
      }
    }

    String text() {
      String note =
          "\n[%s characters are left out here: too much for a notebook. Write them to a file.]\n";
      return (leftOut == 0 ? "" : note.formatted(leftOut)) + chars;
    }
  }

  private final Outputs outputs;
  private final Message request;
  private final BiPredicate<CellOutput, Interaction> controls;
  private final Allowance bytes = new Allowance(1_000_000, 50_000);
  private final Map<Channel, Tail> held = new EnumMap<>(Channel.class);

  ClientOutput(Outputs outputs, Message request, BiPredicate<CellOutput, Interaction> controls) {
    this.controls = controls;
    this.outputs = outputs;
    this.request = request;
  }

  @Override
  public synchronized void print(Channel channel, String text) {
    if (held.isEmpty()) {
      if (bytes.trySpend(Outputs.ENVELOPE_BYTES + Wire.json(text).length)) {
        outputs.print(request, channel, text);
        return;
      }
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run).execute(this::release);
    }
    held.computeIfAbsent(channel, unused -> new Tail()).add(text);
  }

  /** Sends the text that is held back. */
  synchronized void release() {
    held.forEach((channel, tail) -> outputs.print(request, channel, tail.text()));
    held.clear();
  }

  @Override
  public boolean interact(Interaction interaction) {
    return controls.test(this, interaction);
  }

  @Override
  public void show(Display display) {
    release();
    outputs.show(request, null, display);
  }

  @Override
  public void show(String id, Display display) {
    release();
    outputs.show(request, id, display);
  }

  @Override
  public void update(String id, Display display) {
    outputs.update(request, id, display);
  }

  @Override
  public void remove(String id) {
    CellOutput.super.remove(id);
    outputs.remove(id);
  }
}
