package org.texturelab.app.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;

/**
 * Lets a notebook's own wildcard import win over one that we add to IJava's. Otherwise importing
 * another library's {@code Figure} or {@code Row} that way would make the name ambiguous.
 */
final class ImportClashes {
  private static final Set<String> IJAVA_PACKAGES =
      Set.of(
          "java.io",
          "java.math",
          "java.net",
          "java.util",
          "java.util.concurrent",
          "java.util.prefs",
          "java.util.regex");
  private static final Pattern BOTH =
      Pattern.compile("both \\w+ ([\\w.]+) in ([\\w.]+) and \\w+ ([\\w.]+) in ([\\w.]+) match");

  private final JShell shell;
  private final List<String> defaults;

  ImportClashes(JShell shell, List<String> defaults) {
    this.shell = shell;
    this.defaults = defaults;
  }

  /** Evaluates a snippet, after importing by name any class that clashes with a default. */
  List<SnippetEvent> eval(String source) {
    var imported = new HashSet<String>();
    while (true) {
      List<SnippetEvent> events = shell.eval(source);
      List<String> winners =
          events.stream()
              .filter(event -> event.causeSnippet() == null)
              .filter(event -> event.status() == Snippet.Status.REJECTED)
              .flatMap(event -> shell.diagnostics(event.snippet()))
              .flatMap(error -> winner(error.getMessage(Locale.ROOT)).stream())
              .filter(imported::add)
              .toList();
      if (winners.isEmpty()) {
        return events;
      }
      winners.forEach(name -> shell.eval("import " + name + ";"));
    }
  }

  private Optional<String> winner(String message) {
    Matcher both = BOTH.matcher(message);
    if (!both.find() || yields(both.group(2)) == yields(both.group(4))) {
      return Optional.empty();
    }
    return Optional.of(both.group(yields(both.group(2)) ? 3 : 1));
  }

  private boolean yields(String packageName) {
    return !IJAVA_PACKAGES.contains(packageName)
        && defaults.contains("import " + packageName + ".*;");
  }
}
