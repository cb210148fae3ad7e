package org.texturelab.app.jupyter;

import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;
import org.zeromq.SocketType;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/** The five sockets, each used by one thread of its own, since an interrupt would close it. */
final class Connection {
  /** Serves a request, and gives the content of the reply if it has one. */
  interface Handler extends Function<Message, Optional<Map<String, ?>>> {}

  private static final int TICK_MILLIS = 50;
  private static final int LINGER_MILLIS = 500;
  private static final int CLOSING_SECONDS = 3;

  private record Question(Message cell, CompletableFuture<String> answer) {}

  private final PrintStream log = System.err; // the server's, and not a cell's
  private final KernelConnectionProperties addresses;
  private final Wire wire;
  private final ZMQ.Context context = ZMQ.context(1);
  private final ZMQ.Socket iopub = context.socket(SocketType.PUB);
  private final ZMQ.Socket heartbeat = context.socket(SocketType.REP);
  private final ZMQ.Socket stdin = context.socket(SocketType.ROUTER);
  private final ZMQ.Socket control = context.socket(SocketType.ROUTER);
  private final ZMQ.Socket shell = context.socket(SocketType.ROUTER);
  private final UnixSockets unixSockets = new UnixSockets();
  private final ExecutorService publisher =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "texturelab-channel"));
  private final CompletableFuture<Void> shutdown = new CompletableFuture<>();
  private final List<CompletableFuture<Void>> loops = new ArrayList<>();
  private final AtomicReference<@Nullable Question> unasked = new AtomicReference<>();
  private volatile Message latest = Message.NONE;
  // The standard input's thread alone uses the first, and the shell's the second.
  private CompletableFuture<String> awaited = new CompletableFuture<>();
  private final List<Message> behindFailure = new ArrayList<>();

  Connection(KernelConnectionProperties addresses) throws GeneralSecurityException {
    this.addresses = addresses;
    wire = new Wire(addresses.createHMACGenerator());
  }

  /** Starts serving. The last handler takes the requests that waited behind a failed cell. */
  void connect(Handler onControl, Handler onShell, Handler afterFailure) {
    iopub.setSndHWM(0); // with a limit, output to a slow client is dropped
    bind(iopub, addresses.getIopubPort());
    bind(heartbeat, addresses.getHbPort());
    bind(stdin, addresses.getStdinPort());
    bind(control, addresses.getControlPort());
    bind(shell, addresses.getShellPort());
    status(Message.NONE, "starting");
    loop(heartbeat, this::echo);
    loop(stdin, this::exchangeInput);
    loop(control, () -> next(control).ifPresent(request -> serve(control, request, onControl)));
    loop(
        shell,
        () -> {
          next(shell).ifPresent(request -> serve(shell, request, onShell));
          while (!behindFailure.isEmpty()) {
            serve(shell, behindFailure.remove(0), afterFailure);
          }
        });
  }

  /** Completes when a client has asked for a shutdown. */
  CompletableFuture<Void> shutdown() {
    return shutdown;
  }

  /** Sends what is still queued and frees the ports, unless that takes more than a few seconds. */
  void close() {
    shutdown.complete(null);
    CompletableFuture.allOf(loops.toArray(CompletableFuture<?>[]::new))
        .thenRunAsync(
            () -> {
              List.of(iopub, heartbeat, stdin, control, shell).forEach(ZMQ.Socket::close);
              context.close();
              unixSockets.flush();
            },
            publisher)
        .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** The request that the shell is serving, or served last. */
  Message latest() {
    return latest;
  }

  /** Sends to every client, in the order of the calls. Any thread may call this. */
  void publish(Message parent, String type, Object content) {
    publish(parent, type, Map.of(), content);
  }

  void publish(Message parent, String type, Object metadata, Object content) {
    List<byte[]> topic = List.of(type.getBytes(StandardCharsets.UTF_8));
    List<byte[]> frames = wire.encode(topic, parent, type, metadata, content);
    publisher.execute(() -> guarded(() -> send(iopub, frames)));
  }

  /** Asks this cell's client for a line, after all that was published. Any thread may call this. */
  void ask(Message cell, CompletableFuture<String> answer) {
    publisher.execute(() -> unasked.set(new Question(cell, answer)));
  }

  /**
   * Marks the cells that are waiting now as not to be run. Call it before replying to the cell that
   * failed, so that what a client sends on seeing the failure does run.
   */
  void abortWaitingCells() {
    while (hasMessage(shell)) {
      next(shell).ifPresent(behindFailure::add);
    }
  }

  private void bind(ZMQ.Socket socket, int port) {
    boolean ipc = addresses.getTransport().equals("ipc");
    String address = addresses.getIp() + (ipc ? "-" : ":") + port;
    try {
      socket.setLinger(LINGER_MILLIS);
      if (ipc) {
        unixSockets.bind(socket, Path.of(address));
      } else {
        socket.bind("tcp://" + address);
      }
    } catch (ZMQException | IllegalArgumentException e) {
      throw new TextureLabException(
          "Cannot listen on tcp://" + address + ". Is a kernel already using this connection file?",
          e);
    } catch (IOException | UnsupportedOperationException e) {
      throw new TextureLabException(
          "Cannot listen on ipc://"
              + address
              + ": "
              + e.getMessage()
              + ". Give \"ip\" a short, unused path in a folder of your own, or use tcp.",
          e);
    }
  }

  private void loop(ZMQ.Socket socket, Runnable turn) {
    Runnable turns =
        () -> {
          try (ZMQ.Poller poller = context.poller(1)) {
            poller.register(socket, ZMQ.Poller.POLLIN);
            while (!shutdown.isDone()) {
              poller.poll(TICK_MILLIS);
              guarded(turn);
            }
          }
        };
    loops.add(CompletableFuture.runAsync(turns, w -> new Thread(w, "texturelab-channel").start()));
  }

  // A cell that fills the heap makes any thread fail, and the channel must outlast it.
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      log.println("A message could not be served: " + e);
    }
  }

  private void echo() {
    if (hasMessage(heartbeat)) {
      send(heartbeat, receive(heartbeat));
    }
  }

  private void exchangeInput() {
    next(stdin)
        .filter(reply -> reply.type().equals("input_reply"))
        .ifPresent(reply -> awaited.complete(reply.text("value")));
    Question question = unasked.getAndSet(null);
    if (question != null) {
      awaited = question.answer();
      answer(stdin, question.cell(), "input_request", Map.of("prompt", "", "password", false));
    }
  }

  private void serve(ZMQ.Socket socket, Message request, Handler handler) {
    String type = request.type();
    if (socket.equals(shell)) {
      latest = request;
    }
    status(request, "busy");
    try {
      handler
          .apply(request)
          .ifPresent(reply -> answer(socket, request, type.replace("_request", "_reply"), reply));
    } finally {
      status(request, "idle");
    }
    if (type.equals("shutdown_request")) {
      shutdown.complete(null);
    }
  }

  private void status(Message parent, String state) {
    publish(parent, "status", Map.of("execution_state", state));
  }

  private void answer(ZMQ.Socket socket, Message request, String type, Object content) {
    send(socket, wire.encode(request.identities(), request, type, Map.of(), content));
  }

  private Optional<Message> next(ZMQ.Socket socket) {
    try {
      return hasMessage(socket) ? Optional.of(wire.decode(receive(socket))) : Optional.empty();
    } catch (RuntimeException e) {
      log.println("Ignored a message that is wrongly signed or cannot be read: " + e);
      return Optional.empty();
    }
  }

  private static List<byte[]> receive(ZMQ.Socket socket) {
    var frames = new ArrayList<byte[]>();
    do {
      frames.add(socket.recv());
    } while (socket.hasReceiveMore());
    return frames;
  }

  private static void send(ZMQ.Socket socket, List<byte[]> frames) {
    for (int i = 0; i < frames.size(); i++) {
      socket.send(frames.get(i), i < frames.size() - 1 ? ZMQ.SNDMORE : 0);
    }
  }

  private static boolean hasMessage(ZMQ.Socket socket) {
    return (socket.getEvents() & ZMQ.Poller.POLLIN) != 0;
  }
}
