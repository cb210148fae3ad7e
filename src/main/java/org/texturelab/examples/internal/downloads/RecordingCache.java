package org.texturelab.examples.internal.downloads;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import org.texturelab.dsp.Decibels;
import org.texturelab.examples.internal.signal.Track;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.Sound;

/** A folder of downloaded recordings. Each is checked against its digest whenever it is used. */
public final class RecordingCache {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final double LEAD_IN_SECONDS = 3;
  private static final double PEAK_DB = -3;

  private final Path folder;
  private final int maxBytes;
  private final Duration patience;

  RecordingCache(Path folder, int maxBytes, Duration patience) {
    this.folder = folder;
    this.maxBytes = maxBytes;
    this.patience = patience;
  }

  public static RecordingCache ofUser() {
    return new RecordingCache(folder(System.getenv()), Limits.MAX_DOWNLOAD_BYTES, PATIENCE);
  }

  static Path folder(Map<String, String> variables) {
    String own = variables.getOrDefault("TEXTURELAB_CACHE", "");
    String shared = variables.getOrDefault("XDG_CACHE_HOME", "");
    Path root =
        own.isEmpty()
            ? UserFiles.resolve(shared.isEmpty() ? "~/.cache" : shared).resolve("texturelab")
            : UserFiles.resolve(own);
    return root.resolve("recordings").toAbsolutePath();
  }

  /** An excerpt of at most this many seconds, in mono, at the rate of the procedural sounds. */
  public Sound load(Recording recording, double seconds) {
    Path file = folder.resolve(recording.fileName());
    if (!holds(file, recording)) {
      store(file, download(recording, file));
    }
    Sound sound = excerpt(Sound.load(file), seconds).named(recording.label());
    Host.current().note(recording.credit());
    return sound;
  }

  private static Sound excerpt(Sound whole, double longest) {
    double seconds = Math.min(longest, whole.seconds());
    double start = Math.min(LEAD_IN_SECONDS, whole.seconds() - seconds);
    Sound part = whole.excerpt(start, seconds).mono().resample(Track.RATE);
    return part.gain(PEAK_DB - Decibels.ofAmplitude(part.peak()));
  }

  private boolean holds(Path file, Recording recording) {
    try {
      return Files.isRegularFile(file)
          && Files.size(file) <= maxBytes
          && sha256(Files.readAllBytes(file)).equals(recording.sha256());
    } catch (IOException e) {
      throw UserFiles.cannotRead(file, e);
    }
  }

  private byte[] download(Recording recording, Path file) {
    try (var progress = Progress.start("Downloading " + recording.name())) {
      byte[] bytes =
          new Download(recording.address(), System.getenv(), maxBytes, patience).fetch(progress);
      if (!sha256(bytes).equals(recording.sha256())) {
        throw new IOException("what came has the wrong SHA-256, as a network's login page would");
      }
      return bytes;
    } catch (IOException e) {
      throw new TextureLabException(
          "Cannot download the recording \""
              + recording.name()
              + "\": "
              + e.getMessage()
              + ". Use the built-in Examples."
              + recording.standIn()
              + "(), which needs no network, or save "
              + recording.address()
              + " as "
              + file
              + " yourself.",
          e);
    }
  }

  private static void store(Path file, byte[] bytes) {
    try {
      AtomicFile.cache(file, bytes);
    } catch (TextureLabException e) {
      throw e instanceof CancelledException
          ? e
          : new TextureLabException(
              e.getMessage() + " Set TEXTURELAB_CACHE to a folder that you can write to.", e);
    }
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
