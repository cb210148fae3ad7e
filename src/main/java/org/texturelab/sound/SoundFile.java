package org.texturelab.sound;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Opens a sound file, and picks its reader by what it holds, whatever its name. */
final class SoundFile {
  private record Mark(int position, String letters, String format) {}

  private static final List<Mark> FOREIGN =
      List.of(
          new Mark(4, "ftyp", "M4A or MP4"),
          new Mark(0, "\u001aE\u00df\u00a3", "WebM or Matroska"),
          new Mark(0, "0&\u00b2u", "WMA"),
          new Mark(0, "\u00ff\u00f1", "AAC"),
          new Mark(0, "\u00ff\u00f9", "AAC"),
          new Mark(0, "\u00ff\u00fd", "MP2"),
          new Mark(0, "caff", "CAF"),
          new Mark(0, "#!AMR", "AMR"),
          new Mark(0, ".snd", "Sun AU"),
          new Mark(0, "wvpk", "WavPack"),
          new Mark(8, "AVI ", "AVI"));

  private SoundFile() {}

  static Sound read(Path path, Excerpt.Span span) {
    return read(path, span, Host.current()::note);
  }

  /** Hands over the whole file in pieces, of which the last may be empty. */
  static void stream(Path path, Consumer<Sound> pieces, Consumer<String> notes) {
    pieces.accept(
        read(path, new Excerpt.Span(0, Double.POSITIVE_INFINITY, Optional.of(pieces)), notes));
  }

  private static Sound read(Path path, Excerpt.Span span, Consumer<String> notes) {
    UserFiles.requireFile(path);
    if (!Files.isRegularFile(path)) {
      throw UserFiles.cannotRead(path, "it is a pipe or a device. Save the sound to a file first");
    }
    try (var file = FileChannel.open(path)) {
      var input = new Input(path, file);
      Sound sound = guarded(input, () -> decode(input, span).toSound(UserFiles.stem(path)));
      input.notes().forEach(notes);
      Host.current().fileRead(path);
      return sound;
    } catch (IOException e) {
      throw UserFiles.cannotRead(path, e);
    }
  }

  /** The decoding libraries meet damage with whatever exception their arrays throw. */
  private static Sound guarded(Input input, Supplier<Sound> reading) {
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

  private static Excerpt decode(Input input, Excerpt.Span span) {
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
    for (Mark mark : FOREIGN) {
      if (input.has(start + mark.position, mark.letters)) {
        throw input.unsupported(mark.format);
      }
    }
    return Mp3Reader.read(input, start, input.size(), span);
  }
}
