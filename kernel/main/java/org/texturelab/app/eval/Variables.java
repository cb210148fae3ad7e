package org.texturelab.app.eval;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.internal.source.Syntax;
import org.texturelab.runtime.Host;

/**
 * Makes a notebook's variables behave as Python's do.
 *
 * <p>Left alone, JShell clears a variable before it runs the initializer, and clears every variable
 * whose declaration named it. So {@code var a = e;} runs as {@code var a$new1 = e;}. Only when that
 * has succeeded is {@code a} declared, with no initializer, and given the value.
 */
final class Variables {
  private static final Pattern TEMPORARY = Pattern.compile("\\$new\\d+");

  /** Where the value is, and the snippet that would declare the variable again. */
  private record Variable(Field field, String declaration) {}

  private final JShell shell;
  private final Statements statements;
  private final InProcessExecution execution;
  private final Links links;
  private final Map<String, Variable> variables = new HashMap<>();
  // By their text. JShell compiles methods again when a variable's type changes, but not these.
  private final Map<String, Snippets.Piece> withLambdas = new LinkedHashMap<>();
  private int temporaries;

  Variables(JShell shell, Statements statements, InProcessExecution execution, Links links) {
    this.shell = shell;
    this.statements = statements;
    this.execution = execution;
    this.links = links;
  }

  /**
   * Whether this is one of the variables, such as {@code $1}, that JShell makes for expressions.
   */
  static boolean isResult(String name) {
    return name.matches("\\$\\d+");
  }

  /** Code or a message as it would be if the user's own names had been used. */
  static String withoutTemporary(String text) {
    return TEMPORARY.matcher(text).replaceAll("");
  }

  /** Runs any snippet. If it fails, it has declared nothing. */
  Statements.Ran run(Snippets.Piece piece) throws CellFailure {
    Syntax syntax = Syntax.of(piece.source());
    var undo = new ArrayDeque<Runnable>();
    try {
      Statements.Ran last = null;
      for (Syntax.Declarator variable : syntax.variables()) {
        last = declare(variable, piece.start(), undo);
      }
      return last == null ? runAndRemember(piece, syntax.type()) : last;
    } catch (CellFailure failure) {
      undo.forEach(Runnable::run);
      throw failure;
    } finally {
      keepValues(piece.start());
    }
  }

  private Statements.Ran declare(Syntax.Declarator variable, Place start, Deque<Runnable> undo)
      throws CellFailure {
    String name = variable.name();
    String rest = variable.source().substring(variable.nameEnd());
    // A function may call itself. Otherwise the name on the right is the earlier variable's.
    if (Syntax.mentions(rest, name) && (variable.isLambda() || !variables.containsKey(name))) {
      undo.push(restorer(name, start));
      redeclare(name, variable.type() + " " + name + ";", start);
    }
    String suffix = "$new" + ++temporaries;
    String source = variable.source().substring(0, variable.nameEnd()) + suffix + rest;
    try {
      Statements.Ran ran = runAndRemember(new Snippets.Piece(source, start, true), "");
      Field temporary = execution.field(name + suffix);
      undo.push(restorer(name, start));
      // A type such as Record & Shape can be written only in a cast, and not within brackets.
      String type = ((VarSnippet) ran.snippet()).typeName();
      String cast = "var " + name + " = (" + type + ") null;";
      if (!(type.contains("&") && assign(name, cast, get(temporary), start))
          && !assign(name, declaration(name, temporary), get(temporary), start)) {
        throw Failures.compileError("a variable cannot have the type " + type, start, 1);
      }
      set(temporary, null);
      return ran;
    } finally {
      drop(name + suffix);
    }
  }

  private Statements.Ran runAndRemember(Snippets.Piece piece, String declaredType)
      throws CellFailure {
    Statements.Ran ran = statements.run(piece, declaredType);
    Snippet.Kind kind = ran.snippet().kind();
    if (piece.source().contains("->")
        && kind != Snippet.Kind.METHOD
        && kind != Snippet.Kind.TYPE_DECL) {
      withLambdas.put(withoutTemporary(piece.source()), piece);
    }
    return ran;
  }

  /** An action that gives a variable its present type and value again, or removes a new one. */
  private Runnable restorer(String name, Place start) {
    Variable old = variables.get(name);
    if (old == null) {
      return () -> drop(name);
    }
    Object value = get(old.field());
    return () -> assign(name, old.declaration(), value, start);
  }

  /** Whether the declaration compiles. */
  private boolean assign(String name, String declaration, @Nullable Object value, Place start) {
    Variable old = variables.get(name);
    boolean same = old != null && old.declaration().equals(declaration);
    if (!same && !redeclare(name, declaration, start)) {
      return false;
    }
    set(execution.field(name), value);
    if (!same && old != null) {
      compileLambdasThatUse(name);
    }
    return true;
  }

  private boolean redeclare(String name, String declaration, Place start) {
    boolean defined = shell.status(statements.compile(declaration, start)).isDefined();
    if (defined) {
      adopt(name, declaration);
    }
    return defined;
  }

  private void adopt(String name, String declaration) {
    variables.put(name, new Variable(execution.field(name), declaration));
    try {
      links.define(execution.field(name));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** {@link Links} then makes the earlier lambdas of the same text run the new code. */
  private void compileLambdasThatUse(String name) {
    for (Snippets.Piece piece : withLambdas.values()) {
      if (Syntax.mentions(piece.source(), name)) {
        String source = TEMPORARY.matcher(piece.source()).replaceFirst("\\$new" + ++temporaries);
        shell.drop(statements.compile(source, piece.start()));
      }
    }
  }

  /** Carries over the values that JShell has cleared, and names those that no longer fit. */
  private void keepValues(Place start) {
    var reset = new TreeSet<String>();
    for (var next = cleared(); next.isPresent(); next = cleared()) {
      String name = next.get().name();
      Variable old = variables.remove(name);
      boolean defined = shell.status(next.get()).isDefined();
      if (defined) {
        adopt(name, declaration(name, execution.field(name)));
      }
      if (old != null && get(old.field()) != null) {
        if ((defined && hasType(name, old))
            || (redeclare(name, declaration(name, old.field()), start) && hasType(name, old))) {
          set(execution.field(name), get(old.field()));
        } else {
          reset.add(name);
        }
      }
    }
    if (!reset.isEmpty()) {
      Host.current()
          .note(
              "A class has changed, so these variables of its type are reset: "
                  + String.join(", ", reset)
                  + ". Run the cells that set them again.");
    }
  }

  private Optional<VarSnippet> cleared() {
    return shell.variables().filter(this::isCleared).findFirst();
  }

  private boolean isCleared(VarSnippet snippet) {
    Variable known = variables.get(snippet.name());
    if (isResult(snippet.name())
        || TEMPORARY.matcher(snippet.name()).find()
        || !shell.status(snippet).isDefined()) {
      return known != null;
    }
    return known == null || !known.field().equals(execution.field(snippet.name()));
  }

  private boolean hasType(String name, Variable old) {
    return execution.field(name).getGenericType().equals(old.field().getGenericType());
  }

  private void drop(String name) {
    variables.remove(name);
    List<VarSnippet> found = shell.variables().filter(v -> v.name().equals(name)).toList();
    found.forEach(shell::drop);
  }

  private static String declaration(String name, Field like) {
    return TypeNames.of(like.getGenericType()) + " " + name + ";";
  }

  private static @Nullable Object get(Field field) {
    try {
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Null leaves a primitive as it is. */
  private static void set(Field field, @Nullable Object value) {
    try {
      if (value != null || !field.getType().isPrimitive()) {
        field.set(null, value);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
