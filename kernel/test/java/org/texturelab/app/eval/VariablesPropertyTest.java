package org.texturelab.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is declared, fails or is interrupted, the variables agree with a plain map. */
class VariablesPropertyTest {
  private static final int STEPS =
      Boolean.getBoolean("texturelab.slow")
          ? 400
          : Boolean.getBoolean("texturelab.requireAll") ? 50 : 20;
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  /** A type, the code that makes one of an int, and the value that this gives. */
  private record Kind(String type, String code, IntFunction<Object> value) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("int", "%s", n -> n),
          new Kind("double", "(%s) / 2.0", n -> n / 2.0),
          new Kind("String", "\"s\" + (%s)", n -> "s" + n),
          new Kind("List<Integer>", "List.of(%s)", n -> List.of(n)),
          new Kind("List<?>", "List.of(%s, 0.5)", n -> List.of(n, 0.5)),
          new Kind("Box", "new Box(%s)", n -> "Box[n=" + n + "]"));

  private static final String BOX = "record Box(int n) { int size() { return length(n); } }";
  private static final String PRELUDE =
      """
      int length(Object value) { return value.toString().length(); }
      int fail() { throw new IllegalStateException(); }
      int hang() { show("interrupt me"); while (true) {} }
      var lambdas = new TreeMap<String, Supplier<Object>>();
      """;

  private final Map<String, Object> expected = new TreeMap<>();

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void afterEveryStep(long seed, @TempDir Path folder) throws CellFailure {
    var random = new Random(seed);
    try (var cells = new Cells(folder)) {
      cells.run(PRELUDE + BOX);
      for (int i = 0; i < STEPS; i++) {
        String step = step(cells, random);
        String reads =
            expected.keySet().stream()
                .map("%1$s, %1$sByMethod(), lambdas.get(\"%1$s\").get()"::formatted)
                .collect(Collectors.joining(", "));
        var thrice = expected.values().stream().flatMap(v -> List.of(v, v, v).stream()).toList();
        assertThat(cells.run("Arrays.<Object>asList(" + reads + ").toString()"))
            .as("step %d: %s", i, step)
            .isEqualTo(thrice.toString());
      }
    }
  }

  private String step(Cells cells, Random random) throws CellFailure {
    String name = pick(NAMES, random);
    Kind kind = pick(KINDS, random);
    String head = (random.nextBoolean() ? "var" : kind.type()) + " " + name + " = ";
    int number = random.nextInt(1000);
    String argument = "" + number;
    String read = pick(NAMES, random);
    if (expected.containsKey(read)) {
      argument += " + length(" + read + ")";
      number += expected.get(read).toString().length();
    }
    String good = kind.code().formatted(argument);
    String failing = kind.code().formatted(pick(List.of("fail()", "hang()", "nope()"), random));
    String code;
    switch (random.nextInt(8)) {
      case 0, 1 -> {
        code = head + failing + ";";
        cells.failure(code);
      }
      case 2 -> {
        code = kind.type() + " " + name + " = " + good + ", e = " + failing;
        cells.failure(code);
      }
      case 3 -> {
        code = BOX + "int length(Object v) { return (\"\" + v).length(); }";
        cells.run(code);
      }
      default -> {
        code = head + good + ";";
        cells.run(code);
        if (expected.put(name, kind.value().apply(number)) == null) {
          cells.run(
              "Object %1$sByMethod() { return %1$s; } lambdas.put(\"%1$s\", () -> %1$s);"
                  .formatted(name));
        }
      }
    }
    if (!expected.containsKey(name)) {
      assertThat(cells.failure(name).reason()).as(code).contains("cannot find symbol");
    }
    return code;
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
