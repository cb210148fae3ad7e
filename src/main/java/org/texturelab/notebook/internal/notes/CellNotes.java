package org.texturelab.notebook.internal.notes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/** One cell's notes by kind. A kind is the same message but for its file names and numbers. */
public final class CellNotes {
  /** A front end that knows which cell the calling thread works for. */
  public interface Source {
    CellNotes notes();
  }

  /** The different messages of a kind, in order, and a number that no other kind has. */
  public record Kind(long id, Set<String> messages) {}

  private static final AtomicLong IDS = new AtomicLong();
  private static final Pattern FILE_OR_NUMBER =
      Pattern.compile("(?<!\\S)\\S+\\.[a-zA-Z]\\w*|-?\\d+([.,]\\d+)*");

  private final List<Kind> kinds = new ArrayList<>();

  /** The kind of a message, which is new and empty if the cell has had none like it. */
  public Kind kindOf(String message, Collection<String> fileNames) {
    String wording = wording(message, fileNames);
    for (Kind kind : kinds) {
      // Worked out again, since a file read meanwhile may be named for a word in it, as mono.wav
      // is.
      if (wording(kind.messages.iterator().next(), fileNames).equals(wording)) {
        return kind;
      }
    }
    kinds.add(new Kind(IDS.incrementAndGet(), new LinkedHashSet<>()));
    return kinds.get(kinds.size() - 1);
  }

  /** The message with 0 for each file name and number. */
  private static String wording(String message, Collection<String> fileNames) {
    List<String> longestFirst =
        fileNames.stream()
            .filter(message::contains)
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
    String masked = message;
    for (String name : longestFirst) {
      masked = masked.replaceAll("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)", "0");
    }
    return FILE_OR_NUMBER.matcher(masked).replaceAll("0");
  }
}
