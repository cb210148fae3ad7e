package org.texturelab.benchmark;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.texturelab.cochlea.Cochleagram;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.examples.Examples;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.texture.Texture;

/** How time depends on a sound's length: when it is long, and when it is a prime number. */
final class LengthSpeed {
  private static final int MODEL_RATE = 20_000;
  private static final int ROUND = 100_000;
  private static final int PRIME = 100_003;
  private static final int CD_RATE = 44_100;

  private LengthSpeed() {}

  static void longSounds() {
    Texture.of(stereo(40)); // warms the JVM, which would otherwise flatter the ratio
    double one = analyse(stereo(60));
    double ten = analyse(stereo(600));
    Timing.header("Texture.of, 44.1 kHz stereo", "1 minute (s)", "10 minutes (s)", "ratio");
    Timing.row(
        "in memory, heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB",
        one,
        ten,
        ten / one);
  }

  private static double analyse(Sound sound) {
    return Timing.once(() -> Texture.of(sound));
  }

  /** Both channels come from one array, since making a sound copies what it is given. */
  private static Sound stereo(int seconds) {
    double[] rain = Examples.rain(7, 1).resample(CD_RATE).samples();
    double[] channel = new double[seconds * CD_RATE];
    Arrays.setAll(channel, t -> rain[t % rain.length]);
    return Sound.of(new double[][] {channel, channel}, CD_RATE);
  }

  static void primeLengths() {
    Timing.header("what", ROUND + " samples (s)", PRIME + " samples (s)", "ratio");
    compareOnSound("Texture.of", Texture::of);
    compareOnSound("Decomposition.of", Decomposition::of);
    compareOnSound("Cochleagram.of", Cochleagram::of);
    compareOnSound("Spectrum.welch", Spectrum::welch);
    Texture texture = Texture.of(Examples.rain(5, 1));
    compare(
        "synthesis, 20 evaluations",
        length ->
            texture.synthesize(
                SynthesisOptions.seconds((double) length / MODEL_RATE).maxEvaluations(20)));
  }

  private static void compareOnSound(String what, Consumer<Sound> work) {
    double[] rain = Examples.rain(6, 1).resample(MODEL_RATE).samples();
    compare(what, length -> work.accept(Sound.of(Arrays.copyOf(rain, length), MODEL_RATE)));
  }

  private static void compare(String what, IntConsumer work) {
    work.accept(ROUND);
    work.accept(PRIME);
    double round = Timing.median(3, () -> work.accept(ROUND));
    double prime = Timing.median(3, () -> work.accept(PRIME));
    Timing.row(what, round, prime, prime / round);
  }
}
