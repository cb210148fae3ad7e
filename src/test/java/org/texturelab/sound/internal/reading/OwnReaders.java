package org.texturelab.sound.internal.reading;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.texturelab.sound.internal.input.Decoded;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.Input;

/** Reads a sound file as {@link SoundFile} does, but never through ffmpeg. */
public final class OwnReaders {
  private OwnReaders() {}

  public static Decoded read(Path path, double start, double duration) throws IOException {
    try (var file = FileChannel.open(path)) {
      var input = new Input(path, file);
      var span = new Excerpt.Span(start, duration);
      return SoundFile.guarded(input, () -> SoundFile.decode(input, span).toDecoded("sound"));
    }
  }
}
