package org.texturelab.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variables behave as they do in Python. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class VariablesTest {
  private Cells cells;

  @BeforeAll
  void start(@TempDir Path folder) {
    cells = new Cells(folder);
  }

  @AfterAll
  void stop() {
    cells.close();
  }

  @Test
  void anotherSoundLeavesTheTextureOfTheFirst() throws CellFailure {
    cells.run("var sound = Examples.rain(1, 1); var texture = Texture.of(sound);");

    assertThat(cells.run("var sound = Examples.fire(1, 1);")).contains("fire");
    assertThat(cells.run("texture.name()")).isEqualTo("rain");

    assertThat(cells.failure("var sound = Sound.load(\"typo.flac\");").reason()).contains("typo");
    assertThat(cells.run("sound.name() + texture.name()")).isEqualTo("firerain");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int kept = 1 / 0;",
        "int kept = \"text\";",
        "var kept = nope;",
        "Nope kept;",
        "Nope kept = n -> kept;",
        "String kept = \"new\", fresh = kept.substring(9);",
        "int fresh = 1, kept = 2, last = kept / 0;",
        "int fresh = fresh / 0;",
        "kept = 1 / 0;"
      })
  void aStatementThatFailsChangesNothing(String statement) throws CellFailure {
    cells.run("int kept = 7; var twice = 2 * kept; int get() { return kept; }");

    cells.failure(statement);

    assertThat(cells.run("kept++ + \" \" + twice + \" \" + get()")).isEqualTo("7 14 8");
    assertThat(cells.failure("fresh").reason()).contains("cannot find symbol");
  }

  @Test
  void aStatementThatRunsOnAfterItsInterruptAssignsNothing() throws CellFailure {
    cells.run(
        """
        int late = 1;
        var gate = new CompletableFuture<Integer>();
        Thread waiting;
        CompletableFuture<Integer> stubborn() {
          waiting = Thread.currentThread();
          show("interrupt me");
          return gate;
        }
        """);

    assertThat(cells.failure("late = stubborn().join();").kind()).isEqualTo("Interrupted");

    assertThat(cells.run("gate.complete(2); waiting.join(); late")).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var v = "abc"; var v = v.length(); v + 1                                  | 4
          int v = 2; int v = v * 3; v                                               | 6
          int v = 2; String v = v + "!"; v                                          | 2!
          int v = 5; int v; v                                                       | 0
          int v = 1, /* w */ w[] = {v, 2}, u = w[1] + v; "" + v + w.length + u      | 123
          static final byte v = 3; v                                                | 3
          var v = new int[][] {{4}}; v[0][0]                                        | 4
          var v = Map.of("k", List.of(1)).entrySet(); v.iterator().next().getKey()  | k
          var v = "".getClass(); List<? super Integer> w = List.of(1); v.getName()  | java.lang.String
          var v = new Object() { int n = 3; }; var w = v; var v = 0; w.n            | 3
          var n = 2; var v = List.of(n, 1.5); var n = ""; v.get(1).doubleValue()    | 1.5
          var v = (CharSequence & Comparable<String>) "a"; v.compareTo("a") + v.length() | 1
          IntUnaryOperator v = k -> k < 2 ? 1 : k * v.applyAsInt(k - 1); v.applyAsInt(4)     | 24
          int v; LongUnaryOperator v = k -> k < 1 ? 0 : 2 + v.applyAsLong(k - 1); v.applyAsLong(3) | 6
          var größe = 2; var größe = größe + 0.5;; größe                            | 2.5
          eval("var v = 1"); var w = eval("var v = 0.5"); v                         | 0.5
          """)
  void everyFormOfDeclarationWorks(String code, String value) throws CellFailure {
    assertThat(cells.run(code)).isEqualTo(value);
  }

  @Test
  void methodsAndLambdasSeeTheCurrentValueOfAnyType() throws CellFailure {
    cells.run(
        """
        var gain = 1;
        String method() { return "" + gain; }
        Supplier<String> lambda = () -> "" + gain;
        var stored = new ArrayList<Supplier<String>>();
        for (int i : new int[] {0}) stored.add(() -> gain + "" + i);
        stored.add(() -> method());
        String all() { return method() + " " + lambda.get() + " " + stored.get(0).get() + " " + stored.get(1).get(); }
        """);

    assertThat(cells.run("var gain = 2; all()")).isEqualTo("2 2 20 2");
    assertThat(cells.run("var gain = 0.5; all()")).isEqualTo("0.5 0.5 0.50 0.5");
    assertThat(cells.run("var gain = \"x\"; all()")).isEqualTo("x x x0 x");
    assertThat(cells.run("String method() { return \"new\"; } all()")).isEqualTo("new x x0 new");
    assertThat(cells.run("stored.size()")).isEqualTo("2");
  }

  @Test
  void aLambdaThatCannotUseTheNewTypeSaysSo() throws CellFailure {
    cells.run("var word = \"abc\"; IntSupplier length = () -> word.length(); var word = 5;");

    assertThat(cells.failure("length.getAsInt()").reason()).contains("word has another type now");
    assertThat(cells.run("var word = \"ab\"; length.getAsInt()")).isEqualTo("2");
  }

  @Test
  void aRecordKeepsItsVariablesUnlessItsOwnCodeChanges() throws CellFailure {
    String record = "record Point(int x) { int far() { return scaled(x); } }";
    cells.run("int scaled(int x) { return 2 * x; }" + record);
    cells.run("var p = new Point(3); var ps = List.of(p); int far = p.far(); Object any = p;");

    cells.run("int another; // again\n" + record + "import java.text.*;");
    cells.run("int scaled(int x) { return 10 * x; }");
    assertThat(cells.output).isEmpty();
    cells.failure("int scaled(int x) { return \"typo\"; }");
    cells.failure("record Point(int x) { int far() { return \"typo\"; } }");
    assertThat(cells.run("p.far() + ps.get(0).x() + far")).isEqualTo("39");

    cells.run("record Point(int x, int y) {}");

    assertThat(cells.output.toString()).contains("reset: p, ps.");
    assertThat(cells.run("p + \" \" + far + \" \" + any")).isEqualTo("null 6 Point[x=3]");
    assertThat(cells.run("p = new Point(1, 2); p.y()")).isEqualTo("2");
  }

  @Test
  void aClassOfTheSameNameLeavesTheLibrarysValues() throws CellFailure {
    cells.run("Gap gap = new Gap(1, 2); record Gap() {}");

    assertThat(cells.run("gap.getClass().getName()")).isEqualTo("org.texturelab.texture.Gap");
  }

  @Test
  void errorsPointAtWhatWasTyped() throws CellFailure {
    assertThat(cells.failure("int one = 1,\n  two = one + true;").report())
        .startsWith("cell, line 2: CompileError: bad operand types for binary operator '+'")
        .endsWith("      two = one + true;", "            ^^^^^^^^^^");
    assertThat(cells.failure("var none = null;").reason())
        .contains("variable none")
        .doesNotContain("$");

    String method = "int half(int n) {\n  return n / 0;\n}";
    cells.run(method + "int shifts;");
    cells.run("\n" + method.replace("\n  return", "\n\n  return"));
    assertThat(
            cells.failure("\nvar halves = IntStream.of(1)\n  .map(n -> half(n)).sum();").report())
        .contains("  at cell, line 4, in half", "  at cell, line 3");
  }
}
