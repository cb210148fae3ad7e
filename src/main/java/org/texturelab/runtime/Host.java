package org.texturelab.runtime;

import java.nio.file.Path;

/**
 * Whoever runs the library: a kernel, the command line, or a plain program. By default notes go to
 * standard error and everything else is ignored.
 */
public interface Host {
  /** Tells the user something that they should know, but that is no error. */
  default void note(String message) {
    System.err.println("Note: " + message);
  }

  /** Shows how far a task has come. Called at most ten times a second, and once when it ends. */
  default void progress(Progress.State state) {}

  /** Records that a file was read. */
  default void fileRead(Path path) {}

  /**
   * Records that this version of ffmpeg decoded a file.
   *
   * @hidden internal
   */
  default void ffmpegUsed(String version) {}

  /** Records that a file was written whole. */
  default void fileWritten(Path path) {}

  /** Where the bytes meant for a file go. A host that must change no file names a stand-in. */
  default Path destination(Path path) {
    return path;
  }

  /** Where a file's bytes are: in its stand-in, once {@link #destination} has named one. */
  default Path source(Path path) {
    return path;
  }

  /** The folder that relative file names start from. */
  default Path workingDirectory() {
    return Path.of("");
  }

  /**
   * How many threads work may use: by default one a processor, up to the 8 that 32 unequal bands
   * keep busy.
   */
  default int threads() {
    return Math.min(8, Runtime.getRuntime().availableProcessors());
  }

  /** The host in charge. There is one for the whole process. */
  static Host current() {
    return CurrentHost.get();
  }

  /** Puts a host in charge, and returns the one that it replaces. */
  static Host install(Host host) {
    return CurrentHost.replace(host);
  }
}
