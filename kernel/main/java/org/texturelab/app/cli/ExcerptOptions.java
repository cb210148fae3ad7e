package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.cli.internal.report.Json;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import picocli.CommandLine.Option;

/** The options that choose a part of each recording. */
final class ExcerptOptions {
  @Option(
      names = "--from",
      paramLabel = "S",
      description = "Start this many seconds into IN (default: 0).")
  @Nullable Double from;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Use this many seconds of IN (default: to its end).")
  @Nullable Double duration;

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "Use one channel of IN, counted from 0 (default: their mean).")
  @Nullable Integer channel;

  /** These options, if a recording could satisfy them. */
  ExcerptOptions checked() {
    if (from != null && !(from >= 0 && Double.isFinite(from))) {
      throw new TextureLabException("--from must be 0 or more seconds, but is " + from + ".");
    }
    if (duration != null) {
      Require.positive("--duration", duration);
    }
    if (channel != null && channel < 0) {
      throw new TextureLabException("--channel counts from 0, but is " + channel + ".");
    }
    return this;
  }

  boolean given() {
    return from != null || duration != null || channel != null;
  }

  /** Loads the part under the name that the user typed, so that messages use it too. */
  Sound load(Path file) {
    Sound sound = Sound.load(file, start(), seconds()).named(file.toString());
    return channel == null ? sound : sound.channel(channel);
  }

  /** The same part as a stream, which never holds the whole of it. */
  SoundStream stream(Path file) {
    OptionalInt chosen = channel == null ? OptionalInt.empty() : OptionalInt.of(channel);
    return SoundStream.open(file, file.toString(), start(), seconds(), chosen);
  }

  private double start() {
    return from == null ? 0 : from;
  }

  private double seconds() {
    return duration == null ? Double.POSITIVE_INFINITY : duration;
  }

  /** Adds the options that were given to a report. */
  void describe(JsonObject report) {
    if (from != null) {
      report.addProperty("from", Json.number(from));
    }
    if (duration != null) {
      report.addProperty("duration", Json.number(duration));
    }
    if (channel != null) {
      report.addProperty("channel", channel);
    }
  }
}
