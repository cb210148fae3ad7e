package org.texturelab.app.eval.internal.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import org.jspecify.annotations.Nullable;

/** The library's Javadoc, read on demand from the sources that the build puts in our jar. */
public final class LibraryDocs {
  private static final String SOURCES = "/META-INF/texturelab/sources";

  // Javadoc's own tag, so that one mark keeps a name out of both the Javadoc and Tab.
  private static final String INTERNAL = "@hidden";

  // JShell writes "R Owner.method(T name)", "Owner(T name)", "Owner.FIELD:T", "name:T" or "a.b.T".
  private static final Pattern CALL = Pattern.compile("(\\w+)(\\.\\w+)?\\((.*)\\)");
  private static final Pattern FIELD = Pattern.compile("(\\w+)(\\.\\w+)(?::.*)?");
  private static final Pattern TYPE =
      Pattern.compile("(?:\\w+:)?org\\.texturelab\\.[\\w.]*\\.(\\w+)");

  private final Map<String, Map<String, String>> commentsByType = new HashMap<>();
  private final List<String> sources = new ArrayList<>();
  private @Nullable Set<String> internalNames;

  /** The comment on whatever has this signature, as JShell words it. */
  public Optional<String> commentOn(String signature) {
    String bare = withoutTypeArguments(signature);
    Matcher call = CALL.matcher(bare);
    if (call.find()) {
      String name = Objects.requireNonNullElse(call.group(2), ".<init>");
      return comment(call.group(1), name + parameterTypes(call.group(3)));
    }
    Matcher type = TYPE.matcher(bare);
    if (type.matches()) {
      return comment(type.group(1), "");
    }
    Matcher field = FIELD.matcher(bare);
    return field.matches() ? comment(field.group(1), field.group(2)) : Optional.empty();
  }

  /** Whether the type or member with this signature is marked as internal. */
  public boolean isInternal(String signature) {
    return commentOn(signature).filter(comment -> comment.contains(INTERNAL)).isPresent();
  }

  /** The simple names of the types and members that are marked as internal. */
  public Set<String> internalNames() {
    if (internalNames == null) {
      internalNames =
          commentsOf(source -> source.contains(INTERNAL)).entrySet().stream()
              .filter(comment -> comment.getValue().contains(INTERNAL))
              .map(comment -> comment.getKey().replaceAll("^\\w+\\.|\\(.*", ""))
              .collect(Collectors.toUnmodifiableSet());
    }
    return internalNames;
  }

  private Optional<String> comment(String type, String member) {
    return Optional.ofNullable(commentsByType.computeIfAbsent(type, this::read).get(type + member));
  }

  private Map<String, String> read(String type) {
    var declaration =
        Pattern.compile("public [a-z ]*(?:class|record|enum|interface) " + type + "\\b");
    return commentsOf(declaration.asPredicate());
  }

  private Map<String, String> commentsOf(Predicate<String> wanted) {
    var comments = new HashMap<String, String>();
    try {
      if (sources.isEmpty()) {
        loadSources();
      }
      for (String source : sources) {
        if (wanted.test(source)) {
          parse(source, comments);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    return comments;
  }

  private void loadSources() throws IOException, URISyntaxException {
    URL folder = LibraryDocs.class.getResource(SOURCES);
    if (folder == null) {
      return; // built without resources, as some editors do: help has signatures only
    }
    if (folder.openConnection() instanceof JarURLConnection entry) {
      try (FileSystem jar = FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
        loadSources(jar.getPath(SOURCES));
      }
    } else {
      loadSources(Path.of(folder.toURI()));
    }
  }

  private void loadSources(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        // Comments are found by simple name, which a class of an internal package may share.
        if (!folder.relativize(file).toString().contains("internal")) {
          sources.add(Files.readString(file));
        }
      }
    }
  }

  private static void parse(String source, Map<String, String> comments) {
    JavacTask task = Syntax.parser(source, new DiagnosticCollector<>());
    CompilationUnitTree unit = Syntax.parse(task);
    for (Tree type : unit.getTypeDecls()) {
      collect(Trees.instance(task), new TreePath(new TreePath(unit), type), "", comments);
    }
  }

  private static void collect(Trees trees, TreePath at, String owner, Map<String, String> into) {
    String comment = trees.getDocComment(at);
    String key;
    if (at.getLeaf() instanceof ClassTree type) {
      String name = type.getSimpleName().toString();
      type.getMembers().forEach(member -> collect(trees, new TreePath(at, member), name, into));
      key = name;
    } else if (at.getLeaf() instanceof MethodTree method) {
      String parameters =
          method.getParameters().stream()
              .map(parameter -> parameter.getType() + " " + parameter.getName())
              .collect(Collectors.joining(", "));
      key = owner + "." + method.getName() + parameterTypes(withoutTypeArguments(parameters));
    } else if (at.getLeaf() instanceof VariableTree field) {
      key = owner + "." + field.getName();
    } else {
      return;
    }
    if (comment != null) {
      into.put(key, comment);
      if (at.getLeaf().getKind() == Tree.Kind.RECORD) {
        // A record describes its accessors in its own comment.
        Pattern.compile("@param (\\w+)((?:(?!\\n\\s*@).)*+)", Pattern.DOTALL)
            .matcher(comment)
            .results()
            .forEach(tag -> into.putIfAbsent(key + "." + tag.group(1) + "()", tag.group(2)));
      }
    }
  }

  /** Makes "(List,int[])" of "java.util.List all, int... sizes", however either side spells it. */
  private static String parameterTypes(String parameters) {
    String types =
        parameters
            .replace("...", "[]")
            .replaceAll("@[\\w.]+ ?|\\w+\\.", "")
            .replaceAll(" \\w+(?=,|$)", "");
    return "(" + types.replace(" ", "") + ")";
  }

  private static String withoutTypeArguments(String text) {
    String shorter = text.replaceAll("<[^<>]*>", "");
    return shorter.equals(text) ? text : withoutTypeArguments(shorter);
  }
}
