package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texturelab.dsp.Vectors;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

/** Every format against other programs' reading of it. */
class FormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.wav,1,-c:a pcm_u8 -ar 8000",
    "a.wav,6,-c:a pcm_s24le -ar 192000",
    "a.wav,2,-c:a pcm_s32le -rf64 always",
    "a.wav,2,-c:a pcm_f32le -write_bext 1",
    "a.wav,1,-c:a pcm_f64le",
    "a.wav,2,-c:a pcm_mulaw",
    "a.wav,1,-c:a pcm_alaw",
    "a.w64,3,-c:a pcm_s24le",
    "a.aiff,1,-c:a pcm_s8",
    "a.aiff,3,-c:a pcm_s24be -ar 44100",
    "a.aiff,2,-c:a pcm_s16le",
    "a.aiff,2,-c:a pcm_f32be",
    "a.aiff,1,-c:a pcm_mulaw",
    "a.flac,1,-ar 8000",
    "a.flac,6,-ar 48000",
    "a.flac,2,-sample_fmt s32 -ar 192000 -compression_level 12"
  })
  void exactFormatsGiveFfmpegsSamples(String name, int channels, String options)
      throws IOException {
    Path file = Programs.convert(Programs.source(folder, channels, 1), name, options);
    Sound sound = loadedWithoutNotes(file);
    assertThat(sound.channelCount()).isEqualTo(channels);
    assertThat(sound.seconds()).isEqualTo(1);
    assertThat(Programs.interleaved(sound)).isEqualTo(Programs.decoded(file));
    assertThat(Sound.load(file, 0.7, 0.2)).isEqualTo(sound.excerpt(0.7, 0.2));
  }

  /** 80 dB is a regression bound. */
  @ParameterizedTest
  @CsvSource({
    "a.mp3,1,-ar 8000",
    "a.mp3,2,-ar 24000 -b:a 8k",
    "a.mp3,2,-ar 44100 -q:a 2",
    "a.mp3,2,-ar 48000 -b:a 320k",
    "a.mp3,1,-ar 32000 -write_xing 0 -id3v2_version 0",
    "a.wav,2,-ar 22050 -c:a mp3",
    "a.ogg,1,-ar 8000",
    "a.ogg,2,-ar 44100",
    "a.ogg,1,-ar 192000",
    "a.ogg,6,-ar 48000"
  })
  void lossyFormatsAgreeWithFfmpegWithoutAligning(String name, int channels, String options)
      throws IOException {
    Path file = Programs.convert(Programs.source(folder, channels, 5), name, options);
    Sound sound = loadedWithoutNotes(file);
    double[] expected = Programs.decoded(file);
    assertThat(Programs.interleaved(sound)).hasSameSizeAs(expected);
    assertThat(Signals.snr(expected, Programs.interleaved(sound))).isGreaterThan(80);
    assertThat(Sound.load(file, 4.3, 0.5).minus(sound.excerpt(4.3, 0.5)).peak()).isLessThan(1e-6);
  }

  /** 40 dB is a regression bound. */
  @ParameterizedTest
  @CsvSource({"adpcm_ms,1", "adpcm_ms,2", "adpcm_ima_wav,1", "adpcm_ima_wav,2"})
  void adpcmAgreesWithFfmpeg(String codec, int channels) throws IOException {
    Path file = Programs.convert(Programs.source(folder, channels, 1), "a.wav", "-c:a " + codec);
    Sound sound = loadedWithoutNotes(file);
    double[] samples = Programs.interleaved(sound);
    assertThat(sound.seconds()).isBetween(1.0, 1.11);
    // ffmpeg rounds its steps in a way of its own.
    assertThat(Signals.snr(Arrays.copyOf(Programs.decoded(file), samples.length), samples))
        .isGreaterThan(40);
    assertThat(Sound.load(file, 0.7, 0.2)).isEqualTo(sound.excerpt(0.7, 0.2));
  }

  @Test
  void theReferenceFilesGiveSoundfilesSamples() throws IOException {
    List<Path> files;
    try (var listing = Files.list(Outside.shared("recordings/formats"))) {
      files = listing.sorted().toList();
    }
    String script =
        "import soundfile, sys\nfor n, f in enumerate(sys.argv[2:]): soundfile.read(f)[0].astype('<f8').tofile(f'{sys.argv[1]}/{n}')";
    var command =
        new ArrayList<>(List.of(Programs.pythonWithSoundfile(), "-c", script, folder.toString()));
    files.forEach(file -> command.add(file.toString()));
    Programs.run(command);
    assertThat(files).isNotEmpty();
    for (int n = 0; n < files.size(); n++) {
      Path file = files.get(n);
      double[] difference = Programs.interleaved(Sound.load(file));
      double[] expected = Programs.doubles(folder.resolve("" + n));
      assertThat(difference.length).as("%s", file).isEqualTo(expected.length);
      Vectors.addScaled(difference, -1, expected);
      assertThat(Vectors.peak(difference))
          .as("%s", file)
          .isLessThanOrEqualTo(file.toString().endsWith(".ogg") ? 1e-6 : 0);
    }
  }

  @Test
  void aRecordingInEachLosslessFormIsTheSameSound() throws IOException {
    Path source = Files.copy(Outside.texture("rain"), folder.resolve("rain.wav"));
    Sound original = Sound.load(source);
    for (String form :
        List.of(
            "a.flac",
            "a.aiff",
            "a.aifc",
            "a.w64",
            "a.wav -b 24",
            "a.wav -B",
            "a.wav -e float",
            "a.flac -b 24")) {
      List<String> words = List.of(form.split(" "));
      Path file = folder.resolve(words.get(0));
      var command = new ArrayList<>(List.of(Outside.program("sox").toString(), source.toString()));
      command.addAll(words.subList(1, words.size()));
      command.add(file.toString());
      Programs.run(command);
      assertThat(loadedWithoutNotes(file)).as(form).isEqualTo(original);
    }
  }

  @Test
  void chainedOggStreamsFollowEachOther() throws IOException {
    Path file = Programs.convert(Programs.source(folder, 1, 0.5), "a.ogg", "");
    Sound once = Sound.load(file);
    Files.write(file, Files.readAllBytes(file), java.nio.file.StandardOpenOption.APPEND);
    assertThat(once.seconds()).isEqualTo(0.5);
    assertThat(loadedWithoutNotes(file).excerpt(0.5, 0.5)).isEqualTo(once);
  }

  private static Sound loadedWithoutNotes(Path file) {
    try (var host = new RecordingHost()) {
      Sound sound = Sound.load(file);
      assertThat(host.notes).isEmpty();
      return sound;
    }
  }
}
