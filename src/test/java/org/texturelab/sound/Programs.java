package org.texturelab.sound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.texturelab.testing.Outside;
import org.texturelab.testing.Signals;

/** Runs the programs that make and check the tests' files. */
final class Programs {
  private Programs() {}

  /** A file at 20 kHz in 16 bits: bursts of noise over a tone, different in each channel. */
  static Path source(Path folder, int channels, double seconds) {
    double[][] samples = new double[channels][];
    for (int c = 0; c < channels; c++) {
      double[] noise = Signals.noise(seconds, 20_000, c).samples();
      double[] tone = Signals.sine(60 + 170 * c, 0.1, seconds, 20_000).samples();
      samples[c] = new double[noise.length];
      Arrays.setAll(samples[c], i -> tone[i] + noise[i] * (i % 7000 < 900 ? 1 : 0.1));
    }
    Path file = folder.resolve("source.wav");
    Sound.of(samples, 20_000).save(file, SampleFormat.PCM_16);
    return file;
  }

  /** Converts with ffmpeg, to a file beside the source. */
  static Path convert(Path source, String name, String options) {
    Path target = source.resolveSibling(name);
    var command =
        new ArrayList<>(
            List.of(
                Outside.program("ffmpeg").toString(),
                "-v",
                "error",
                "-y",
                "-i",
                source.toString()));
    Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()).forEach(command::add);
    command.addAll(List.of("-fflags", "+bitexact", target.toString()));
    run(command);
    return target;
  }

  /** A file's samples, interleaved, as ffmpeg decodes them. */
  static double[] decoded(Path file) throws IOException {
    return doubles(convert(file, "decoded.raw", "-f f64le"));
  }

  static double[] doubles(Path file) throws IOException {
    var values =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    return IntStream.range(0, values.limit()).mapToDouble(values::get).toArray();
  }

  static double[] interleaved(Sound sound) {
    int count = sound.channelCount();
    return IntStream.range(0, count * sound.length())
        .mapToDouble(i -> sound.channels()[i % count][i / count])
        .toArray();
  }

  /** The first Python on the PATH that has soundfile. */
  static String pythonWithSoundfile() {
    Optional<String> found =
        Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator))
            .map(folder -> Path.of(folder, "python3"))
            .filter(Files::isExecutable)
            .map(Path::toString)
            .filter(python -> failure(List.of(python, "-c", "import soundfile")).isEmpty())
            .findFirst();
    Outside.need(found.isPresent(), "Python's soundfile");
    return found.orElseThrow();
  }

  static void run(List<String> command) {
    assertThat(failure(command)).as("%s", command).isEmpty();
  }

  private static Optional<String> failure(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? Optional.empty() : Optional.of(output);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
