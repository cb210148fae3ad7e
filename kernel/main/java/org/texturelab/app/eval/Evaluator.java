package org.texturelab.app.eval;

import java.io.File;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.ijava.Environment;
import org.texturelab.app.ijava.NotebookKernel;
import org.texturelab.notebook.Display;
import org.texturelab.notebook.Renderers;
import org.texturelab.notebook.Session;
import org.texturelab.notebook.internal.sliders.Interaction;

/**
 * One notebook's Java state, with everything imported. It takes over the process's host while open,
 * and its standard streams from the first cell on, so only one may be in use at a time.
 */
public final class Evaluator implements AutoCloseable {
  /**
   * Ways to go on from the cursor.
   *
   * @param start the offset in the code from which a match replaces what was typed
   * @param matches those that fit the expected type come first
   */
  public record Completions(int start, List<String> matches) {}

  // IJava's, with files, functions and streams besides.
  private static final List<String> JDK_PACKAGES =
      List.of(
          "java.io",
          "java.math",
          "java.net",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.prefs",
          "java.util.regex",
          "java.util.stream");

  private static final Set<Snippet.SubKind> EXPRESSIONS =
      EnumSet.of(
          Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND,
          Snippet.SubKind.VAR_VALUE_SUBKIND,
          Snippet.SubKind.OTHER_EXPRESSION_SUBKIND);

  private final CellOutput output;
  private final OutputQueue queue = new OutputQueue(this::display);
  private final CellThread thread;
  private final Links links = new Links();
  private final JShell shell;
  private final Failures failures;
  private final Hints hints;
  private final Session session;
  private final Variables variables;
  private final IJavaLink ijava;
  private volatile Place running = new Place(new Cell("", ""), 0);
  private @Nullable StandardStreams streams;

  /** Starts JShell. Relative file names in cells start from the working directory. */
  public Evaluator(CellOutput output, Path workingDirectory) {
    this(output, workingDirectory, new Environment(System.getenv()));
  }

  /** Likewise, with settings other than those of the process. */
  public Evaluator(CellOutput output, Path workingDirectory, Environment environment) {
    this.output = output;
    thread = new CellThread(this::tick, Checkpoints::stopping);
    var execution = new InProcessExecution(thread, links);
    shell =
        JShell.builder()
            .executionEngine(execution, Map.of())
            .compilerOptions(Advice.LINT)
            .compilerOptions(environment.compilerOptions().toArray(String[]::new))
            .build();
    Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .forEach(shell::addToClasspath);
    for (String statement : imports()) {
      if (shell.eval(statement).get(0).status() != Snippet.Status.VALID) {
        throw new IllegalStateException("A default import does not compile: " + statement);
      }
    }
    hints = new Hints(shell.sourceCodeAnalysis());
    session = Session.open(queue, workingDirectory);
    failures = new Failures(shell, new Advice(hints));
    var statements =
        new Statements(shell, execution, new ImportClashes(shell, imports()), failures);
    variables = new Variables(shell, statements, execution, links);
    ijava = new IJavaLink(shell, this::run, queue, environment);
    queue.start();
  }

  /**
   * Runs a cell up to its first error, and returns its result: the value of a last expression, or
   * of a last declaration or assignment if that value is of one of our types.
   */
  public Optional<Display> evaluate(Cell cell) throws CellFailure {
    return evaluate(cell, output);
  }

  /** Likewise, with an output for this cell alone, which its threads keep after it has ended. */
  public Optional<Display> evaluate(Cell cell, CellOutput cellOutput) throws CellFailure {
    if (streams == null) {
      streams = new StandardStreams(queue);
    }
    streams.renew();
    Origin origin = queue.begin(cellOutput);
    Origin before = Origin.swap(origin);
    thread.reset();
    try {
      ijava.begin(cell);
      Object result = null;
      Place last = new Place(cell, 0);
      for (Snippets.Piece piece : MagicSnippets.of(cell, shell.sourceCodeAnalysis())) {
        last = piece.start();
        result = ijava.timed(piece);
      }
      return result == null ? Optional.empty() : Optional.of(render(result, last));
    } finally {
      streams.renew();
      Origin.swap(before);
      queue.flush(origin);
    }
  }

  /** The function of an {@code interact} that the running statement has called. */
  public SideWork aside(Interaction interaction) {
    Place place = running;
    return new SideWork(interaction, queue, thrown -> failures.thrown(thrown, null, place));
  }

  /** Runs work on the calling thread, and drops all that it prints or shows. */
  public void silently(Runnable work) {
    var before = Origin.swap(Origin.aside(queue, CellOutput.NONE));
    try {
      work.run();
    } finally {
      Origin.swap(before);
    }
  }

  /** Ends the running cell, if there is one. Any thread may call this. */
  public void interrupt() {
    thread.interrupt();
  }

  /** Whether the code could run as it is, rather than waiting for a closing brace or the like. */
  public boolean isComplete(String code) {
    return MagicSnippets.of(new Cell("", code), shell.sourceCodeAnalysis()).stream()
        .allMatch(Snippets.Piece::finished);
  }

  /** The names that could follow the code before the cursor, an offset in characters. */
  public Completions complete(String code, int cursor) {
    return hints.complete(code, cursor);
  }

  /** Help, and more about unfinished code. */
  public Hints hints() {
    return hints;
  }

  /** Acts once all that was printed so far has been passed on. */
  public void afterOutput(Runnable action) {
    queue.add(unused -> action.run());
  }

  @Override
  public void close() {
    queue.close();
    if (streams != null) {
      streams.close();
    }
    ijava.close();
    session.close();
    shell.close();
    links.close();
  }

  private static List<String> imports() {
    Stream<String> standard = JDK_PACKAGES.stream().map(name -> "import " + name + ".*;");
    return Stream.of(standard, Session.IMPORTS.stream(), Stream.of(NotebookKernel.IMPORT))
        .flatMap(statements -> statements)
        .toList();
  }

  // Nested code, as under %load, waits on a cell's thread, and has no time limit of its own.
  private void tick() {
    if (ijava.isEvaluatingThread() && ijava.isOverdue()) {
      thread.interrupt();
    }
  }

  /** Runs one snippet, and returns its value if that should show at the end of a cell. */
  private @Nullable Object run(Snippets.Piece piece) throws CellFailure {
    running = piece.start();
    Statements.Ran ran = variables.run(piece);
    Object value = ran.value();
    // System.out.printf gives its stream back, which nobody wants to see.
    boolean expression =
        EXPRESSIONS.contains(ran.snippet().subKind()) && !(value instanceof PrintStream);
    return value != null && (expression || Renderers.isOurs(value)) ? value : null;
  }

  private Display display(Object value) {
    return ijava.render(value);
  }

  // On the cell's thread, because drawing takes time and toString may be the user's.
  private Display render(Object value, Place place) throws CellFailure {
    try {
      return thread.call(() -> display(value));
    } catch (ExecutionException e) {
      throw failures.thrown(Objects.requireNonNullElse(e.getCause(), e), null, place);
    }
  }
}
