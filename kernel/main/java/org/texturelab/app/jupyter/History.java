package org.texturelab.app.jupyter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The code of the cells that were counted, for a console's arrow keys. It ends with the kernel. */
final class History {
  private static final int SESSION = 1;

  private final List<String> cells = new ArrayList<>();

  void add(String code) {
    cells.add(code);
  }

  /** The execution count: the number of the latest cell, from 1. */
  int count() {
    return cells.size();
  }

  Map<String, ?> reply(Message request) {
    boolean withOutput = request.flag("output", false);
    int[] found = IntStream.rangeClosed(1, count()).filter(n -> matches(request, n)).toArray();
    List<?> entries =
        Arrays.stream(found)
            .skip(Math.max(0, found.length - request.number("n", found.length)))
            .mapToObj(n -> List.of(SESSION, n, withOutput ? Arrays.asList(code(n), null) : code(n)))
            .toList();
    return Map.of("status", "ok", "history", entries);
  }

  private boolean matches(Message request, int n) {
    return switch (request.text("hist_access_type")) {
      case "range" ->
          List.of(0, SESSION).contains(request.number("session", 0))
              && n >= request.number("start", 0)
              && n < request.number("stop", Integer.MAX_VALUE);
      case "search" ->
          glob(request.text("pattern")).matcher(code(n)).matches()
              && (!request.flag("unique", false) || cells.lastIndexOf(code(n)) == n - 1);
      default -> true;
    };
  }

  private String code(int n) {
    return cells.get(n - 1);
  }

  private static Pattern glob(String pattern) {
    String regex =
        pattern
            .codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining());
    return Pattern.compile(pattern.isEmpty() ? ".*" : regex, Pattern.DOTALL);
  }
}
