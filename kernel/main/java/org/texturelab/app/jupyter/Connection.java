package org.texturelab.app.jupyter;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import io.github.spencerpark.jupyter.messages.reply.ExecuteReply;
import io.github.spencerpark.jupyter.messages.reply.InputReply;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import io.github.spencerpark.jupyter.messages.request.InputRequest;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;

/**
 * The base library's sockets under our own loops, a thread for each. Its loops sleep between
 * messages, end at the first bad one, and cannot be interrupted while they wait for input.
 */
final class Connection extends JupyterConnection {
  private static final Logger LOG = Logger.getLogger(Connection.class.getName());
  private static final int TICK_MILLIS = 50;
  private static final int LINGER_MILLIS = 500;
  private static final int CLOSING_SECONDS = 3;

  private record Question(MessageContext cell, CompletableFuture<String> answer) {}

  private final KernelConnectionProperties addresses;
  private final ZMQ.Context pollers = ZMQ.context(0);
  private final CompletableFuture<Void> shutdown = new CompletableFuture<>();
  private final List<CompletableFuture<Void>> loops = new ArrayList<>();
  private final AtomicReference<@Nullable Question> unasked = new AtomicReference<>();
  // The standard input's thread alone uses the first, and the shell's the second.
  private CompletableFuture<String> awaited = new CompletableFuture<>();
  private final List<Message<?>> behindFailure = new ArrayList<>();

  Connection(KernelConnectionProperties addresses) throws GeneralSecurityException {
    super(addresses);
    this.addresses = addresses;
  }

  @Override
  public void connect() {
    iopub.setSndHWM(0); // with a limit, output to a slow client is dropped
    bind(iopub, addresses.getIopubPort());
    bind(heartbeat, addresses.getHbPort());
    bind(stdin, addresses.getStdinPort());
    bind(control, addresses.getControlPort());
    bind(shell, addresses.getShellPort());
    iopub.sendMessage(new Message<>(null, PublishStatus.MESSAGE_TYPE, PublishStatus.STARTING));
    loop(heartbeat, this::echo);
    loop(stdin, this::exchangeInput);
    loop(control, () -> next(control).ifPresent(request -> dispatch(control, request)));
    loop(shell, this::serveShell);
  }

  /** Completes when a client has asked for a shutdown. */
  CompletableFuture<Void> shutdown() {
    return shutdown;
  }

  /** Sends what is still queued and frees the ports, unless that takes more than a few seconds. */
  @Override
  public void close() {
    shutdown.complete(null);
    CompletableFuture.allOf(loops.toArray(CompletableFuture<?>[]::new))
        .thenRunAsync(super::close)
        .completeOnTimeout(null, CLOSING_SECONDS, TimeUnit.SECONDS)
        .join();
  }

  /** Asks the client that sent this cell for a line of input. Any thread may call this. */
  void ask(MessageContext cell, CompletableFuture<String> answer) {
    unasked.set(new Question(cell, answer));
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

  private void bind(JupyterSocket socket, int port) {
    String separator = addresses.getTransport().equals("ipc") ? "-" : ":";
    String address = addresses.getTransport() + "://" + addresses.getIp() + separator + port;
    try {
      socket.setLinger(LINGER_MILLIS);
      socket.bind(address);
    } catch (ZMQException | IllegalArgumentException e) {
      throw new TextureLabException(
          "Cannot listen on " + address + ". Is a kernel already using this connection file?", e);
    }
  }

  private void loop(JupyterSocket socket, Runnable turn) {
    Runnable turns =
        () -> {
          try (ZMQ.Poller poller = pollers.poller(1)) {
            poller.register(socket, ZMQ.Poller.POLLIN);
            while (!shutdown.isDone()) {
              poller.poll(TICK_MILLIS);
              try {
                turn.run();
              } catch (RuntimeException | Error e) {
                // A cell that fills the heap makes any thread fail, and the channel must outlast
                // it.
                LOG.warning("A message could not be served: " + e);
              }
            }
          }
        };
    loops.add(CompletableFuture.runAsync(turns, w -> new Thread(w, "texturelab-channel").start()));
  }

  private void echo() {
    if (hasMessage(heartbeat)) {
      heartbeat.send(heartbeat.recv());
    }
  }

  private void exchangeInput() {
    if (next(stdin).map(Message::getContent).orElse(null) instanceof InputReply reply) {
      awaited.complete(Objects.requireNonNullElse(reply.getValue(), ""));
    }
    Question question = unasked.getAndSet(null);
    if (question != null) {
      awaited = question.answer();
      stdin.sendMessage(
          new Message<>(question.cell(), InputRequest.MESSAGE_TYPE, new InputRequest("", false)));
    }
  }

  private void serveShell() {
    next(shell).ifPresent(request -> dispatch(shell, request));
    while (!behindFailure.isEmpty()) {
      Message<?> request = behindFailure.remove(0);
      if (request.getContent() instanceof ExecuteRequest) {
        abort(request);
      } else {
        dispatch(shell, request);
      }
    }
  }

  @SuppressWarnings("unchecked") // the base library has no class for a reply of this status
  private void abort(Message<?> request) {
    var type = (MessageType<Object>) (MessageType<?>) ExecuteReply.MESSAGE_TYPE;
    ShellReplyEnvironment env = prepareReplyEnv(shell, request);
    env.setStatusBusy();
    env.reply(new Message<Object>(request, type, Map.of("status", "aborted")));
    env.setStatusIdle();
  }

  private <T> void dispatch(ShellChannel channel, Message<T> request) {
    ShellHandler<T> handler = getHandler(request.getHeader().getType());
    if (handler == null) {
      return; // the protocol has a kernel ignore what it does not know
    }
    ShellReplyEnvironment env = prepareReplyEnv(channel, request);
    try {
      handler.handle(env, request);
    } finally {
      env.resolveDeferrals();
    }
    if (env.isMarkedForShutdown()) {
      shutdown.complete(null);
    }
  }

  private static Optional<Message<?>> next(JupyterSocket socket) {
    try {
      return hasMessage(socket) ? Optional.ofNullable(socket.readMessage()) : Optional.empty();
    } catch (RuntimeException e) {
      LOG.warning("Ignored a message that is wrongly signed or cannot be read: " + e);
      return Optional.empty();
    }
  }

  private static boolean hasMessage(JupyterSocket socket) {
    return (socket.getEvents() & ZMQ.Poller.POLLIN) != 0;
  }
}
