package org.texturelab.app.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
      split = ",",
      description = "Use one channel of IN, counted from 0, or two such as 0,2 (default: all).")
  List<Integer> channels = new ArrayList<>();

  /** These options, if a recording could satisfy them. */
  ExcerptOptions checked() {
    if (from != null && !(from >= 0 && Double.isFinite(from))) {
      throw new TextureLabException("--from must be 0 or more seconds, but is " + from + ".");
    }
    if (duration != null) {
      Require.positive("--duration", duration);
    }
    for (int channel : channels) {
      if (channel < 0) {
        throw new TextureLabException("--channel counts from 0, but is " + channel + ".");
      }
    }
    if (channels.size() > 2) {
      throw new TextureLabException(
          "--channel takes one channel or two, but has " + channels.size() + ".");
    }
    return this;
  }

  boolean given() {
    return from != null || duration != null || !channels.isEmpty();
  }

  /** Loads the part under the name that the user typed, so that messages use it too. */
  Sound load(Path file) {
    Sound sound = Sound.load(file, start(), seconds()).named(file.toString());
    if (channels.size() < 2) {
      return channels.isEmpty() ? sound : sound.channel(channels.get(0));
    }
    return Sound.of(
            channels.stream().map(index -> sound.channel(index).samples()).toArray(double[][]::new),
            sound.sampleRate())
        .named(sound.name());
  }

  /** The same part as a stream, which never holds the whole of it. */
  SoundStream stream(Path file) {
    return SoundStream.open(file, file.toString(), start(), seconds(), channels);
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
    if (channels.size() == 1) {
      report.addProperty("channel", channels.get(0));
    } else if (!channels.isEmpty()) {
      report.addProperty("channel", channels.get(0) + "," + channels.get(1));
    }
  }
}
