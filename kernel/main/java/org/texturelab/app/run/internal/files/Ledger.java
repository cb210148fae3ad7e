package org.texturelab.app.run.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Progress;
import org.texturelab.runtime.TextureLabException;

/**
 * While open, records each file that the library reads or writes. In a rehearsal it also sends the
 * writes to a temporary folder, so that no file of the user's changes.
 */
public final class Ledger implements Host, AutoCloseable {
  private final FileNames names;
  private final boolean rehearsal;
  private final Host outer = Host.current();
  private final Map<Path, String> seen = new HashMap<>();
  private final Map<String, String> read = new TreeMap<>();
  private final Map<String, String> written = new TreeMap<>();
  private final Map<Path, Path> standIns = new HashMap<>();
  private Optional<String> ffmpeg = Optional.empty();

  private Ledger(FileNames names, boolean rehearsal) {
    this.names = names;
    this.rehearsal = rehearsal;
  }

  public static Ledger open(FileNames names, boolean rehearsal) {
    var ledger = new Ledger(names, rehearsal);
    Host.install(ledger);
    return ledger;
  }

  /** The SHA-256 of each file when it was first read, by name. */
  public synchronized Map<String, String> read() {
    return new TreeMap<>(read);
  }

  /** The SHA-256 of each file when it was last written, by name. */
  public synchronized Map<String, String> written() {
    return new TreeMap<>(written);
  }

  /** The version of ffmpeg, if it decoded a file. */
  public synchronized Optional<String> ffmpeg() {
    return ffmpeg;
  }

  /** Every file that was read or written. */
  public synchronized Set<Path> files() {
    return Set.copyOf(seen.keySet());
  }

  @Override
  public void note(String message) {
    outer.note(message);
  }

  @Override
  public void progress(Progress.State state) {
    outer.progress(state);
  }

  @Override
  public synchronized void fileRead(Path path) {
    Sha256.of(path).ifPresent(digest -> read.putIfAbsent(name(path), digest));
  }

  @Override
  public synchronized void ffmpegUsed(String version) {
    ffmpeg = Optional.of(version);
  }

  @Override
  public synchronized void fileWritten(Path path) {
    Sha256.of(path).ifPresent(digest -> written.put(name(path), digest));
  }

  @Override
  public synchronized Path destination(Path path) {
    if (!rehearsal || standIns.containsValue(path)) {
      return path;
    }
    Path standIn = standIns.computeIfAbsent(key(path), Ledger::temporary);
    seen.put(key(standIn), name(path));
    return standIn;
  }

  @Override
  public synchronized Path source(Path path) {
    return standIns.getOrDefault(key(path), path);
  }

  @Override
  public synchronized void close() {
    Host.install(outer);
    for (Path standIn : standIns.values()) {
      try {
        Files.deleteIfExists(standIn);
        Files.deleteIfExists(Objects.requireNonNull(standIn.getParent()));
      } catch (IOException e) {
        outer.note("Cannot remove the temporary file " + standIn + ".");
      }
    }
  }

  // Files from elsewhere can share a name, and are then numbered.
  private String name(Path path) {
    String name = seen.get(key(path));
    if (name == null) {
      name = names.name(path);
      for (int count = 2; seen.containsValue(name); count++) {
        name = names.name(path) + " (" + count + ")";
      }
      seen.put(key(path), name);
    }
    return name;
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }

  // The file keeps its name, since a sound is named after its file.
  private static Path temporary(Path file) {
    try {
      return Files.createTempDirectory("texturelab-").resolve(String.valueOf(file.getFileName()));
    } catch (IOException e) {
      throw new TextureLabException(
          "Cannot make a temporary folder for the check: " + e.getMessage() + ".", e);
    }
  }
}
