package org.texturelab.sound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.testing.RecordingHost;

/** WAV and AIFF files whose headers do not tell the whole truth, written here byte by byte. */
class RecorderFilesTest {
  private static final int[] SAMPLES = new Random(1).ints(3000, -1 << 23, 1 << 23).toArray();

  @TempDir Path folder;
  private final RecordingHost host = new RecordingHost();

  @AfterEach
  void restoreHost() {
    host.close();
  }

  private static ByteOrder order(String form) {
    return form.equals("RIFX") || form.equals("FORM")
        ? ByteOrder.BIG_ENDIAN
        : ByteOrder.LITTLE_ENDIAN;
  }

  private static String number(String form, long value, int bytes) {
    byte[] all = ByteBuffer.allocate(8).order(order(form)).putLong(value).array();
    return new String(all, order(form) == ByteOrder.BIG_ENDIAN ? 8 - bytes : 0, bytes, ISO_8859_1);
  }

  private static String chunk(String form, String name, String body) {
    return name + number(form, body.length(), 4) + body + "\0".repeat(body.length() % 2);
  }

  private static String words(String form, IntUnaryOperator layout) {
    var text = new StringBuilder();
    Arrays.stream(SAMPLES).forEach(x -> text.append(number(form, layout.applyAsInt(x), 4)));
    return text.toString();
  }

  /** The header of mono samples of four bytes. It is extensible if {@code validBits} is not 0. */
  private static String header(String form, int rate, int bits, int validBits, int frames) {
    String body;
    if (form.equals("FORM")) {
      String rateOf8000 = number(form, 0x400BFA00, 4) + "\0".repeat(6);
      String common = number(form, 1, 2) + number(form, frames, 4) + number(form, bits, 2);
      body = "AIFF" + chunk(form, "COMM", common + rateOf8000);
      body += "SSND" + number(form, 8 + 4L * frames, 4) + "\0".repeat(8);
    } else {
      String format = number(form, validBits == 0 ? 1 : 0xFFFE, 2) + number(form, 1, 2);
      format += number(form, rate, 4) + number(form, 4L * rate, 4);
      format += number(form, 4, 2) + number(form, bits, 2);
      if (validBits != 0) {
        format += number(form, 22, 2) + number(form, validBits, 2) + number(form, 0, 4);
        format += number(form, 1, 4) + "\0".repeat(12);
      }
      boolean rf64 = form.equals("RF64");
      String sizes = "\0".repeat(8) + number(form, 4L * frames, 8) + "\0".repeat(12);
      body = "WAVE" + (rf64 ? chunk(form, "ds64", sizes) : "") + chunk(form, "fmt ", format);
      body += "data" + number(form, rf64 ? -1 : 4L * frames, 4);
    }
    return form + number(form, body.length() + 4L * frames, 4) + body;
  }

  private static List<String> endings(String form) {
    String id3 = "ID3\3\0\0\0\0\0\24" + "\0".repeat(20);
    String id3v1 = "TAG" + "x".repeat(125);
    String unknown = chunk(form, "abcd", "odd");
    return List.of(
        "",
        chunk(form, "iXML", "<BWFXML>take 1</BWFXML>"),
        unknown,
        unknown + chunk(form, "wxyz", "even") + id3v1,
        chunk(form, "LIST", "INFO") + "\0".repeat(100),
        id3,
        id3 + id3v1,
        id3v1);
  }

  private double[] load(String bytes) throws IOException {
    host.notes.clear();
    return Sound.load(Files.writeString(folder.resolve("take.wav"), bytes, ISO_8859_1)).samples();
  }

  private static double[] expected(IntUnaryOperator value, double scale) {
    return Arrays.stream(SAMPLES).map(value).mapToDouble(x -> x * scale).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"RIFF", "RIFX", "RF64", "FORM"})
  void allTheSoundIsReadAndNothingElse(String form) throws IOException {
    for (String ending : endings(form)) {
      for (int stated : new int[] {0, 700, SAMPLES.length}) {
        assertThat(load(header(form, 8000, 32, 0, stated) + words(form, x -> x << 8) + ending))
            .isEqualTo(expected(x -> x, 0x1p-23));
        assertThat(host.notes).hasSize(stated == 700 ? 1 : 0);
      }
      assertThatThrownBy(() -> load(header(form, 8000, 32, 0, 0) + ending))
          .hasMessageContaining("no sound");
    }
  }

  @Test
  void zerosAfterTheStatedEndArePadding() throws IOException {
    String file = header("RIFF", 8000, 32, 0, SAMPLES.length) + words("RIFF", x -> x);
    assertThat(load(file + "\0".repeat(500))).hasSize(SAMPLES.length);
    assertThat(host.notes).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"RIFF", "RIFX", "RF64"})
  void twentyFourBitsAreFoundInEitherEndOfFourBytes(String form) throws IOException {
    for (IntUnaryOperator layout :
        List.<IntUnaryOperator>of(x -> x, x -> x & 0xFFFFFF, x -> x << 8)) {
      assertThat(load(header(form, 8000, 24, 0, SAMPLES.length) + words(form, layout)))
          .isEqualTo(expected(x -> x, 0x1p-23));
      assertThat(load(header(form, 8000, 32, 24, SAMPLES.length) + words(form, layout)))
          .isEqualTo(expected(x -> x, 0x1p-23));
    }
  }

  @Test
  void quietRecordingsStayQuiet() throws IOException {
    assertThat(load(header("RIFF", 8000, 32, 0, SAMPLES.length) + words("RIFF", x -> x)))
        .isEqualTo(expected(x -> x, 0x1p-31));
    assertThat(load(header("RIFF", 8000, 32, 24, SAMPLES.length) + words("RIFF", x -> x & ~255)))
        .isEqualTo(expected(x -> x & ~255, 0x1p-31));
  }

  @Test
  void tooHighARateIsRefusedWithTheLimit() {
    assertThatThrownBy(() -> load(header("RIFF", 1_000_000, 32, 0, 0) + words("RIFF", x -> x)))
        .hasMessageContainingAll("1000000 Hz", "limit of 768000 Hz");
  }
}
