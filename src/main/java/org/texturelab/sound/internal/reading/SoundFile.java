package org.texturelab.sound.internal.reading;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.internal.input.Decoded;
import org.texturelab.sound.internal.input.Depth;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Extra;
import org.texturelab.sound.internal.input.ForeignFormat;
import org.texturelab.sound.internal.input.Input;

/** Opens a sound file, and picks its reader by what it holds, whatever its name. */
public final class SoundFile {
  private record Signature(int position, String letters, String format) {}

  private static final List<Signature> UNSUPPORTED =
      List.of(
          new Signature(4, "ftyp", "M4A or MP4"),
          new Signature(0, "\u001aE\u00df\u00a3", "WebM or Matroska"),
          new Signature(0, "0&\u00b2u", "WMA"),
          new Signature(0, "\u00ff\u00f1", "AAC"),
          new Signature(0, "\u00ff\u00f9", "AAC"),
          new Signature(0, "\u00ff\u00fd", "MP2"),
          new Signature(0, "\u00ff\u00fc", "MP2"),
          new Signature(0, "\u00ff\u00f5", "MP2"),
          new Signature(0, "\u00ff\u00f4", "MP2"),
          new Signature(4, "moov", "QuickTime"),
          new Signature(4, "mdat", "QuickTime"),
          new Signature(4, "wide", "QuickTime"),
          new Signature(0, "FLV\u0001", "Flash video"),
          new Signature(0, "\0\0\u0001\u00ba", "MPEG video"),
          new Signature(0, "caff", "CAF"),
          new Signature(0, "#!AMR", "AMR"),
          new Signature(0, ".snd", "Sun AU"),
          new Signature(0, "wvpk", "WavPack"),
          new Signature(8, "AVI ", "AVI"));

  /** Most need ffmpeg. Without it, they are better listed as failures than passed over. */
  private static final Set<String> ENDINGS =
      Set.of(
          "wav", "wave", "bwf", "rf64", "w64", "aif", "aiff", "aifc", "flac", "ogg", "oga", "mp3",
          "m4a", "aac", "opus", "wma", "caf", "au", "amr", "m4b", "m4r", "mp2", "mka", "weba",
          "spx", "ac3", "wv", "ape", "snd", "webm", "mp4", "m4v", "mov", "mkv", "avi", "3gp",
          "3gpp", "3g2", "ogv", "wmv", "flv", "mpg", "mpeg", "mts", "m2ts");

  private SoundFile() {}

  /** Whether a file in a folder is worth trying. */
  public static boolean hasSoundEnding(Path file) {
    return ENDINGS.contains(UserFiles.extension(file));
  }

  /** The part of a file from a start, for a duration, in seconds. Infinity means to the end. */
  public static Decoded read(Path path, double start, double duration) {
    return read(path, new Excerpt.Span(start, duration), Host.current()::note);
  }

  /** What a file has besides its samples. */
  public record Form(Depth depth, int speakers, List<Extra> extras) {}

  public static Form form(Path path) {
    try (var file = FileChannel.open(path)) {
      var input = new Input(path, file);
      guarded(input, () -> decodeAny(input, path, new Excerpt.Span(0, 1)).toDecoded(""));
      return new Form(input.depth, input.speakers, input.extras.get());
    } catch (IOException e) {
      throw UserFiles.cannotRead(path, e);
    }
  }

  /** Hands over the same part in pieces, of which the last may be empty. */
  public static void stream(
      Path path, double start, double duration, Consumer<Decoded> pieces, Consumer<String> notes) {
    Consumer<Decoded> sink =
        piece -> {
          try {
            pieces.accept(piece);
          } catch (RuntimeException | OutOfMemoryError e) {
            throw new SinkFailure(e);
          }
        };
    try {
      pieces.accept(read(path, new Excerpt.Span(start, duration, Optional.of(sink)), notes));
    } catch (SinkFailure e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw (Error) Objects.requireNonNull(e.getCause());
    }
  }

