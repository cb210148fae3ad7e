package org.texturelab.app.run.internal.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.runtime.Markup;

class MarkdownTest {
  @TempDir Path folder;

  private String html(String source) {
    return Markdown.html(source, folder.resolve("a.ipynb"));
  }

  @Test
  void anEquationKeepsTheCharactersThatMarkdownWouldTake() {
    assertThat(html("| a | b |\n| - | - |\n| $|x| * y_1 * z_1 < 2$ | c |"))
        .contains("<table>", "aria-label=\"|x| * y_1 * z_1 &lt; 2\"", "<path d=\"M", "<td>c</td>")
        .doesNotContain("<em>");
    assertThat(html("$$\na\n+ b\n=\n\\frac{c}{d}\n$$"))
        .startsWith("<p><span class=\"equation\"><svg")
        .doesNotContain("<li>", "<h1>");
  }

  @Test
  void aFractionIsTwoGlyphsAndARule() {
    assertThat(html("$\\frac{a}{b}$").split("<path ", -1)).hasSize(1 + 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\lvert x \\rVert",
        "\\begin{aligned} a &= b \\\\ c &= d \\end{aligned}",
        "\\operatorname{var} \\tfrac12 \\boxed{\\mathbb{E}}"
      })
  void commonTexIsTypeset(String tex) {
    assertThat(html("$" + tex + "$")).contains("<svg");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$5 or $6",
        "$5-$6",
        "`$x$`",
        "```\n$x$\n```",
        "    $x$",
        "\\$x\\$",
        "[a](b$x$)",
        "$"
      })
  void otherDollarsStayDollars(String source) {
    assertThat(html(source)).contains("$").doesNotContain("<svg", "\uE000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\nosuch<b>", "\\includegraphics{a.png}"})
  void whatCannotBeTypesetIsShownAsWritten(String tex) {
    assertThat(html("$" + tex + "$"))
        .contains(">" + Markup.escape(tex) + "</code>")
        .doesNotContain("<b>");
  }

  @Test
  void aPictureBesideTheNotebookIsEmbeddedAndAnyOtherIsALink() throws IOException {
    Files.writeString(folder.resolve("a b.png"), "abc");
    assertThat(html("![near](a%20b.png)")).contains("src=\"data:image/png;base64,YWJj\"");
    assertThat(html("![far](http://127.0.0.1/a.png) ![](lost.png)"))
        .contains(">far</a>", ">lost.png</a>")
        .doesNotContain("<img");
  }

  @Test
  void javaIsHighlightedAndStaysText() {
    assertThat(html("```java\nvar x1 = Sound.load(\"<b>\\\" // int\", 1e-3); // new\n```"))
        .contains(
            "<span class=\"keyword\">var</span> x1 = <span class=\"type\">Sound</span>",
            "<span class=\"call\">load</span>",
            "<span class=\"string\">&quot;&lt;b&gt;\\&quot; // int&quot;</span>",
            "<span class=\"number\">1e-3</span>",
            "<span class=\"comment\">// new</span>");
  }

  @Test
  void aVeryLongLiteralIsOneToken() {
    assertThat(JavaSource.html("\"" + "a\\n".repeat(50_000) + "\"")).containsOnlyOnce("<span");
  }
}
