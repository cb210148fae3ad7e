package org.texturelab.app.eval;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import jdk.jshell.spi.SPIResolutionException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Runs JShell's snippets here, and keeps the objects that JShell would reduce to strings. */
final class InProcessExecution extends DirectExecutionControl implements ExecutionControlProvider {
  /** What a snippet returned or threw. A declaration of a method or class does neither. */
  record Outcome(@Nullable Object value, @Nullable Throwable thrown) {
    static final Outcome NONE = new Outcome(null, null);
  }

  private final CellThread thread;
  private final Links links;
  private final Map<String, CellClass> classes = new HashMap<>();
  private final Map<String, Field> fields = new HashMap<>();
  private String statement = "";
  private String declaredType = "";
  private boolean run;
  private Outcome outcome = Outcome.NONE;

  InProcessExecution(CellThread thread, Links links) {
    this.thread = thread;
    this.links = links;
  }

  /** Announces the next snippet: its text, the class that it declares, and whether to run it. */
  void expect(String source, String declaredType, boolean run) {
    statement = UUID.nameUUIDFromBytes(source.getBytes(UTF_8)).toString();
    this.declaredType = declaredType;
    this.run = run;
  }

  /** The outcome of the latest snippet, which is then forgotten. */
  Outcome takeOutcome() {
    Outcome taken = outcome;
    outcome = Outcome.NONE;
    return taken;
  }

  /** The field in which JShell has put a variable most recently. */
  Field field(String variable) {
    return Objects.requireNonNull(fields.get(variable), variable);
  }

  @Override
  public void load(ClassBytecodes[] compiled)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    var rewritten = new ClassBytecodes[compiled.length];
    for (int i = 0; i < compiled.length; i++) {
      var cellClass = new CellClass(compiled[i].bytecodes(), statement);
      classes.put(compiled[i].name(), cellClass);
      rewritten[i] = new ClassBytecodes(compiled[i].name(), cellClass.bytes());
    }
    super.load(rewritten);
    try {
      for (ClassBytecodes loaded : compiled) {
        if (CellClass.WRAPPER.matcher(loaded.name()).matches()) {
          register(findClass(loaded.name()));
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A snippet's class cannot be read", e);
    }
  }

  private void register(Class<?> wrapper) throws IllegalAccessException {
    links.open(wrapper.getClassLoader());
    for (Field field : wrapper.getDeclaredFields()) {
      field.setAccessible(true);
      fields.put(field.getName(), field);
    }
    for (Method method : wrapper.getDeclaredMethods()) {
      method.setAccessible(true);
      String name = (method.isSynthetic() ? statement : "") + method.getName();
      if (Modifier.isStatic(method.getModifiers())) {
        String key = Links.calling(name, Type.getMethodDescriptor(method));
        links.define(key, MethodHandles.lookup().unreflect(method));
      }
    }
  }

  /**
   * JShell compiles again whatever names a thing that was declared again. If we refuse the result,
   * it makes a new class, and the variables of the old one are lost. So we accept unchanged code.
   */
  @Override
  public void redefine(ClassBytecodes[] compiled) throws NotImplementedException {
    var same = new HashMap<String, CellClass>();
    for (ClassBytecodes again : compiled) {
      var cellClass = new CellClass(again.bytecodes(), statement);
      CellClass loaded = classes.get(again.name());
      if (loaded != null && Arrays.equals(loaded.bytes(), cellClass.bytes())) {
        same.put(again.name(), cellClass);
      } else if (!isPlaceholderOfOtherClass(again)) {
        // JShell has forgotten the lines of these.
        Arrays.stream(compiled).forEach(replaced -> classes.remove(replaced.name()));
        throw new NotImplementedException("The code has changed.");
      }
    }
    classes.putAll(same);
  }

  /** JShell stubs a class out while something that it uses is broken. The real one can stay. */
  private boolean isPlaceholderOfOtherClass(ClassBytecodes compiled) {
    String member = CellClass.WRAPPER.matcher(compiled.name()).replaceFirst("") + "$";
    return !member.equals("$")
        && !member.startsWith("$" + declaredType + "$")
        && new String(compiled.bytecodes(), ISO_8859_1)
            .contains(Type.getInternalName(SPIResolutionException.class));
  }

  @Override
  protected String invoke(Method snippet) throws InvocationTargetException {
    if (!run) {
      return "";
    }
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
      throw new InvocationTargetException(withSourceLines(Objects.requireNonNullElse(thrown, e)));
    }
  }

  /** A copy for JShell, which reads no more of it than the frames. */
  private Throwable withSourceLines(Throwable thrown) {
    Throwable copy =
        thrown instanceof SPIResolutionException unresolved
            ? new SPIResolutionException(unresolved.id())
            : new Throwable();
    copy.setStackTrace(
        Arrays.stream(thrown.getStackTrace())
            .flatMap(this::withSourceLine)
            .toArray(StackTraceElement[]::new));
    return copy;
  }

  private Stream<StackTraceElement> withSourceLine(StackTraceElement frame) {
    String type = frame.getClassName();
    if (!CellClass.WRAPPER.matcher(type).lookingAt()) {
      return Stream.of(frame);
    }
    return Stream.ofNullable(frame.getLineNumber() > 0 ? classes.get(type) : null)
        .map(loaded -> loaded.sourceLine(frame.getLineNumber()))
        .map(line -> new StackTraceElement(type, frame.getMethodName(), frame.getFileName(), line));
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