  /** Carries a failure of whoever takes the pieces past the handlers that would blame the file. */
  private static final class SinkFailure extends TextureLabException {
    private static final long serialVersionUID = 1;

    SinkFailure(Throwable cause) {
      super("A piece of sound could not be used.", cause);
    }
  }

  private static Decoded read(Path path, Excerpt.Span span, Consumer<String> notes) {
    UserFiles.requireFile(path);
    if (!Files.isRegularFile(path)) {
      throw UserFiles.cannotRead(path, "it is a pipe or a device. Save the sound to a file first");
    }
    try (var file = FileChannel.open(path)) {
      var input = new Input(path, file);
      Decoded sound =
          guarded(input, () -> decodeAny(input, path, span).toDecoded(UserFiles.stem(path)));
      Host.current().fileRead(path); // first, so that the host knows the name in the notes
      input.notes().forEach(notes);
      return sound;
    } catch (IOException e) {
      throw UserFiles.cannotRead(path, e);
    }
  }

  /** The decoding libraries meet damage with whatever exception their arrays throw. */
  static Decoded guarded(Input input, Supplier<Decoded> reading) {
    try {
      return reading.get();
    } catch (RuntimeException e) {
      rethrowIfOurs(e);
      TextureLabException failure = input.damaged("its sound cannot be decoded");
      failure.initCause(e);
      throw failure;
    } catch (OutOfMemoryError e) {
      throw Excerpt.tooLong(input, "the memory that Java has left");
    }
  }

  /** Lets a refusal or a cancellation pass through a handler meant for a decoder's failures. */
  static void rethrowIfOurs(Exception failure) {
    if (failure instanceof TextureLabException ours) {
      throw ours;
    }
  }

  /** A reader finds a format foreign in its header, before it has handed over any sound. */
  private static Excerpt decodeAny(Input input, Path path, Excerpt.Span span) {
    try {
      return decode(input, span);
    } catch (ForeignFormat format) {
      try {
        return FfmpegReader.read(input, path, span, format);
      } catch (IOException e) {
        throw UserFiles.cannotRead(path, e);
      }
    }
  }

  static Excerpt decode(Input input, Excerpt.Span span) {
    if (input.size() == 0) {
      throw input.refusal("it is empty");
    }
    if (input.size() > Limits.MAX_SOUND_FILE_BYTES) {
      throw input.refusal(
          "it passes the limit of "
              + (Limits.MAX_SOUND_FILE_BYTES >> 30)
              + " GiB for a file. Split it first");
    }
    long start = input.afterTags(0);
    return switch (input.text(start, 4)) {
      case "RIFF", "RIFX", "RF64", "BW64" ->
          input.has(start + 8, "WAVE")
              ? WavReader.read(input, start, span)
              : other(input, start, span);
      case "riff" -> WavReader.read(input, start, span);
      case "FORM" -> AiffReader.read(input, start, span);
      case "fLaC" -> FlacReader.read(input, start, span);
      case "OggS" -> OggReader.read(input, start, span);
      default -> other(input, start, span);
    };
  }

  /** MP3 has no signature, so it is tried last. */
  private static Excerpt other(Input input, long start, Excerpt.Span span) {
    for (Signature signature : UNSUPPORTED) {
      if (input.has(start + signature.position, signature.letters)) {
        throw input.unsupported(signature.format);
      }
    }
    if (isTransportStream(input, start, 188) || isTransportStream(input, start + 4, 192)) {
      throw input.unsupported("an MPEG transport stream");
    }
    return Mp3Reader.read(input, start, input.size(), span);
  }

  /** Its packets each begin with G. They may hold MP3 frames, which must not be read as a file. */
  private static boolean isTransportStream(Input input, long start, int packetBytes) {
    return IntStream.range(0, 5).allMatch(i -> input.has(start + (long) i * packetBytes, "G"));
  }
}
