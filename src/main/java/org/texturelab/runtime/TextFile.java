package org.texturelab.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;

/**
 * Text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, and with any line
 * ends. A legacy code page cannot be told from the bytes, so {@link #read} refuses it.
 *
 * @hidden internal
 */
public final class TextFile {
  private static final String MARK = "\uFEFF";
  private static final int OPENING_BYTES = 4096;

  private TextFile() {}

  /** The text of a UTF-8 resource that ships beside a class. */
  public static String bundled(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a file of at most this many MiB, with no mark and with "\n" for each line end. */
  public static String read(Path file, int maxMebibytes) {
    return decode(file, bytes(file, maxMebibytes));
  }

  /**
   * As {@link #read}, but what is not Unicode is taken for Windows-1252, in which spreadsheets save
   * CSV in western countries. The caller is told when that guess was made.
   */
  public static String readFromSpreadsheet(Path file, int maxMebibytes, Runnable guessed) {
    byte[] bytes = bytes(file, maxMebibytes);
    try {
      return decode(file, bytes);
    } catch (TextureLabException e) {
      if (!encoding(bytes).equals(StandardCharsets.UTF_8)
          || new String(bytes, StandardCharsets.UTF_8).startsWith(MARK)) {
        throw e;
      }
      guessed.run();
      return withPlainLineEnds(new String(bytes, Charset.forName("windows-1252")));
    }
  }

  private static byte[] bytes(Path file, int maxMebibytes) {
    UserFiles.requireFile(file);
    int limit = maxMebibytes << 20;
    try (var in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit + 1); // a pipe has no size
        if (bytes.length <= limit) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw UserFiles.cannotRead(file, e);
    }
    throw UserFiles.cannotRead(
        file, "it is larger than the limit of " + maxMebibytes + " MiB for a file of its kind");
  }

  /** The first few lines of any file, as far as they are text. */
  static String opening(Path file) throws IOException {
    try (var in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(OPENING_BYTES);
      return withoutMark(new String(bytes, encoding(bytes)));
    }
  }

  private static String decode(Path file, byte[] bytes) {
    Charset encoding = encoding(bytes);
    var input = ByteBuffer.wrap(bytes);
    try {
      String text = encoding.newDecoder().decode(input).toString();
      return withPlainLineEnds(withoutMark(text));
    } catch (CharacterCodingException e) {
      String before = new String(bytes, 0, input.position(), encoding);
      long line = 1 + before.chars().filter(c -> c == '\n').count();
      throw UserFiles.cannotRead(
          file, "it is not " + encoding + " text, from line " + line + " on. Save it as UTF-8");
    }
  }

  /** Without a mark, the zero bytes of a first character in ASCII give a wide encoding away. */
  private static Charset encoding(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("0000feff|000000..")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("fffe0000|..000000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("(feff|00..).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  private static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String withoutMark(String text) {
    return text.startsWith(MARK) ? text.substring(1) : text;
  }
}
