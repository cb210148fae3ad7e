package org.texturelab.sound.internal.reading;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.internal.input.Excerpt;
import org.texturelab.sound.internal.input.ForeignFormat;
import org.texturelab.sound.internal.input.Input;

/** Reads the first sound track of a file through ffmpeg, at its own rate and with its channels. */
final class FfmpegReader {
  /**
   * ffmpeg's names for formats that hold their own sound. Playlists, concat scripts and the like
   * name other files, so they are left out, and ffmpeg refuses them before it follows any name.
   */
  private static final String CONTAINERS =
      "mov,matroska,avi,asf,flv,mpeg,mpegts,mxf,nut,rm,dv,wtv,caf,au,aac,loas,ac3,eac3,dts,dtshd,"
          + "truehd,mlp,amr,ape,wv,tta,tak,shn,mpc,mpc8,dsf,iff,voc,sox,ircam,nistsphere,oma,qcp,"
          + "dss,gsm,xwma,avr,pvf,mmf,wve";

  /** Formats that have a reader here. ffmpeg gets them only when that reader finds no damage. */
  private static final String OUR_CONTAINERS = "wav,w64,aiff,flac,ogg,mp3";

  private static final int AU_HEADER_BYTES = 24;
  private static final int BLOCK_SAMPLES = 1 << 16;
  private static final double LONGEST_SECONDS = 1e9;

  private static @Nullable String version;

  private FfmpegReader() {}

  static Excerpt read(Input input, Path path, Excerpt.Span span, ForeignFormat format)
      throws IOException {
    try (var ffmpeg = start(arguments(path, span, format), format)) {
      ByteBuffer header = ffmpeg.read(AU_HEADER_BYTES);
      if (header.limit() < AU_HEADER_BYTES) {
        throw failure(input, format, ffmpeg.complaints());
      }
      ffmpeg.read(header.getInt(4) - AU_HEADER_BYTES);
      var excerpt = new Excerpt(input, span, header.getInt(16), header.getInt(20));
      copy(ffmpeg, excerpt);
      String complaints = ffmpeg.complaints();
      if (!ffmpeg.succeeded() || excerpt.position() == 0) {
        throw failure(input, format, complaints);
      }
      if (ffmpeg.filledHoles()) {
        input.note("has holes in its timestamps, which were filled with silence to keep its time");
      }
      if (!complaints.isBlank()) {
        input.noteDamage();
      }
      Host.current().ffmpegUsed(version());
      return excerpt;
    }
  }

  private static Ffmpeg start(List<String> arguments, ForeignFormat format) {
    try {
      return new Ffmpeg(arguments);
    } catch (IOException notInstalled) {
      format.addSuppressed(notInstalled);
      throw format;
    }
  }

  /** An excerpt is decoded from the start, since seeking would not give the same samples. */
  private static List<String> arguments(Path path, Excerpt.Span span, ForeignFormat format) {
    var words =
        new ArrayList<>(
            List.of("-nostdin", "-nostats", "-v", "level+verbose", "-protocol_whitelist", "file"));
    words.add("-format_whitelist");
    words.add(format.known ? CONTAINERS + "," + OUR_CONTAINERS : CONTAINERS);
    // With its protocol before it, no name is taken for an option or an address.
    words.addAll(List.of("-i", "file:" + path.toAbsolutePath(), "-map", "0:a:0"));
    // A hole in the timestamps becomes silence. Where they run back, no sample is dropped.
    words.addAll(
        List.of(
            "-af", "asetpts=max(PTS-STARTPTS\\,N/SR/TB),aresample=async=1:min_hard_comp=0.015"));
    double end = span.start() + span.duration();
    if (end < LONGEST_SECONDS) {
      words.addAll(List.of("-t", Long.toString((long) end + 2)));
    }
    words.addAll(List.of("-map_metadata", "-1", "-c:a", "pcm_f64be", "-f", "au", "pipe:1"));
    return words;
  }

  private static void copy(Ffmpeg ffmpeg, Excerpt excerpt) throws IOException {
    int channels = excerpt.channelCount();
    int frameBytes = channels * Double.BYTES;
    int wanted = Math.max(1, BLOCK_SAMPLES / channels);
    int frames;
    do {
      ByteBuffer bytes = ffmpeg.read(wanted * frameBytes);
      frames = bytes.limit() / frameBytes;
      excerpt.add(
          frames, (channel, frame) -> bytes.getDouble(frame * frameBytes + channel * Double.BYTES));
    } while (frames == wanted);
  }

  private static TextureLabException failure(Input input, ForeignFormat format, String complaints) {
    if (complaints.contains("matches no streams")) {
      return input.refusal("it has no sound track");
    }
    if (!format.known) {
      return input.refusal(
          "it is " + format.description + ". Nor does ffmpeg find sound in the file itself");
    }
    String first = complaints.lines().findFirst().orElse("no sound");
    // The prefix holds an address in memory, which differs from run to run.
    String reason =
        first.replaceAll("\\[[^]]* @ [^]]*] ", "").replaceAll("\\p{Cntrl}", "?").strip();
    return input.refusal(
        "it is "
            + format.description
            + ", and ffmpeg cannot decode it ("
            + reason
            + "). It may be damaged, or need a newer ffmpeg");
  }

  private static synchronized String version() throws IOException {
    if (version == null) {
      try (var ffmpeg = new Ffmpeg(List.of("-version"))) {
        String banner = StandardCharsets.UTF_8.decode(ffmpeg.read(200)).toString();
        String[] words = banner.split("\\s+", 4); // "ffmpeg version 7.1 Copyright"
        version = words.length > 2 ? words[2] : "unknown";
      }
    }
    return version;
  }
}
