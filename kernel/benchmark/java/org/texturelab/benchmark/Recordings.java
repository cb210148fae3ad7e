package org.texturelab.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;

/**
 * The sounds to time: from ../shared, or else from the cache of downloads, or else built in. It
 * downloads nothing.
 */
final class Recordings {
  static final List<String> DENSE = List.of("applause", "babble", "fire", "rain", "stream", "wind");
  static final List<String> HARD = List.of("birds", "crickets", "guitar", "violin");
  static final List<String> TEXTURES = Stream.concat(DENSE.stream(), HARD.stream()).toList();
  static final List<String> WILD =
      List.of("boat", "cafe", "city", "dawn", "humpback", "storm", "talkers", "train", "waves");
  static final String FLUTE = "flute-A4";
  static final String FULL_RATE_RAIN = "rain at 44.1 kHz";

  private static final Path SHARED = Timing.HOME.resolveSibling("shared/recordings");
  private static final Map<String, Path> FILES = new HashMap<>();

  private Recordings() {}

  /** The file of a sound. The first call for a name says on standard error where it came from. */
  static Path file(String name) {
    return FILES.computeIfAbsent(name, Recordings::find);
  }

  /** The name for a table, which says so when the sound is not the reference recording. */
  static String label(String name) {
    if (Files.isRegularFile(reference(name))) {
      return name;
    }
    return name + (isCached(name) ? " (downloaded)" : " (built in: " + standIn(name).name() + ")");
  }

  private static Path find(String name) {
    if (Files.isRegularFile(reference(name))) {
      System.err.println("Using " + reference(name));
      return reference(name);
    }
    System.err.println("Using " + label(name));
    Sound sound = isCached(name) ? Examples.recording(texture(name)) : standIn(name);
    if (name.equals(FULL_RATE_RAIN)) {
      sound = sound.resample(44_100);
    }
    Path folder = Timing.OUTPUT.resolve("recordings");
    try {
      Path file = Files.createDirectories(folder).resolve(name + ".wav");
      sound.save(file, SampleFormat.FLOAT_32);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path reference(String name) {
    return SHARED.resolve(
        switch (name) {
          case FLUTE -> "music/flute-A4.wav";
          case FULL_RATE_RAIN -> "stereo/rain.flac";
          default -> (WILD.contains(name) ? "wild/" : "textures/") + name + ".wav";
        });
  }

  private static String texture(String name) {
    return name.equals(FULL_RATE_RAIN) ? "rain" : name;
  }

  private static Sound standIn(String name) {
    return switch (texture(name)) {
      case "babble" -> Examples.applause(7, 2);
      case "birds" -> Examples.whistles();
      case "guitar" -> Examples.windChimes();
      case "violin" -> Examples.bowedString();
      case FLUTE -> Examples.flute();
      default -> Examples.named(texture(name));
    };
  }

  /** A credit ends with the recording's address, and the cache keeps that file's name. */
  private static boolean isCached(String name) {
    if (!Examples.recordingNames().contains(texture(name))) {
      return false;
    }
    String credit = Examples.credit(texture(name));
    return Files.isRegularFile(cache().resolve(credit.substring(credit.lastIndexOf('/') + 1)));
  }

  /** The folder that docs/recordings.md describes. */
  private static Path cache() {
    String own = System.getenv().getOrDefault("TEXTURELAB_CACHE", "");
    String common = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path root =
        own.isEmpty()
            ? UserFiles.resolve(common.isEmpty() ? "~/.cache" : common).resolve("texturelab")
            : UserFiles.resolve(own);
    return root.resolve("recordings");
  }
}
