package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.listening.Answers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.internal.reading.OwnReaders;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.TextVariants;
import org.texturelab.texture.Texture;

/**
 * Whatever is done to a file, reading it ends in a result or in our own error, in little memory.
 * {@code -Dtexturelab.mutations=20000} makes a longer run, which prints its slowest cases.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int QUICK = 1600;
  private static final int MUTATIONS = Integer.getInteger("texturelab.mutations", QUICK);

  /** Twelve sound files, two sets of damage to a texture, and two files of answers. */
  private static final int FILES = 16;

  private static final int CASES = MUTATIONS / FILES;

  private interface Reader {
    void read(Path file, int number) throws IOException;
  }

  @TempDir Path folder;
  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({
    "pcm.wav,-c:a pcm_s24le",
    "rf64.wav,-c:a pcm_f32le -rf64 always",
    "ms.wav,-c:a adpcm_ms",
    "ima.wav,-c:a adpcm_ima_wav",
    "a.w64,-c:a pcm_mulaw",
    "pcm.aiff,-c:a pcm_s24be -write_id3v2 1",
    "float.aiff,-c:a pcm_f32be",
    "16.flac,-frame_size 512 -metadata_header_padding 0",
    "24.flac,-sample_fmt s32",
    "a.ogg,-page_duration 50000",
    "mpeg1.mp3,-ar 44100",
    "mpeg2.mp3,-ar 24000"
  })
  void sounds(String name, String options) throws IOException {
    byte[] whole =
        Files.readAllBytes(Programs.convert(Programs.source(folder, 2, 0.3), name, options));
    fuzz(
        name,
        n -> name.endsWith(".ogg") && n % 3 > 0 ? withOggChecksums(damaged(whole)) : damaged(whole),
        (file, n) -> {
          var sound =
              n % 4 == 0
                  ? OwnReaders.read(file, 0.1, 0.1)
                  : OwnReaders.read(file, 0, Double.POSITIVE_INFINITY);
          assertThat(new Sound(sound).peak()).isFinite();
        });
  }

  @Test
  void textures() throws IOException {
    try (var saved = Objects.requireNonNull(Texture.class.getResourceAsStream("version-1.json"))) {
      byte[] whole = saved.readAllBytes();
      String json = new String(whole, StandardCharsets.UTF_8);
      Reader reader = (file, n) -> assertThat(Texture.load(file).level()).isFinite();
      fuzz("bytes.json", n -> damaged(whole), reader);
      fuzz("values.json", n -> TextVariants.damaged(json, n), reader);
    }
  }

  @Test
  void answers() throws IOException {
    String text =
        """
        test,design,listener,trial,trials,sound,condition,other,answer,correct
        t1,rating,é1,1,2,"rain, light",original,,6.5,
        t1,rating,é1,2,2,fire,'-C1,NA,3,NA
        t1,rating,é2,1,2,fire,original,,7,
        """;
    String quotedWhole = text.replace("\"", "\"\"").replaceAll("(?m)^.+$", "\"$0\"");
    Reader reader = (file, n) -> assertThat(Answers.load(file).tests()).isNotEmpty();
    List<byte[]> plain = TextVariants.encodings(text);
    fuzz("plain.csv", n -> damaged(plain.get(n % plain.size())), reader);
    fuzz("quoted.csv", n -> damaged(quotedWhole.getBytes(StandardCharsets.UTF_8)), reader);
  }

  /** 128 MiB is a regression bound, far below what trusting a damaged size would allocate. */
  private void fuzz(String name, IntFunction<byte[]> mutation, Reader reader) throws IOException {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    int read = 0;
    long slowest = 0;
    int slowestCase = 0;
    for (int n = 0; n < CASES; n++) {
      Path file = Files.write(folder.resolve(name), mutation.apply(n));
      long before = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      read += isRead(file, n, reader) ? 1 : 0;
      long nanoseconds = System.nanoTime() - start;
      if (nanoseconds > slowest) {
        slowest = nanoseconds;
        slowestCase = n;
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as("%s, case %d", name, n)
          .isLessThan(128 << 20);
    }
    assertThat(read).as(name).isBetween(1, CASES - 1);
    if (MUTATIONS > QUICK) {
      System.out.printf(
          "%s: %d of %d read; slowest is case %d, %d ms%n",
          name, read, CASES, slowestCase, slowest / 1_000_000);
    }
  }

  private static boolean isRead(Path file, int number, Reader reader) throws IOException {
    var host = new RecordingHost();
    try (host) {
      reader.read(file, number);
      return true;
    } catch (TextureLabException e) {
      assertThat(e)
          .as("case %d", number)
          .hasMessageContaining(String.valueOf(file.getFileName()))
          .hasMessageNotContaining("memory");
      if (e.getCause() instanceof RuntimeException cause && isOurMistake(cause)) {
        throw new AssertionError(file + ", case " + number, cause);
      }
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(file + ", case " + number, e);
    }
  }

  /** A decoding library may fail on damage, but our own parsers must see it coming. */
  private static boolean isOurMistake(RuntimeException cause) {
    return !(cause instanceof TextureLabException)
        && Arrays.stream(cause.getStackTrace())
            .map(StackTraceElement::getClassName)
            .filter(type -> !type.startsWith("java.") && !type.startsWith("jdk."))
            .limit(1)
            .anyMatch(type -> type.startsWith("org.texturelab."));
  }

  private byte[] damaged(byte[] whole) {
    int reach = random.nextBoolean() ? 120 : whole.length;
    int kind = random.nextInt(5);
    if (kind == 0) {
      return Arrays.copyOf(whole, random.nextInt(reach));
    }
    if (kind == 4) { // a stretch is lost or repeated, or the file is joined to itself
      int head = random.nextBoolean() ? whole.length : random.nextInt(reach);
      int tail = random.nextBoolean() ? 0 : random.nextInt(reach);
      return ByteBuffer.allocate(head + whole.length - tail)
          .put(whole, 0, head)
          .put(whole, tail, whole.length - tail)
          .array();
    }
    byte[] bytes = whole.clone();
    for (int n = random.nextInt(6); n >= 0; n--) {
      int at = random.nextInt(reach - 4);
      switch (kind) {
        case 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
        case 2 -> ByteBuffer.wrap(bytes).putInt(at, random.nextInt());
        default ->
            ByteBuffer.wrap(bytes)
                .putInt(at, List.of(0, -1, 0x7FFFFFFF, 0xFFFFFF7F).get(random.nextInt(4)));
      }
    }
    return bytes;
  }

  /** Makes the pages' checksums hold again, so that the damage reaches the decoder. */
  private static byte[] withOggChecksums(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    var fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int page = 0; page + 27 < bytes.length; ) {
      int next = text.indexOf("OggS", page + 27);
      int end = next < 0 ? bytes.length : next;
      fields.putInt(page + 22, 0);
      int sum = 0;
      for (int i = page; i < end; i++) {
        sum ^= bytes[i] << 24;
        for (int bit = 0; bit < 8; bit++) {
          sum = (sum << 1) ^ (sum < 0 ? 0x04C11DB7 : 0);
        }
      }
      fields.putInt(page + 22, sum);
      page = end;
    }
    return bytes;
  }
}
