package org.texturelab.app.eval;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.SourceCodeAnalysis;
import org.texturelab.app.eval.internal.source.Javadoc;
import org.texturelab.app.eval.internal.source.LibraryDocs;
import org.texturelab.app.eval.internal.source.Syntax;
import org.texturelab.app.ijava.MagicCall;

/** What an editor asks about code that has not run yet. Offsets are in characters. */
public final class Hints {
  private static final Pattern OUR_PACKAGE =
      Pattern.compile("org\\.texturelab\\.(?:[a-z]\\w*\\.)*$");
  private static final Pattern IMPORT =
      Pattern.compile("(?:^|[;\\n])[ \\t]*(import\\s+(?:static\\s+)?([\\w.]*))\\z");
  private static final Pattern TIME = Pattern.compile("%%?time(?=\\s)");
  private static final Pattern WITHOUT_PATHS = Pattern.compile("%%|%(?:maven|addMaven)");
  private static final Duration INDEX_WAIT = Duration.ofSeconds(15);
  private static final Duration INDEX_POLL = Duration.ofMillis(100);

  private final SourceCodeAnalysis analysis;
  private final LibraryDocs library = new LibraryDocs();

  Hints(SourceCodeAnalysis analysis) {
    this.analysis = analysis;
  }

  /** Signatures and Javadoc for the name at the cursor, or else for the call around it. */
  public Optional<String> help(String code, int cursor) {
    int end = cursor;
    while (end < code.length() && Character.isJavaIdentifierPart(code.charAt(end))) {
      end++;
    }
    String before = code.substring(0, end);
    var questions = new ArrayList<String>();
    if (end > 0 && Character.isJavaIdentifierPart(code.charAt(end - 1))) {
      boolean called = code.substring(end).stripLeading().startsWith("(");
      questions.addAll(called ? List.of(before + "(") : List.of(before, before + "("));
    }
    unclosed(before, '(', ')').forEach(at -> questions.add(code.substring(0, at + 1)));
    return questions.stream()
        .flatMap(question -> Stream.of(question, question.substring(lastStart(question))))
        .distinct()
        .map(this::describe)
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  /** Whether no further typing could make the code valid. */
  public boolean isBeyondRepair(String code) {
    return MagicSnippets.of(new Cell("", code), analysis).stream()
        .map(piece -> analysis.analyzeCompletion(piece.source()).completeness())
        .anyMatch(SourceCodeAnalysis.Completeness.UNKNOWN::equals);
  }

  /** The blanks that the next line of unfinished code should start with. */
  public static String indent(String code) {
    return "  ".repeat(Math.max(1, unclosed(code, '{', '}').size()));
  }

  /** Completes a magic's name or argument, a path in a string, an import, or a name in Java. */
  Evaluator.Completions complete(String code, int cursor) {
    String before = code.substring(0, cursor);
    // With one more letter, whatever the cursor is inside reaches past it.
    String longer = before + "x";
    List<MagicCall> magics = MagicCall.in(longer);
    if (!magics.isEmpty()) {
      return completeWithMagic(before, magics.get(0));
    }
    Optional<MatchResult> literal =
        Syntax.LITERAL_OR_COMMENT
            .matcher(longer)
            .results()
            .filter(m -> m.end() > cursor)
            .findFirst();
    if (literal.isPresent() && literal.get().group().startsWith("\"")) {
      return PathHints.inString(before, literal.get().start() + 1);
    }
    Matcher imported = IMPORT.matcher(before);
    return imported.find() ? completeImport(before, imported) : completeName(before);
  }

  /** JShell knows no magics, so one that the cursor has left is blanked out. */
  private Evaluator.Completions completeWithMagic(String code, MagicCall magic) {
    int start = magic.start();
    if (magic.end() <= code.length()) {
      return completeWithout(code, start, magic.end());
    }
    String typed = code.substring(start);
    if (typed.matches("%%?\\w*")) {
      boolean first = code.substring(0, start).isBlank();
      return new Evaluator.Completions(
          start,
          MagicCall.names().stream()
              .filter(name -> name.startsWith(typed) && (first || !name.startsWith("%%")))
              .toList());
    }
    Matcher timed = TIME.matcher(typed);
    if (timed.lookingAt()) {
      return completeWithout(code, start, start + timed.end());
    }
    return WITHOUT_PATHS.matcher(typed).lookingAt()
        ? new Evaluator.Completions(code.length(), List.of())
        : PathHints.inMagic(code, start);
  }

  private Evaluator.Completions completeWithout(String code, int start, int end) {
    String blank = ";" + " ".repeat(end - start - 1);
    return complete(code.substring(0, start) + blank + code.substring(end), code.length());
  }

  /** A class's simple name becomes its full names; anything else goes on a part at a time. */
  private Evaluator.Completions completeImport(String code, Matcher imported) {
    awaitIndex();
    String name = imported.group(2);
    if (!name.matches("[A-Z]\\w*")) {
      return completeFrom(code, imported.start(1));
    }
    return new Evaluator.Completions(
        imported.start(2),
        analysis.listQualifiedNames(name, name.length()).getNames().stream()
            .filter(full -> !isInternal(full.substring(0, full.length() - name.length()), name))
            .toList());
  }

  // JShell lists packages in the background, at the start and whenever the class path grows, and
  // offers none of them until it is done.
  private void awaitIndex() {
    long deadline = System.nanoTime() + INDEX_WAIT.toNanos();
    while (!analysis.listQualifiedNames("A", 1).isUpToDate() && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(INDEX_POLL.toNanos());
    }
  }

  /**
   * JShell reads the whole cell as a method's body, and so knows variables that have not been run.
   * That fails after an import or a method, where the last snippet is tried alone.
   */
  private Evaluator.Completions completeName(String code) {
    Evaluator.Completions found = completeFrom(code, 0);
    return found.matches().isEmpty() ? completeFrom(code, lastStart(code)) : found;
  }

  private Evaluator.Completions completeFrom(String code, int from) {
    int[] start = {0};
    List<String> matches =
        analysis.completionSuggestions(code.substring(from), code.length() - from, start).stream()
            .sorted(Comparator.comparing(suggestion -> !suggestion.matchesType()))
            .map(SourceCodeAnalysis.Suggestion::continuation)
            .distinct()
            .filter(match -> !isInternal(code.substring(from, from + start[0]), match))
            .toList();
    return new Evaluator.Completions(matches.isEmpty() ? code.length() : from + start[0], matches);
  }

  /** Whether a match names library plumbing, and not something else of the same name. */
  private boolean isInternal(String before, String match) {
    String name = match.replaceAll("\\W+$", "");
    Matcher qualifier = OUR_PACKAGE.matcher(before);
    if (qualifier.find()) {
      String qualified = qualifier.group() + name;
      return qualified.contains(".internal") || library.isInternal(qualified);
    }
    if (!library.internalNames().contains(name)) {
      return false;
    }
    boolean method = match.contains("(") && Character.isLowerCase(name.charAt(0));
    String code = before + name + (method ? "(" : "");
    var meanings = analysis.documentation(code, code.length(), false);
    if (meanings.isEmpty() && !before.endsWith(".")) {
      meanings =
          analysis.documentation(name, name.length(), false); // as in an unfinished declaration
    }
    return !meanings.isEmpty()
        && meanings.stream().allMatch(meaning -> library.isInternal(meaning.signature()));
  }

  private int lastStart(String code) {
    List<Snippets.Piece> pieces = Snippets.of(new Cell("", code), analysis);
    return pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).start().offset();
  }

  private String describe(String code) {
    return analysis.documentation(code, code.length(), true).stream()
        .map(this::describe)
        .distinct()
        .collect(Collectors.joining("\n\n"));
  }

  private String describe(SourceCodeAnalysis.Documentation found) {
    String signature = found.signature().replaceAll("org\\.texturelab\\.(?:[a-z]+\\.)+", "");
    return Optional.ofNullable(found.javadoc())
        .or(() -> library.commentOn(found.signature()))
        .map(comment -> signature + "\n" + Javadoc.plain(comment).indent(4).stripTrailing())
        .orElse(signature);
  }

  /** The offsets of the brackets that are still open at the end, the innermost first. */
  private static List<Integer> unclosed(String code, char open, char close) {
    String bare = Syntax.bare(code);
    var offsets = new ArrayDeque<Integer>();
    for (int i = 0; i < bare.length(); i++) {
      if (bare.charAt(i) == open) {
        offsets.push(i);
      } else if (bare.charAt(i) == close) {
        offsets.poll();
      }
    }
    return List.copyOf(offsets);
  }
}
