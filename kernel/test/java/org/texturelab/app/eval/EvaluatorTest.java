package org.texturelab.app.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.notebook.Display;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EvaluatorTest {
  private final List<String> events = new ArrayList<>();
  private Evaluator evaluator;
  private boolean interruptOnProgress;

  @BeforeAll
  void start(@TempDir Path folder) {
    evaluator = new Evaluator(new Recorder(), folder);
  }

  @AfterAll
  void stop() {
    evaluator.close();
  }

  @BeforeEach
  void forget() {
    events.clear();
    interruptOnProgress = false;
  }

  @Test
  void theLastValueShowsWithOrWithoutASemicolon() throws CellFailure {
    assertThat(result("1 + 1")).contains("2");
    assertThat(result("int a = 2;\n7;\na * 3; // six")).contains("6");
    assertThat(result("IntStream.range(0, 4)\n  .sum()\n")).contains("6");
    assertThat(result("  // nothing\n")).isEmpty();
    assertThat(result("System.out.printf(\"%d\", 1);")).isEmpty();
  }

  @Test
  void aLastDeclarationShowsOnlyIfItIsOfOurTypes() throws CellFailure {
    assertThat(result("int order = 3;")).isEmpty();
    assertThat(result("var s = Sound.of(new double[8000], 8000).named(\"hush\");").orElseThrow())
        .contains("hush");
    assertThat(result("var t = s; int n = 1;")).isEmpty();
  }

  @Test
  void aCellEndingInShowShowsOnlyThat() throws CellFailure {
    assertThat(result("show(42)")).isEmpty();
    assertThat(events).containsExactly("show 42");
  }

  @Test
  void printsAndDisplaysKeepTheirOrder() throws CellFailure {
    result(
        "System.out.print(\"風\"); show(1); { System.err.print(\"b\"); System.out.print(\"c\"); }");
    assertThat(events).containsExactly("STDOUT 風", "show 1", "STDERR b", "STDOUT c");
  }

  /** Jupyter's server drops output beyond 1,000 messages a second. */
  @Test
  void aFloodOfLinesArrivesWholeInFewMessages() throws CellFailure {
    result("for (int i = 0; i < 100_000; i++) System.out.println(i);");
    assertThat(events).hasSizeLessThan(1000);
    assertThat(String.join("", events).lines()).hasSize(100_000);
  }

  @Test
  void declarationsCanBeRepeatedChangedAndMutual() throws CellFailure {
    result("static int f() { return 1; }");
    assertThat(result("static int f() { return 2; }\nf()")).contains("2");
    assertThat(result("int v = 1;\nString v = \"new\";\nv")).contains("new");
    assertThat(result("class A { B b; }\nclass B { A a; int n = 4; }\nnew B().n")).contains("4");
  }

  @Test
  void aCompileErrorPointsAtItsLineAndColumn() {
    List<String> report = failure("int x = 1;\n\nint y =\n  x + nope;").report();
    assertThat(report.get(0)).isEqualTo("cell 1, line 4: CompileError: cannot find symbol");
    assertThat(report).endsWith("      x + nope;", "          ^^^^");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nope n = null;",
        "void g() { nope(); }\ng()",
        "if (true) {",
        "\"abc",
        "int k = ;",
        "/* open"
      })
  void codeThatCannotRunIsNeverPassedOver(String code) {
    assertThat(failure(code).kind()).isEqualTo("CompileError");
  }

  @Test
  void anExceptionShowsTheUsersFramesAndNoneOfOurs() throws CellFailure {
    evaluator.evaluate(new Cell("cell 0", "// divides\nint half(int n) {\n  return n / 0;\n}"));
    assertThat(failure("int z = 1;\n// now\nfor (int i = 0; i < 2; i++) {\n  half(i);\n}").report())
        .containsExactly(
            "cell 1, line 4: ArithmeticException: / by zero",
            "      half(i);",
            "  at cell 0, line 3, in half",
            "  at cell 1, line 4");
  }

  @Test
  void ourOwnErrorsHaveNoTrace() {
    List<String> report = failure("1;\n// load\nvar r = Sound.load(\"absent.wav\");").report();
    assertThat(report).hasSize(2);
    assertThat(report.get(0)).contains("line 3", "absent.wav", "no such file");
  }

  @Test
  void whatWouldKillAKernelEndsOnlyTheCell() throws CellFailure {
    assertThat(failure("System.exit(0)").reason()).contains("restart the kernel");
    assertThat(failure("Runtime.getRuntime().halt(1)").reason()).contains("restart the kernel");
    assertThat(failure("void down() { down(); }\ndown()").reason()).contains("too deep");
    assertThat(failure("new long[Integer.MAX_VALUE]").reason()).contains("out of memory");
    assertThat(
            failure("new Object() { public String toString() { throw new Error(\"no\"); } }")
                .reason())
        .isEqualTo("no");
    assertThat(result("1 + 2")).contains("3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) {}",
        "Thread.sleep(1_000_000);",
        "while (true) { try { Thread.sleep(10); } catch (Exception e) {} }",
        "new CompletableFuture<Integer>().join();"
      })
  void anInterruptEndsTheCellAndKeepsTheVariables(String endless) throws CellFailure {
    result("int kept = 5;");
    assertThat(failure("{ show(\"interrupt me\"); " + endless + " }").kind())
        .isEqualTo("Interrupted");
    assertThat(result("for (int i = 0; i < 2; i++) kept++;\nkept")).contains("7");
  }

  @Test
  void anInterruptStopsASynthesisAndItsWorkers() throws CellFailure {
    result("var texture = Texture.of(Examples.rain(2, 1));");
    interruptOnProgress = true;
    assertThat(failure("while (true) texture.synthesize(20);").kind()).isEqualTo("Interrupted");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("texturelab-worker")) {
        org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> thread.join(60_000));
        assertThat(thread.isAlive()).isFalse();
      }
    }
    assertThat(result("texture != null")).contains("true");
  }

  @Test
  void namesAreCompletedAndOpenBracesNoticed() {
    assertThat(evaluator.complete("int q = 1;\nSound.lo", 19))
        .isEqualTo(new Evaluator.Completions(17, List.of("load(")));
    assertThat(evaluator.isComplete("1; 2")).isTrue();
    assertThat(evaluator.isComplete("1; if (true) {")).isFalse();
  }

  private Optional<String> result(String code) throws CellFailure {
    return evaluator.evaluate(new Cell("cell 1", code)).map(d -> d.bundle().get("text/plain"));
  }

  private CellFailure failure(String code) {
    return org.junit.jupiter.api.Assertions.assertThrows(CellFailure.class, () -> result(code));
  }

  private final class Recorder implements CellOutput {
    @Override
    public void print(Channel channel, String text) {
      events.add(channel + " " + text);
    }

    @Override
    public void show(Display display) {
      String text = display.bundle().get("text/plain");
      events.add("show " + text);
      if (text.contains("interrupt me")) {
        evaluator.interrupt();
      }
    }

    @Override
    public void show(String id, Display display) {
      if (interruptOnProgress) {
        evaluator.interrupt();
      }
    }

    @Override
    public void update(String id, Display display) {}
  }
}
