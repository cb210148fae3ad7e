package org.texturelab.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.texturelab.examples.Examples;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;

/** Whole commands on an hour of stereo against 6 minutes, in a small heap. It needs ffmpeg. */
final class HourSpeed {
  private static final int RATE = 48_000;
  private static final int LOOP_SECONDS = 9;
  private static final int HEADER_BYTES = 44;
  static final Map<String, String> SMALL_HEAP = Map.of("TEXTURELAB_JAVA_OPTS", "-Xmx512m");

  private HourSpeed() {}

  static void run() {
    try {
      Path folder = Files.createTempDirectory("hour");
      try {
        write(folder, "short", 360);
        write(folder, "long", 3600);
        Timing.header("48 kHz stereo, -Xmx512m", "6 minutes (s)", "1 hour (s)", "ratio");
        for (String format : List.of("wav", "flac")) {
          for (String verb : List.of("analyze", "synth")) {
            double minutes = time(verb, folder.resolve("short." + format));
            double hour = time(verb, folder.resolve("long." + format));
            Timing.row(verb + ", " + format, minutes, hour, hour / minutes);
          }
        }
      } finally {
        try (var files = Files.list(folder)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static double time(String verb, Path file) {
    Path output = file.resolveSibling(verb.equals("synth") ? "out.wav" : "out.json");
    return Timing.command(Timing.HOME, SMALL_HEAP, verb, file.toString(), "-o", output.toString());
  }

  /** Writes looped rain as WAV, and has ffmpeg encode it, since it is too long to hold and save. */
  private static void write(Path folder, String name, int seconds)
      throws IOException, InterruptedException {
    byte[] loop = Sound.of(new double[][] {rain(1), rain(2)}, RATE).toWav(SampleFormat.PCM_16);
    int loopBytes = loop.length - HEADER_BYTES;
    int loops = seconds / LOOP_SECONDS;
    ByteBuffer.wrap(loop)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(4, loops * loopBytes + HEADER_BYTES - 8)
        .putInt(HEADER_BYTES - 4, loops * loopBytes);
    Path wav = folder.resolve(name + ".wav");
    try (OutputStream out = Files.newOutputStream(wav)) {
      out.write(loop, 0, HEADER_BYTES);
      for (int i = 0; i < loops; i++) {
        out.write(loop, HEADER_BYTES, loopBytes);
      }
    }
    String flac = folder.resolve(name + ".flac").toString();
    var encoder =
        new ProcessBuilder("ffmpeg", "-nostdin", "-v", "error", "-i", wav.toString(), flac);
    if (encoder.inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("This failed: " + encoder.command());
    }
  }

  private static double[] rain(int seed) {
    return Examples.rain(LOOP_SECONDS, seed).resample(RATE).samples();
  }
}
