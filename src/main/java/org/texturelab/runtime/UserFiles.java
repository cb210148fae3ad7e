package org.texturelab.runtime;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.texturelab.runtime.internal.text.MissingFile;

/**
 * Files as users name them, and failures as users understand them.
 *
 * @hidden internal
 */
public final class UserFiles {
  private UserFiles() {}

  /** The path that a typed name means: {@code ~} is home, and the host says where "here" is. */
  public static Path resolve(String name) {
    try {
      if (name.equals("~") || name.startsWith("~/") || name.startsWith("~\\")) {
        return Path.of(System.getProperty("user.home"), name.substring(1));
      }
      return resolve(Path.of(name));
    } catch (InvalidPathException e) {
      throw new TextureLabException(
          "\""
              + name
              + "\" cannot be a file name here ("
              + e.getReason()
              + "). "
              + MissingFile.backslashAdvice(name)
                  .orElse("If it has letters beyond ASCII, run Java under a UTF-8 locale."),
          e);
    }
  }

  /** The path, taken from the host's working directory if it is relative. */
  public static Path resolve(Path path) {
    Host host = Host.current();
    return host.source(host.workingDirectory().resolve(path));
  }

  /** The file's name without its folder or extension. */
  public static String stem(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** The file's extension in lower case and without the dot, or nothing. */
  public static String extension(Path path) {
    String name = String.valueOf(path.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** Refuses a path that is missing or is a folder. */
  public static void requireFile(Path path) {
    if (Files.isDirectory(path)) {
      throw cannotRead(path, "it is a folder. Name a file inside it");
    }
    if (!Files.exists(path)) {
      Path folder = path.toAbsolutePath().normalize().getParent();
      String advice = MissingFile.advice(path, "Check the name.");
      throw new TextureLabException(
          "Cannot read " + path + ": there is no such file in " + folder + ". " + advice);
    }
  }

  /** The error for a file whose content is at fault. */
  public static TextureLabException cannotRead(Path path, String cause) {
    return new TextureLabException("Cannot read " + path + ": " + cause + ".");
  }

  /** The error for a file that the system would not read. */
  public static TextureLabException cannotRead(Path path, IOException cause) {
    CancelledException.throwIfInterrupted(); // an interrupt closes the channel
    return new TextureLabException("Cannot read " + path + ": " + reason(cause) + ".", cause);
  }

  /**
   * Why a file could not be used, in a few words.
   *
   * @hidden internal
   */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException e) {
      return e.getFile() + " is a file, not a folder";
    }
    if (failure instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }
}
