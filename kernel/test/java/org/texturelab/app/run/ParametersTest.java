package org.texturelab.app.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.runtime.TextureLabException;

class ParametersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          int x = 1; // int x = 2;           | 010    | int x = 10; // int x = 2;
          var x = 1.5 /* s */                | 010    | var x = 010.0 /* s */
          final var x = 1L;                  | -3     | final var x = -3L;
          var x = .5f;                       | 1e3    | var x = 1e3f;
          int a = f(1, 2), x, b = 3;         | 4      | int a = f(1, 2), x = 4, b = 3;
          void f() { int x = 1; } boolean x; | TRUE   | void f() { int x = 1; } boolean x = true;
          var s = ";int x;"; var x = "a;b";  | c      | var s = ";int x;"; var x = "c";
          double[] x = {1, 2};               | 3, 4.5 | double[] x = new double[] {3.0, 4.5};
          var x = new int[] {1};             | 2      | var x = new int[] {2};
          var x = Path.of("a");              | b c    | var x = Path.of("b c");
          var x = Kind.ONE;                  | TWO    | var x = Enum.valueOf(Kind.class, "TWO");
          """)
  void aValueTakesThePlaceAndTypeOfTheDefault(String code, String value, String expected) {
    assertThat(set(code, value)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int x = 1;           | 1.5
          int x = 1;           | 1+1
          int x = 1;           | 3000000000
          double x = 1;        | NaN
          double x = 1;        | 1e999
          double x = 1;        | 1e-999
          double x = 1;        | 2d
          boolean x = true;    | yes
          char x;              | ab
          int[] x;             | 1,,2
          var x = Examples.rain(); | Examples.fire()
          """)
  void aValueThatDoesNotFitIsRefusedByName(String code, String value) {
    assertThatThrownBy(() -> set(code, value))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContaining(" x");
  }

  @Test
  void laterLinesKeepTheirNumbers() {
    assertThat(set("%jars a.jar\nvar x = \"\"\"\n a;\"\n \"\"\";\nnext();", "b\nc"))
        .isEqualTo("%jars a.jar\nvar x = \"b\\012c\"\n\n;\nnext();");
  }

  @Test
  void onlyTopLevelDeclarationsCount() {
    String code = "import a.b; for (int i = 0;;) {} if (c) d = 1; else e = 2; f = 3; int g() {}";
    assertThat(Declaration.in(code)).isEmpty();
  }

  private static String set(String code, String value) {
    Declaration x =
        Declaration.in(code).stream().filter(d -> d.name().equals("x")).findFirst().orElseThrow();
    return x.assign(code, Literal.of(x, value));
  }
}
