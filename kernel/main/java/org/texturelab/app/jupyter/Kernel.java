package org.texturelab.app.jupyter;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.Cell;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.app.eval.Hints;
import org.texturelab.notebook.Display;
import org.texturelab.runtime.UserFiles;

/** The Jupyter kernel: the messaging protocol in front of an {@link Evaluator}. */
public final class Kernel {
  private final Connection connection;
  private final Comms comms;
  private final Outputs outputs;
  private final LiveControls controls;
  private final CompletableFuture<Evaluator> evaluator;
  private final ClientInput input = new ClientInput();
  private final History history = new History();
  private final WarmUp warmUp;

  private Kernel(Connection connection) {
    this.connection = connection;
    comms = new Comms(connection);
    controls = new LiveControls(comms);
    outputs = new Outputs(connection);
    // JShell starts while the sockets are bound and the client shakes hands.
    evaluator = CompletableFuture.supplyAsync(() -> new Evaluator(CellOutput.NONE, Path.of("")));
    warmUp = new WarmUp(work -> evaluator.join().silently(work));
    warmUp.resume();
  }

  /** Serves the client that wrote the connection file, until it asks for a shutdown or dies. */
  public static void serve(Path connectionFile) {
    UserFiles.requireFile(connectionFile);
    Connection connection = connection(connectionFile);
    var kernel = new Kernel(connection);
    var serverDeath = serverDeath(); // while the server is surely still our parent
    connection.connect(kernel::onControl, kernel::onShell, kernel::afterFailure);
    CompletableFuture.anyOf(connection.shutdown(), serverDeath).join();
    kernel.interrupt();
    kernel.controls.close();
    connection.close();
  }

  private static Connection connection(Path file) {
    try {
      String json = Files.readString(file);
      KernelConnectionProperties addresses = KernelConnectionProperties.parse(json);
      if (addresses == null || !Arrays.asList("tcp", "ipc").contains(addresses.getTransport())) {
        throw UserFiles.cannotRead(file, "its \"transport\" must be \"tcp\" or \"ipc\"");
      }
      JsonObject fields = JsonParser.parseString(json).getAsJsonObject();
      if (fields.has("curve_publickey") || fields.has("curve_secretkey")) {
        throw UserFiles.cannotRead(
            file,
            "it has CurveZMQ keys, and this kernel cannot encrypt. Set Jupyter's"
                + " transport_encryption to auto. The transport ipc keeps other users out");
      }
      return new Connection(addresses);
    } catch (IOException e) {
      throw UserFiles.cannotRead(file, e);
    } catch (GeneralSecurityException | JsonParseException e) {
      throw UserFiles.cannotRead(file, "it is not a connection file that we can use: " + e);
    }
  }

  // Jupyter sets this variable when it wants the kernel to end with it. On Windows it holds a
  // handle of our parent, which Java cannot use, and elsewhere its process id.
  private static CompletableFuture<ProcessHandle> serverDeath() {
    String server = System.getenv("JPY_PARENT_PID");
    boolean handle = server != null && Platform.current() == Platform.WINDOWS;
    return ProcessHandle.current()
        .parent()
        .filter(parent -> handle || Long.toString(parent.pid()).equals(server))
        .map(ProcessHandle::onExit)
        .orElseGet(CompletableFuture::new);
  }

  private Optional<Map<String, ?>> onControl(Message request) {
    return switch (request.type()) {
      case "kernel_info_request" -> Optional.of(info());
      case "interrupt_request" -> {
        interrupt();
        yield Optional.of(Map.of("status", "ok"));
      }
      case "shutdown_request" ->
          Optional.of(Map.of("status", "ok", "restart", request.flag("restart", false)));
      default -> Optional.empty(); // the protocol has a kernel ignore what it does not know
    };
  }

  private Optional<Map<String, ?>> onShell(Message message) {
    if (Set.of("execute_request", "comm_msg").contains(message.type())) {
      warmUp.pause();
    }
    switch (message.type()) {
      case "comm_open" -> comms.refuse(message);
      case "comm_msg" -> comms.receive(message);
      case "comm_close" -> comms.closedByClient(message);
      default -> {
        return reply(message);
      }
    }
    return Optional.empty();
  }

  private Optional<Map<String, ?>> afterFailure(Message request) {
    if (!request.type().equals("execute_request")) {
      return onShell(request);
    }
    // The protocol deprecates the status "aborted" in favour of an error.
    String reason = "Not run, because an earlier cell failed.";
    var reply =
        new HashMap<String, @Nullable Object>(
            failed(Map.of("ename", "Aborted", "evalue", reason, "traceback", List.of(reason))));
    reply.put("execution_count", null); // with a number, JupyterLab marks the cell as run
    return Optional.of(reply);
  }

  private Optional<Map<String, ?>> reply(Message request) {
    try {
      return switch (request.type()) {
        case "execute_request" -> Optional.of(execute(request));
        case "complete_request" -> Optional.of(complete(request));
        case "inspect_request" -> Optional.of(inspect(request));
        case "is_complete_request" -> Optional.of(isComplete(request.text("code")));
        case "history_request" -> Optional.of(history.reply(request));
        case "comm_info_request" -> Optional.of(comms.info(request));
        default -> onControl(request);
      };
    } catch (RuntimeException | Error bug) {
      // The client waits for ever unless every request is answered.
      return Optional.of(failed(error(bug)));
    }
  }

