package org.texturelab.app.jupyter;

import com.google.gson.JsonParseException;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.ReplacementOptions;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteInput;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteResult;
import io.github.spencerpark.jupyter.messages.reply.ErrorReply;
import io.github.spencerpark.jupyter.messages.reply.ExecuteReply;
import io.github.spencerpark.jupyter.messages.reply.HistoryReply;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.Cell;
import org.texturelab.app.eval.CellFailure;
import org.texturelab.app.eval.Evaluator;
import org.texturelab.app.eval.Hints;
import org.texturelab.runtime.UserFiles;

/** The Jupyter kernel: the messaging protocol in front of an {@link Evaluator}. */
public final class Kernel extends BaseKernel {
  private final ClientOutput output = new ClientOutput();
  // JShell starts while the sockets are bound and the client shakes hands.
  private final CompletableFuture<Evaluator> evaluator =
      CompletableFuture.supplyAsync(() -> new Evaluator(output, Path.of("")));
  private final ClientInput input = new ClientInput();
  private int count;

  private Kernel() {}

  /** Serves the client that wrote the connection file, until it asks for a shutdown or dies. */
  public static void serve(Path connectionFile) {
    Logger.getLogger("").setLevel(Level.WARNING); // the base library logs every step
    UserFiles.requireFile(connectionFile);
    var kernel = new Kernel();
    Connection connection = connection(connectionFile);
    kernel.becomeHandlerForConnection(connection);
    connection.setHandler(
        MessageType.EXECUTE_REQUEST, (env, request) -> kernel.execute(connection, env, request));
    // We keep no history, but a console waits until it is told so.
    connection.setHandler(
        MessageType.HISTORY_REQUEST,
        (env, request) -> {
          env.setBusyDeferIdle();
          env.reply(new HistoryReply(List.of()));
        });
    connection.setHandler(
        MessageType.KERNEL_INFO_REQUEST,
        (env, request) -> {
          env.setBusyDeferIdle();
          env.reply(new KernelInfo(kernel.getLanguageInfo()));
        });
    connection.connect();
    CompletableFuture.anyOf(connection.shutdown(), serverDeath()).join();
    kernel.onShutdown(false);
    connection.close();
  }

  private static Connection connection(Path file) {
    try {
      return new Connection(KernelConnectionProperties.parse(Files.readString(file)));
    } catch (IOException e) {
      throw UserFiles.cannotRead(file, e);
    } catch (GeneralSecurityException | JsonParseException e) {
      throw UserFiles.cannotRead(file, "it is not a connection file that we can use: " + e);
    }
  }

  // Jupyter sets this variable when it wants the kernel to end with it.
  private static CompletableFuture<ProcessHandle> serverDeath() {
    return ProcessHandle.current()
        .parent()
        .filter(parent -> Long.toString(parent.pid()).equals(System.getenv("JPY_PARENT_PID")))
        .map(ProcessHandle::onExit)
        .orElseGet(CompletableFuture::new);
  }

  // The base class's handler ignores "silent", and reports our own stack in place of the user's.
  private void execute(
      Connection connection, ShellReplyEnvironment env, Message<ExecuteRequest> message) {
    ExecuteRequest request = message.getContent();
    boolean silent = request.isSilent();
    env.setBusyDeferIdle();
    if (!silent) {
      count++;
      env.publish(new PublishExecuteInput(request.getCode(), count));
    }
    output.answer(silent ? null : env);
    System.setIn(input);
    if (request.isStdinEnabled()) {
      // A prompt that was printed goes out before the question.
      input.askOf(answer -> evaluator.join().afterOutput(() -> connection.ask(message, answer)));
    }
    try {
      DisplayData result = eval(request.getCode());
      if (result != null && !silent) {
        env.publish(new PublishExecuteResult(count, result));
      }
      env.reply(new ExecuteReply(count, Map.of()));
    } catch (CellFailure failure) {
      // Without colours, so that it reads under a light theme and a dark one.
      fail(
          connection,
          env,
          request,
          new ErrorReply(failure.kind(), failure.reason(), failure.report()));
    } catch (RuntimeException | Error bug) {
      // The client waits for ever unless every request is answered.
      fail(
          connection,
          env,
          request,
          new ErrorReply("KernelError", bug.toString(), List.of(bug.toString())));
    } finally {
      input.askOf(null);
      output.answer(null);
    }
  }

  private void fail(
      Connection connection, ShellReplyEnvironment env, ExecuteRequest request, ErrorReply error) {
    if (!request.isSilent()) {
      if (request.shouldStopOnError()) {
        connection.abortWaitingCells();
      }
      env.publish(
          new PublishError(error.getErrorName(), error.getErrorMessage(), error.getStacktrace()));
    }
    error.setExecutionCount(count);
    env.replyError(ExecuteReply.MESSAGE_TYPE.error(), error);
  }

  @Override
  public @Nullable DisplayData eval(String code) throws CellFailure {
    var cell = new Cell("In [" + count + "]", code);
    return evaluator.join().evaluate(cell).map(ClientOutput::data).orElse(null);
  }

  @Override
  public ReplacementOptions complete(String code, int at) {
    int cursor = cursor(code, at);
    Evaluator.Completions found = evaluator.join().complete(code, cursor);
    return new ReplacementOptions(found.matches(), code.codePointCount(0, found.start()), at);
  }

  @Override
  public @Nullable DisplayData inspect(String code, int at, boolean extraDetail) {
    return evaluator.join().hints().help(code, cursor(code, at)).map(DisplayData::new).orElse(null);
  }

  // The protocol counts code points, and Java counts chars.
  private static int cursor(String code, int at) {
    return code.offsetByCodePoints(0, Math.min(at, code.codePointCount(0, code.length())));
  }

  @Override
  public String isComplete(String code) {
    if (!evaluator.join().isComplete(code)) {
      return Hints.indent(code);
    }
    return evaluator.join().hints().isBeyondRepair(code) ? IS_COMPLETE_BAD : IS_COMPLETE_YES;
  }

  @Override
  public void interrupt() {
    evaluator.join().interrupt();
  }

  @Override
  public void onShutdown(boolean isRestarting) {
    if (evaluator.isDone()) {
      interrupt();
    }
  }

  @Override
  public LanguageInfo getLanguageInfo() {
    return new LanguageInfo.Builder("java")
        .version(Runtime.version().toString())
        .mimetype("text/x-java-source")
        .fileExtension(".jsh")
        .pygments("java")
        .codemirror("java")
        .build();
  }
}
