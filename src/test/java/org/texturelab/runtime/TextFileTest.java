package org.texturelab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.testing.TextVariants;

class TextFileTest {
  @TempDir Path folder;

  @Test
  void everyEncodingAndLineEndGivesTheSameText() throws IOException {
    String text = "// 風鈴 é\nint a = 1;\n";
    for (byte[] bytes : TextVariants.encodings(text)) {
      assertThat(TextFile.read(Files.write(folder.resolve("a.jsh"), bytes), 1)).isEqualTo(text);
    }
  }

  @Test
  void aLegacyCodePageIsRefusedWithItsLine() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.jsh"), "a\nb\ncafé;\n", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> TextFile.read(file, 1))
        .hasMessageContainingAll("a.jsh", "not UTF-8", "line 3");
  }

  @Test
  void eachLimitIsNamed() throws IOException {
    Path large = Files.write(folder.resolve("large"), new byte[(1 << 20) + 1]);
    assertThatThrownBy(() -> TextFile.read(large, 1)).hasMessageContaining("limit of 1 MiB");
    assertRefused("[".repeat(100_000), "limit of 100 levels");
    assertRefused("[" + "0,".repeat(Limits.MAX_JSON_VALUES) + "0]", "limit of 4000000 values");
  }

  @Test
  void brokenJsonSaysHow() throws IOException {
    assertRefused(" ", "is empty");
    assertRefused("{\"a\": [1, 2", "cut short");
    assertRefused("{\n\"a\": [1 2]}", "line 2");
    assertRefused("{} {}", "not valid JSON");
    assertRefused("{\"a\": {\"b\": 1, \"b\": 2}}", "has a.b twice");
  }

  @Test
  void exactNumbersParseBackToTheSameBits() {
    var random = new SeededRandom(1);
    for (int i = 0; i < 5000; i++) {
      double value = Double.longBitsToDouble(random.nextLong());
      if (Double.isFinite(value)) {
        assertThat(Double.valueOf(Numbers.exact(value))).isEqualTo(Double.valueOf(value));
      }
    }
    // JDK 17 prints 2e23 as 1.9999999999999998E23, and later ones as 2.0E23.
    assertThat(Stream.of(Double.parseDouble("2e23"), 0.3, 20_000.0, -0.0, 1e-9).map(Numbers::exact))
        .containsExactly("2E+23", "0.3", "20000", "-0.0", "1E-9");
  }

  private void assertRefused(String json, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), json);
    assertThatThrownBy(() -> JsonFile.read(file, 100, "Mend it"))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContainingAll("a.json", cause, "Mend it.");
  }
}
