package org.texturelab.sound.internal.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** The bytes of a sound file, at any position, and what there is to say about them. */
public final class Input {
  private static final String GET_FFMPEG =
      "To read other formats, install ffmpeg on the PATH: apt install ffmpeg, brew install ffmpeg, winget install ffmpeg or conda install -c conda-forge ffmpeg";
  private static final int WINDOW = 1 << 16;

  private final Path path;
  private final FileChannel file;
  private final long size;
  private final Set<String> notes = new LinkedHashSet<>();
  private ByteBuffer window = ByteBuffer.allocate(0);
  private long windowStart;

  /** Set by a reader that knows it. */
  public Depth depth = Depth.DECODED;

  /** WAV's mask of the speakers that the channels feed, or 0. Set by a reader that knows it. */
  public int speakers;

  /** Finds what the file holds besides its sound. Set by a reader that can. */
  public Supplier<List<Extra>> extras = () -> List.of(Extra.unreadable("any tags or markers"));

  public Input(Path path, FileChannel file) throws IOException {
    this.path = path;
    this.file = file;
    this.size = file.size();
  }

  public long size() {
    return size;
  }

  /** Up to {@code count} bytes, big-endian: fewer where the file ends. */
  public ByteBuffer at(long position, int count) {
    int present = (int) Math.max(0, Math.min(count, size - position));
    if (present == 0) {
      return ByteBuffer.allocate(0);
    }
    if (position < windowStart || position + present > windowStart + window.limit()) {
      fill(position, (int) Math.min(Math.max(present, WINDOW), size - position));
    }
    return window.slice((int) (position - windowStart), present);
  }

  /** Exactly {@code count} bytes of a header, big-endian. */
  public ByteBuffer header(long position, int count) {
    ByteBuffer bytes = at(position, count);
    if (bytes.limit() < count) {
      throw damaged("its header is cut short");
    }
    return bytes;
  }

  /** Up to {@code count} bytes, one letter each. */
  public String text(long position, int count) {
    return StandardCharsets.ISO_8859_1.decode(at(position, count)).toString();
  }

  public boolean has(long position, String letters) {
    return text(position, letters.length()).equals(letters);
  }

  /** A copy of up to {@code count} bytes. */
  public byte[] copy(long position, int count) {
    ByteBuffer bytes = at(position, count);
    byte[] copy = new byte[bytes.limit()];
    bytes.get(copy);
    return copy;
  }

  /** The position after any ID3v2 tags that begin here. */
  public long afterTags(long position) {
    long at = position;
    while (has(at, "ID3") && at + 10 <= size) {
      ByteBuffer tag = at(at, 10);
      int length = 0;
      for (int i = 6; i < 10; i++) {
        length = (length << 7) | (tag.get(i) & 0x7F);
      }
      boolean footer = (tag.get(5) & 0x10) != 0;
      at += length + (footer ? 20 : 10);
    }
    return at;
  }

  public TextureLabException refusal(String cause) {
    return UserFiles.cannotRead(path, cause);
  }

  public TextureLabException damaged(String sign) {
    return refusal(sign + ". It may be damaged: copy or export it again");
  }

  /** The error for a sound that is intact, but in a format with no reader here. */
  public TextureLabException unsupported(String format) {
    return new ForeignFormat(
        refusal("it is " + format + ", which TextureLab does not decode itself. " + GET_FFMPEG),
        format,
        true);
  }

  /** The error for a file in which no reader here finds its format. */
  public TextureLabException unrecognised() {
    String what = "not a WAV, AIFF, FLAC, Ogg Vorbis or MP3 file, or is damaged";
    return new ForeignFormat(refusal("it is " + what + ". " + GET_FFMPEG), what, false);
  }

  public void noteCutShort() {
    note("is cut short, and was read as far as it goes");
  }

  public void noteDamage() {
    note("is damaged in places, and some of its sound is lost");
  }

  /** Keeps a remark, once, for when the reading has succeeded. */
  public void note(String predicate) {
    notes.add(path + " " + predicate + ".");
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  private void fill(long position, int count) {
    var bytes = ByteBuffer.allocate(count); // slices of the last window stay valid
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, position + bytes.position()) < 0) {
          throw refusal("it shrank while it was being read. Try again");
        }
      }
    } catch (IOException e) {
      throw UserFiles.cannotRead(path, e);
    }
    window = bytes.flip();
    windowStart = position;
  }
}
