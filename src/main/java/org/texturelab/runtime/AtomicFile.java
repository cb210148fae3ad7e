package org.texturelab.runtime;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Writes a file whole or not at all: the bytes go to a neighbour, which then takes its place.
 *
 * @hidden internal
 */
public final class AtomicFile {
  /** The bytes of a file, written on request. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final AtomicLong DRAFTS = new AtomicLong();

  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void write(Path path, String text) {
    write(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes the content, making folders as needed. On failure an older file is left as it was. */
  public static void write(Path file, Content content) {
    Path path = Host.current().destination(file);
    store(path, content);
    Host.current().fileWritten(path);
  }

  /** Writes a file that is no result of the user's work, so the host neither moves nor lists it. */
  public static void cache(Path file, byte[] bytes) {
    store(file, out -> out.write(bytes));
  }

  private static void store(Path path, Content content) {
    if (Files.isDirectory(path)) {
      throw new TextureLabException("Cannot write " + path + ": it is a folder. Name a file.");
    }
    try {
      if (!Files.exists(path)) {
        replace(path.toAbsolutePath(), content);
      } else if (Files.isRegularFile(path)) {
        requireWritable(path);
        replace(path.toRealPath(), content); // through a link, which stays a link
      } else {
        try (var out = new BufferedOutputStream(Files.newOutputStream(path))) {
          content.writeTo(out); // a pipe or a device must not be replaced
        }
      }
    } catch (IOException e) {
      CancelledException.throwIfInterrupted(); // an interrupt closes the channel
      throw new TextureLabException("Cannot write " + path + ": " + UserFiles.reason(e) + ".", e);
    }
  }

  /** A rename needs only the folder's permission, so it would replace a protected file. */
  private static void requireWritable(Path file) throws IOException {
    var posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (!Files.isWritable(file)
        || (posix != null
            && !PosixFilePermissions.toString(posix.readAttributes().permissions())
                .contains("w"))) {
      throw new TextureLabException(
          "Cannot write " + file + ": it is write-protected. Choose another name.");
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft =
        folder.resolve(
            ".texturelab-"
                + ProcessHandle.current().pid()
                + "-"
                + DRAFTS.incrementAndGet()
                + ".tmp");
    try {
      try (var channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        var out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      keepPermissions(target, draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    if (Files.exists(old)
        && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
    }
  }
}
