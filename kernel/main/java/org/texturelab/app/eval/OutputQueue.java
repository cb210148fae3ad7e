package org.texturelab.app.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.Frontend;
import org.texturelab.notebook.internal.notes.CellNotes;
import org.texturelab.notebook.internal.sliders.Interaction;

/**
 * Collects what any thread prints or shows, in order, and passes it on in batches to the output of
 * that thread's {@link Origin}. Within a batch, text is joined and only a display's last update is
 * kept. A thread that gets far ahead of the output waits for it.
 */
final class OutputQueue implements Frontend, CellNotes.Source, AutoCloseable {
  private static final long BATCH_MILLIS = 50;
  private static final int BATCH_EVENTS = 200;
  private static final int BATCH_CHARS = 250_000;

  private static final class Event {
    final Origin origin;
    Consumer<CellOutput> action;

    Event(Origin origin, Consumer<CellOutput> action) {
      this.origin = origin;
      this.action = action;
    }
  }

  private record Text(CellOutput.Channel channel, StringBuilder chars) {}

  private final Function<Object, Display> renderer;
  private final Thread sender = new Thread(this::send, "texturelab-output");
  private volatile Origin latest = new Origin(this, CellOutput.NONE);

  // The batch being collected, and what in it can still be merged.
  private List<Event> events = new ArrayList<>();
  private final Map<Origin, Text> texts = new HashMap<>();
  private final Map<String, Event> shows = new HashMap<>();
  private final Map<String, Event> updates = new HashMap<>();
  private int chars;
  private boolean awaited;
  private boolean closed;

  /** The renderer makes a value into a display as the end of a cell does. */
  OutputQueue(Function<Object, Display> renderer) {
    this.renderer = renderer;
  }

  void start() {
    sender.setDaemon(true);
    sender.start();
  }

  /** A new cell's origin, which also takes the output of threads that have none. */
  Origin begin(CellOutput output) {
    latest = new Origin(this, output);
    return latest;
  }

  void write(CellOutput.Channel channel, byte[] bytes, int from, int length) {
    Origin origin = origin();
    String text = origin.decode(channel, bytes, from, length);
    if (!text.isEmpty()) {
      print(origin, channel, text);
    }
  }

  private synchronized void print(Origin origin, CellOutput.Channel channel, String text) {
    if (!admit(origin)) {
      return;
    }
    Text open = texts.get(origin);
    if (open == null || open.channel() != channel) {
      var joined = new StringBuilder();
      enqueue(origin, output -> output.print(channel, joined.toString()));
      open = new Text(channel, joined);
      texts.put(origin, open);
    }
    open.chars().append(text);
    chars += text.length();
  }

  @Override
  public Display render(Object value) {
    return renderer.apply(value);
  }

  @Override
  public CellNotes notes() {
    return origin().notes;
  }

  @Override
  public boolean interact(Interaction interaction) {
    return origin().output.interact(interaction);
  }

  @Override
  public void show(Display display) {
    add(output -> output.show(display));
  }

  @Override
  public synchronized void show(String id, Display display) {
    if (admit(origin())) {
      updates.remove(id);
      shows.put(id, enqueue(origin(), output -> output.show(id, display)));
    }
  }

  @Override
  public synchronized void update(String id, Display display) {
    if (admit(origin())) {
      Consumer<CellOutput> action = output -> output.update(id, display);
      Event earlier = updates.get(id);
      if (earlier != null && earlier.origin.equals(origin())) {
        earlier.action = action;
      } else {
        updates.put(id, enqueue(origin(), action));
      }
    }
  }

  @Override
  public synchronized void remove(String id) {
    events.remove(updates.remove(id));
    if (!events.remove(shows.remove(id))) {
      add(output -> output.remove(id));
    }
  }

  synchronized void add(Consumer<CellOutput> action) {
    if (admit(origin())) {
      enqueue(origin(), action);
    }
  }

  /** Returns once all output so far is passed on, and throws if this origin's output did. */
  void flush(Origin origin) {
    var done = new CompletableFuture<Void>();
    synchronized (this) {
      if (closed) {
        return;
      }
      enqueue(origin, unused -> done.complete(null));
      awaited = true;
      notifyAll();
    }
    done.join();
    Throwable failure = origin.failure;
    if (failure != null) {
      throw new IllegalStateException("Some output was lost: " + failure, failure);
    }
  }

  /** Passes on what is queued, and drops whatever comes later. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    try {
      sender.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Origin origin() {
    return Objects.requireNonNullElse(Origin.current(), latest);
  }

  /** Waits for room. Refuses a thread that an earlier notebook in this process left running. */
  private synchronized boolean admit(Origin origin) {
    try {
      while (isFull() && !closed && !Thread.currentThread().equals(sender)) {
        notifyAll();
        wait(BATCH_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !closed && origin.queue.equals(this);
  }

  private boolean isFull() {
    return events.size() >= BATCH_EVENTS || chars >= BATCH_CHARS;
  }

  private synchronized Event enqueue(Origin origin, Consumer<CellOutput> action) {
    var event = new Event(origin, action);
    texts.remove(origin);
    events.add(event);
    return event;
  }

  private void send() {
    while (!isFinished()) {
      try {
        List<Event> batch = nextBatch();
        // Without an iterator, so that a full heap cannot lose the batch.
        for (int i = 0; i < batch.size(); i++) {
          deliver(batch.get(i));
        }
      } catch (InterruptedException | OutOfMemoryError e) {
        // A cell can cause either in any thread, and its end waits for this one.
      }
    }
  }

  private static void deliver(Event event) {
    try {
      event.action.accept(event.origin.output);
    } catch (RuntimeException | Error e) {
      event.origin.failure = e;
    }
  }

  private synchronized boolean isFinished() {
    return closed && events.isEmpty();
  }

  @SuppressWarnings("WaitNotInLoop") // waking early only makes a smaller batch
  private synchronized List<Event> nextBatch() throws InterruptedException {
    if (!awaited && !closed && !isFull()) {
      wait(BATCH_MILLIS);
    }
    List<Event> batch = events;
    events = new ArrayList<>();
    texts.clear();
    shows.clear();
    updates.clear();
    chars = 0;
    awaited = false;
    notifyAll();
    return batch;
  }
}