  private Map<String, ?> execute(Message request) {
    String code = request.text("code");
    boolean silent = request.flag("silent", false);
    if (!silent && request.flag("store_history", true)) {
      history.add(code);
    }
    int count = history.count();
    if (!silent) {
      connection.publish(request, "execute_input", Map.of("code", code, "execution_count", count));
    }
    try {
      Optional<Display> result = evaluate(request, silent);
      if (result.isPresent() && !silent) {
        Map<String, Object> data = Outputs.data(result.get());
        connection.publish(
            request,
            "execute_result",
            Map.of("execution_count", count, "data", data, "metadata", Map.of()));
      }
      var values = new TreeMap<String, Map<String, ?>>();
      request
          .object("user_expressions")
          .asMap()
          .forEach((name, expression) -> values.put(name, value(expression.getAsString())));
      return Map.of(
          "status",
          "ok",
          "execution_count",
          count,
          "payload",
          List.of(),
          "user_expressions",
          values);
    } catch (CellFailure | RuntimeException | Error failure) {
      Map<String, ?> error = error(failure);
      if (!silent) {
        if (request.flag("stop_on_error", true)) {
          connection.abortWaitingCells();
        }
        connection.publish(request, "error", error);
      }
      Map<String, Object> reply = failed(error);
      reply.put("execution_count", count);
      return reply;
    }
  }

  private Optional<Display> evaluate(Message request, boolean silent) throws CellFailure {
    var output =
        new ClientOutput(
            outputs,
            request,
            (cell, interaction) -> controls.show(request, cell, interaction, evaluator.join()));
    controls.begin(request);
    outputs.begin(request);
    System.setIn(input);
    if (request.flag("allow_stdin", true)) {
      input.askOf(
          answer -> {
            // A prompt that was printed goes out before the question.
            var typed = new CompletableFuture<String>();
            evaluator.join().afterOutput(output::release);
            evaluator.join().afterOutput(() -> connection.ask(request, typed));
            var unused =
                typed.thenAccept(
                    line -> {
                      outputs.typed(request, line);
                      answer.complete(line);
                    });
          });
    }
    try {
      var cell = new Cell("In [" + history.count() + "]", request.text("code"));
      return evaluator.join().evaluate(cell, silent ? CellOutput.NONE : output);
    } finally {
      input.askOf(null);
      output.release();
      outputs.end();
      warmUp.resume();
    }
  }

  /** One of a request's {@code user_expressions}, whose failure is its own and not the cell's. */
  private Map<String, ?> value(String expression) {
    try {
      Optional<Display> value = evaluator.join().evaluate(new Cell("expression", expression));
      Map<String, Object> data = Outputs.data(value.orElse(Display.text("null")));
      return Map.of("status", "ok", "data", data, "metadata", Map.of());
    } catch (CellFailure failure) {
      return failed(error(failure));
    }
  }

  // Without colours, so that it reads under a light theme and a dark one.
  private static Map<String, ?> error(Throwable thrown) {
    String bug = thrown.toString();
    return thrown instanceof CellFailure failure
        ? Map.of("ename", failure.kind(), "evalue", failure.reason(), "traceback", failure.report())
        : Map.of("ename", "KernelError", "evalue", bug, "traceback", List.of(bug));
  }

  private static Map<String, Object> failed(Map<String, ?> error) {
    var reply = new HashMap<String, Object>(error);
    reply.put("status", "error");
    return reply;
  }

  private Map<String, ?> complete(Message request) {
    String code = request.text("code");
    int cursor = cursor(request);
    Evaluator.Completions found = evaluator.join().complete(code, cursor);
    return Map.of(
        "status", "ok",
        "matches", found.matches(),
        "cursor_start", code.codePointCount(0, found.start()),
        "cursor_end", code.codePointCount(0, cursor),
        "metadata", Map.of());
  }

  private Map<String, ?> inspect(Message request) {
    Optional<String> help = evaluator.join().hints().help(request.text("code"), cursor(request));
    Map<String, String> data = help.map(text -> Map.of("text/plain", text)).orElse(Map.of());
    return Map.of("status", "ok", "found", help.isPresent(), "data", data, "metadata", Map.of());
  }

  // The protocol counts code points, and Java counts chars.
  private static int cursor(Message request) {
    String code = request.text("code");
    int end = code.codePointCount(0, code.length());
    return code.offsetByCodePoints(0, Math.min(request.number("cursor_pos", end), end));
  }

  private Map<String, ?> isComplete(String code) {
    if (!evaluator.join().isComplete(code)) {
      return Map.of("status", "incomplete", "indent", Hints.indent(code));
    }
    return Map.of("status", evaluator.join().hints().isBeyondRepair(code) ? "invalid" : "complete");
  }

  private void interrupt() {
    if (evaluator.isDone()) {
      evaluator.join().interrupt();
    }
  }

  private static Map<String, ?> info() {
    String version = Kernel.class.getPackage().getImplementationVersion();
    Map<String, String> language =
        Map.of(
            "name", "java",
            "version", Runtime.version().toString(),
            "mimetype", "text/x-java-source",
            "file_extension", ".jsh",
            "pygments_lexer", "java",
            "codemirror_mode", "java");
    return Map.of(
        "status",
        "ok",
        "protocol_version",
        Wire.PROTOCOL_VERSION,
        "implementation",
        "texturelab",
        "implementation_version",
        Objects.requireNonNullElse(version, ""),
        "language_info",
        language,
        "banner",
        "TextureLab on Java " + Runtime.version(),
        "debugger",
        false,
        "help_links",
        List.of());
  }
}
