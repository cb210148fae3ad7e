package org.texturelab.app.eval.internal.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * What a snippet declares, by the compiler's parser. JShell tells only once it has acted on it.
 *
 * @param type the name of the class, record, enum or interface, or else empty
 * @param variables in their order; none for any other snippet, or one with a syntax error
 */
public record Syntax(String type, List<Declarator> variables) {
  /**
   * One variable of a declaration.
   *
   * @param type as written
   * @param source a declaration of this variable alone, at the offsets of the whole
   * @param nameEnd the offset just after the name
   * @param isLambda whether its initializer is one
   */
  public record Declarator(
      String name, String type, String source, int nameEnd, boolean isLambda) {}

  private static final JavaFileManager FILES =
      ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null);
  private static final String OPENING = "class A {";
  // A snippet is parsed as a member of a class, where this is the only difference.
  private static final String VAR_AS_FIELD = "compiler.err.restricted.type.not.allowed.here";
  public static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|'(?:[^'\\\\]|\\\\.)'|//.*|(?s:/\\*.*?\\*/)");

  public static Syntax of(String source) {
    var errors = new DiagnosticCollector<JavaFileObject>();
    JavacTask task = parser(OPENING + source + "\n}", errors);
    CompilationUnitTree unit = parse(task);
    List<? extends Tree> members = ((ClassTree) unit.getTypeDecls().get(0)).getMembers();
    if (members.isEmpty()
        || errors.getDiagnostics().stream()
            .anyMatch(
                e -> e.getKind() == Diagnostic.Kind.ERROR && !e.getCode().equals(VAR_AS_FIELD))) {
      return new Syntax("", List.of());
    }
    String type = members.get(0) instanceof ClassTree c ? c.getSimpleName().toString() : "";
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    var variables = new ArrayList<Declarator>();
    int from = 0;
    int firstName = source.length();
    for (Tree member : members) {
      if (member instanceof VariableTree variable) {
        String name = variable.getName().toString();
        ExpressionTree value = variable.getInitializer();
        int end = (int) positions.getEndPosition(unit, variable) - OPENING.length();
        int limit =
            value == null ? end : (int) positions.getStartPosition(unit, value) - OPENING.length();
        int start = from + bare(source.substring(from, limit)).lastIndexOf(name);
        firstName = Math.min(firstName, start);
        String alone =
            source.substring(0, firstName)
                + source.substring(firstName, start).replaceAll("[^\n]", " ")
                + source.substring(start, end - 1)
                + ";";
        boolean isLambda = value instanceof LambdaExpressionTree;
        String written = String.valueOf(variable.getType());
        variables.add(new Declarator(name, written, alone, start + name.length(), isLambda));
        from = end;
      }
    }
    return new Syntax(type, variables);
  }

  /** A compiler for one file, which need not be valid. */
  static JavacTask parser(String source, DiagnosticCollector<JavaFileObject> errors) {
    var file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    return (JavacTask)
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, FILES, errors, List.of("-proc:none"), null, List.of(file));
  }

  static CompilationUnitTree parse(JavacTask task) {
    try {
      return task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The code at the same offsets, with blanks for its strings and comments. */
  public static String bare(String code) {
    return LITERAL_OR_COMMENT.matcher(code).replaceAll(m -> " ".repeat(m.group().length()));
  }

  /** Whether a name occurs in the code. */
  public static boolean mentions(String code, String name) {
    return Pattern.compile("(?<![\\w$])" + Pattern.quote(name) + "(?![\\w$])").matcher(code).find();
  }
}
