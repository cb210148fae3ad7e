package org.texturelab.listening;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/**
 * Gathers files of answers, keeps one sitting for each listener and test, and says what is amiss.
 */
final class AnswerFolder {
  private static final Set<String> TEXT = Set.of("csv", "tsv", "txt");
  private static final Set<String> WORKBOOKS = Set.of("xlsx", "xls", "ods", "numbers");

  /** One listener's answers to one test, in one file. */
  private record Sitting(String file, List<Answer> answers) {
    String who() {
      String listener = answers.get(0).listener();
      return listener.isEmpty() ? "A listener with no name" : "Listener \"" + listener + "\"";
    }
  }

  private final Map<List<String>, Sitting> sittings = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();

  private AnswerFolder() {}

  static Answers read(Path path) {
    var folder = new AnswerFolder();
    if (Files.isDirectory(path)) {
      list(path).forEach(folder::addIfReadable);
    } else {
      folder.add(path);
    }
    if (folder.sittings.isEmpty()) {
      throw new TextureLabException(
          ("There are no answers in "
                  + path
                  + ". Put the listeners' CSV files directly in that folder. "
                  + String.join(" ", folder.problems))
              .strip());
    }
    return folder.answers();
  }

  /** In order of name, without hidden files and the lock files of spreadsheets. */
  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !String.valueOf(file.getFileName()).matches("(\\.|~\\$).*"))
          // By stem, so that "a.csv" comes before a browser's second download, "a (1).csv".
          .sorted(Comparator.comparing(UserFiles::stem).thenComparing(Path::toString))
          .toList();
    } catch (IOException e) {
      throw UserFiles.cannotRead(folder, e);
    }
  }

  private void addIfReadable(Path file) {
    String extension = UserFiles.extension(file);
    if (WORKBOOKS.contains(extension)) {
      problems.add(file.getFileName() + " is a workbook, and is left out. Save it as CSV.");
    } else if (Files.isDirectory(file)) {
      problems.add(file.getFileName() + " is a folder, and is left out.");
    } else if (TEXT.contains(extension)) {
      try {
        add(UserFiles.resolve(file.toAbsolutePath()));
      } catch (TextureLabException e) {
        CancelledException.throwIfInterrupted();
        problems.add(
            String.valueOf(e.getMessage())
                .replace(file.toAbsolutePath().toString(), String.valueOf(file.getFileName())));
      }
    }
  }

  private void add(Path file) {
    String name = String.valueOf(file.getFileName());
    Groups.of(AnswerFile.read(file, problems::add), Answer::sitting)
        .forEach((key, rows) -> sittings.merge(key, withoutRepeats(name, rows), this::fuller));
  }

  private Sitting withoutRepeats(String file, List<Answer> rows) {
    var first =
        Groups.of(rows, Answer::question).values().stream().map(same -> same.get(0)).toList();
    var sitting = new Sitting(file, first);
    if (first.size() < rows.size()) {
      problems.add(
          "Duplicate: "
              + sitting.who()
              + " answers the same trials twice in "
              + file
              + ". The first answers are kept.");
    }
    return sitting;
  }

  private Sitting fuller(Sitting first, Sitting second) {
    boolean later = second.answers.size() > first.answers.size();
    Sitting kept = later ? second : first;
    Sitting dropped = later ? first : second;
    problems.add(
        Set.copyOf(kept.answers).containsAll(dropped.answers)
            ? "Duplicate: "
                + dropped.file
                + " repeats answers in "
                + kept.file
                + ", and is left out."
            : "Duplicate: "
                + kept.who()
                + " has other answers in "
                + dropped.file
                + " than in "
                + kept.file
                + ", which is the one kept. If these are two people, change the listener in one file.");
    return kept;
  }

  private Answers answers() {
    var all = new ArrayList<Answer>();
    for (Sitting sitting : sittings.values()) {
      all.addAll(sitting.answers);
      if (!Answers.isFinished(sitting.answers)) {
        problems.add(
            "Unfinished: "
                + sitting.who()
                + " answered "
                + Answers.trialsAnswered(sitting.answers)
                + " of "
                + sitting.answers.get(0).trials()
                + " trials in "
                + sitting.file
                + ". They count, unless you call finished().");
      }
    }
    List<String> tests = all.stream().map(Answer::test).distinct().toList();
    if (tests.size() > 1) {
      problems.add(
          "These are answers to "
              + tests.size()
              + " different tests: "
              + String.join(", ", tests)
              + ". They are pooled, unless you choose one with ofTest(id).");
    }
    return new Answers(all, problems);
  }
}
