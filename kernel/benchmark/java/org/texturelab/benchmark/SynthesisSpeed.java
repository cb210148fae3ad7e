package org.texturelab.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.sound.Sound;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.internal.descent.EvaluationCost;
import org.texturelab.texture.Texture;

/** Analysis and synthesis of the reference recordings. */
final class SynthesisSpeed {
  private static final SynthesisOptions FIVE = SynthesisOptions.seconds(5).threads(2);

  private SynthesisSpeed() {}

  private static Texture texture(String name) {
    return Texture.of(Sound.load(Recordings.file(name)));
  }

  static void run() {
    Recordings.DENSE.forEach(name -> texture(name).synthesize(FIVE));
    Timing.header(
        "recording",
        "analysis (s)",
        "2 threads (s)",
        "1 thread (s)",
        "the whole command (s)",
        "evaluations",
        "2011 method (s)");
    List<double[]> rows = Recordings.TEXTURES.stream().map(SynthesisSpeed::measure).toList();
    double[] medians = new double[rows.get(0).length];
    Arrays.setAll(
        medians, column -> Timing.median(rows.stream().mapToDouble(row -> row[column]).toArray()));
    print("median", medians);
  }

  /** Prints a recording's row, and returns it. */
  private static double[] measure(String name) {
    Path file = Recordings.file(name);
    Sound sound = Sound.load(file);
    Texture texture = Texture.of(sound);
    var reports = new ArrayList<Convergence>();
    double[] row = {
      Timing.once(() -> Texture.of(sound)),
      Timing.once(() -> reports.add(texture.synthesize(FIVE).convergence())),
      Timing.once(() -> texture.synthesize(FIVE.threads(1))),
      Timing.command(
          Timing.HOME,
          "synth",
          file.toString(),
          "-o",
          Timing.OUTPUT.resolve("out.wav").toString(),
          "--threads",
          "2"),
      reports.get(0).evaluations(),
      Timing.once(() -> texture.synthesize(FIVE.method(SynthesisMethod.MCDERMOTT_SIMONCELLI)))
    };
    print(Recordings.label(name), row);
    return row;
  }

  private static void print(String name, double[] row) {
    Timing.row(Stream.concat(Stream.of(name), Arrays.stream(row).boxed()).toArray());
  }

  /** One evaluation on one thread, beside its transforms. */
  static void evaluation() {
    EvaluationCost cost = EvaluationCost.of(texture("stream"));
    Timing.header("one evaluation (ms)", "its FFTs alone (ms)", "ratio");
    Timing.row(
        1000 * cost.evaluation(), 1000 * cost.transforms(), cost.evaluation() / cost.transforms());
  }

  /** Ten times the length, in this JVM's heap of 1 GiB. */
  static void scaling() {
    Timing.header(
        "recording", "5 s (s)", "50 s (s)", "ratio", "loudest 5 s over the quietest (dB)");
    for (String name : Recordings.DENSE) {
      Texture texture = texture(name);
      double brief = Timing.median(3, () -> texture.synthesize(FIVE));
      var sounds = new ArrayList<Sound>();
      double lengthy =
          Timing.once(
              () ->
                  sounds.add(texture.synthesize(SynthesisOptions.seconds(50).threads(2)).sound()));
      var levels =
          IntStream.rangeClosed(0, 45)
              .mapToDouble(start -> Decibels.ofAmplitude(sounds.get(0).excerpt(start, 5).rms()))
              .summaryStatistics();
      Timing.row(
          Recordings.label(name),
          brief,
          lengthy,
          lengthy / brief,
          levels.getMax() - levels.getMin());
    }
  }

  /** One minute and ten, made in blocks and thrown away. */
  static void stream() {
    Texture rain = Texture.of(Recordings.file("rain"));
    ToDoubleFunction<Integer> time =
        seconds ->
            Timing.once(() -> rain.blocks(SynthesisOptions.seconds(seconds)).forEach(block -> {}));
    rain.blocks(SynthesisOptions.seconds(30)).forEach(block -> {}); // warms the JVM
    double one = time.applyAsDouble(60);
    double ten = time.applyAsDouble(600);
    Timing.header("sound", "1 minute (s)", "10 minutes (s)", "ratio", "times faster than it plays");
    Timing.row(Recordings.label("rain"), one, ten, ten / one, 600 / ten);
  }

  /** Analysis and 5 s of synthesis at 44.1 kHz, of the mix and of two channels, in turns. */
  static void stereo() {
    Sound rain = Sound.load(Recordings.file(Recordings.FULL_RATE_RAIN));
    Sound pair =
        rain.channelCount() == 2
            ? rain
            : Sound.of(
                new double[][] {rain.samples(), rain.reversed().samples()}, rain.sampleRate());
    double[][] times = new double[2][3];
    for (int seed = 0; seed <= times[0].length; seed++) { // the first warms the JVM
      for (int channels = 1; channels <= 2; channels++) {
        var settings = ModelSettings.standard().withSampleRate(44_100).withStereo(channels == 2);
        var options = SynthesisOptions.seconds(5).seed(seed);
        times[channels - 1][Math.max(0, seed - 1)] =
            Timing.once(() -> Texture.of(pair, settings).synthesize(options));
      }
    }
    double mono = Timing.median(times[0]);
    double stereo = Timing.median(times[1]);
    Timing.header("sound", "mono (s)", "stereo (s)", "ratio");
    Timing.row(Recordings.label(Recordings.FULL_RATE_RAIN), mono, stereo, stereo / mono);
  }
}
