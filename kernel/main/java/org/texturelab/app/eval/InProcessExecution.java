package org.texturelab.app.eval;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.jspecify.annotations.Nullable;

/** Runs JShell's snippets here, and keeps the objects that JShell would reduce to strings. */
final class InProcessExecution extends DirectExecutionControl implements ExecutionControlProvider {
  /** What a snippet returned or threw. A declaration of a method or class does neither. */
  record Outcome(@Nullable Object value, @Nullable Throwable thrown) {
    static final Outcome NONE = new Outcome(null, null);
  }

  private final CellThread thread;
  private Outcome outcome = Outcome.NONE;

  InProcessExecution(CellThread thread) {
    this.thread = thread;
  }

  /** The outcome of the latest snippet, which is then forgotten. */
  Outcome takeOutcome() {
    Outcome taken = outcome;
    outcome = Outcome.NONE;
    return taken;
  }

  @Override
  public void load(ClassBytecodes[] classes)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    super.load(
        Arrays.stream(classes)
            .map(c -> new ClassBytecodes(c.name(), Instrumenter.instrument(c.bytecodes())))
            .toArray(ClassBytecodes[]::new));
  }

  @Override
  protected String invoke(Method snippet) throws InvocationTargetException {
    try {
      Object value =
          thread.call(
              () -> {
                Thread.currentThread()
                    .setContextClassLoader(snippet.getDeclaringClass().getClassLoader());
                return snippet.invoke(null);
              });
      outcome = new Outcome(value, null);
      return "";
    } catch (ExecutionException e) {
      Throwable thrown =
          e.getCause() instanceof InvocationTargetException call ? call.getCause() : e.getCause();
      outcome = new Outcome(null, thrown);
      throw new InvocationTargetException(thrown);
    }
  }

  @Override
  public String name() {
    return "texturelab";
  }

  @Override
  public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
    return this;
  }
}
