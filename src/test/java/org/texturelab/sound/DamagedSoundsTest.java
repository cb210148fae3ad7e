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
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.testing.RecordingHost;

/** Whatever is done to a file, reading it ends in a sound or in our own error, in little memory. */
class DamagedSoundsTest {
  private static final int CASES = Integer.getInteger("texturelab.damagedFiles", 150);

  @TempDir Path folder;

  /** 128 MiB is a regression bound, far below what trusting a damaged size would allocate. */
  @ParameterizedTest
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource({
    "a.wav,-c:a pcm_s16le", "a.wav,-c:a pcm_f32le -rf64 always", "a.wav,-c:a adpcm_ms",
        "a.wav,-c:a adpcm_ima_wav",
    "a.w64,-c:a pcm_mulaw", "a.aiff,-c:a pcm_s24be", "a.aiff,-c:a pcm_f32be",
        "a.flac,-frame_size 512",
    "a.ogg,-page_duration 50000", "a.mp3,-ar 44100", "a.mp3,-ar 16000"
  })
  void cutAndCorruptedFilesAreReadOrRefused(String name, String options) throws IOException {
    Path file = Programs.convert(Programs.source(folder, 2, 0.3), name, options);
    byte[] whole = Files.readAllBytes(file);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    var random = new Random(1);
    int read = 0;
    try (var host = new RecordingHost()) {
      for (int n = 0; n < CASES; n++) {
        byte[] bytes = damaged(whole, random);
        Files.write(file, name.endsWith(".ogg") && n % 3 > 0 ? withOggChecksums(bytes) : bytes);
        long before = threads.getCurrentThreadAllocatedBytes();
        try {
          Sound sound = n % 4 == 0 ? Sound.load(file, 0.1, 0.1) : Sound.load(file);
          assertThat(sound.peak()).as("case %d", n).isFinite();
          read++;
        } catch (TextureLabException e) {
          assertThat(e)
              .as("case %d", n)
              .hasMessageContaining(name)
              .hasMessageNotContaining("memory");
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
            .as("case %d", n)
            .isLessThan(128 << 20);
      }
      assertThat(host.notes).isNotEmpty();
    }
    assertThat(read).isBetween(1, CASES - 1);
  }

  private static byte[] damaged(byte[] whole, Random random) {
    int reach = random.nextBoolean() ? 120 : whole.length;
    int kind = random.nextInt(4);
    if (kind == 0) {
      return Arrays.copyOf(whole, random.nextInt(reach));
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
