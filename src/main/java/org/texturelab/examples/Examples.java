package org.texturelab.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.examples.internal.downloads.Recording;
import org.texturelab.examples.internal.downloads.RecordingCache;
import org.texturelab.examples.internal.procedural.Applause;
import org.texturelab.examples.internal.procedural.BowedString;
import org.texturelab.examples.internal.procedural.Brook;
import org.texturelab.examples.internal.procedural.Crickets;
import org.texturelab.examples.internal.procedural.Escapement;
import org.texturelab.examples.internal.procedural.Fire;
import org.texturelab.examples.internal.procedural.Flute;
import org.texturelab.examples.internal.procedural.Hall;
import org.texturelab.examples.internal.procedural.Helicopter;
import org.texturelab.examples.internal.procedural.Melody;
import org.texturelab.examples.internal.procedural.Rain;
import org.texturelab.examples.internal.procedural.Voices;
import org.texturelab.examples.internal.procedural.Whistles;
import org.texturelab.examples.internal.procedural.Wind;
import org.texturelab.examples.internal.procedural.WindChimes;
import org.texturelab.examples.internal.signal.Track;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.Spectrum;

/**
 * Built-in sounds, computed from physical models: mono, at 20 kHz, and by default 7 s long with
 * seed 1. The same duration and seed always give the same samples. Their RMS is 0.05, or less where
 * peaks would otherwise pass 0.9. Only {@link #recording} gives real sounds, and uses the network.
 */
public final class Examples {
  static final double SECONDS = 7;
  static final long SEED = 1;
  private static final double RMS = 0.05;
  private static final double PEAK = 0.9;
  private static final double MATCHED_SEGMENT_SECONDS = 0.1;

  /** A shorter sound is cut from one of this many samples, so that slow events have room. */
  private static final int SHORTEST_TRACK = 2 * Track.RATE;

  private record Model(String name, BiConsumer<Track, SeededRandom> render) {}

  private static final List<Model> MODELS =
      List.of(
          new Model("rain", Rain::render),
          new Model("fire", Fire::render),
          new Model("stream", Brook::render),
          new Model("applause", Applause::render),
          new Model("wind", Wind::render),
          new Model("wind chimes", WindChimes::render),
          new Model("bowed string", BowedString::render),
          new Model("crickets", Crickets::render),
          new Model("clock", Escapement::render),
          new Model("flute", Flute::render),
          new Model("melody", Melody::render),
          new Model("white noise", (out, random) -> out.mix(out.noise(hertz -> 1), 0)),
          new Model("pink noise", (out, random) -> out.mix(out.noise(Noise::pinkDensity), 0)));

  private Examples() {}

  /** Steady rain: impacts, bubbles in puddles, and the wash of distant drops. */
  public static Sound rain() {
    return rain(SECONDS, SEED);
  }

  /** {@link #rain()} of any duration in seconds, and another for each seed. */
  public static Sound rain(double seconds, long seed) {
    return named("rain", seconds, seed);
  }

  /** A wood fire: rumble, hiss, and crackles that come in clusters. */
  public static Sound fire() {
    return fire(SECONDS, SEED);
  }

  /** {@link #fire()} of any duration in seconds, and another for each seed. */
  public static Sound fire(double seconds, long seed) {
    return named("fire", seconds, seed);
  }

  /** A stream: clouds of ringing bubbles. */
  public static Sound stream() {
    return stream(SECONDS, SEED);
  }

  /** {@link #stream()} of any duration in seconds, and another for each seed. */
  public static Sound stream(double seconds, long seed) {
    return named("stream", seconds, seed);
  }

  /** A small audience clapping in a hall. */
  public static Sound applause() {
    return applause(SECONDS, SEED);
  }

  /** {@link #applause()} of any duration in seconds, and another for each seed. */
  public static Sound applause(double seconds, long seed) {
    return named("applause", seconds, seed);
  }

  /** Gusting wind that whistles in twigs. */
  public static Sound wind() {
    return wind(SECONDS, SEED);
  }

  /** {@link #wind()} of any duration in seconds, and another for each seed. */
  public static Sound wind(double seconds, long seed) {
    return named("wind", seconds, seed);
  }

  /** Six struck metal tubes with inharmonic, beating partials. */
  public static Sound windChimes() {
    return windChimes(SECONDS, SEED);
  }

  /** {@link #windChimes()} of any duration in seconds, and another for each seed. */
  public static Sound windChimes(double seconds, long seed) {
    return named("wind chimes", seconds, seed);
  }

  /** A violin's open G (196 Hz), bowed tremolo. */
  public static Sound bowedString() {
    return bowedString(SECONDS, SEED);
  }

  /** {@link #bowedString()} of any duration in seconds, and another for each seed. */
  public static Sound bowedString(double seconds, long seed) {
    return named("bowed string", seconds, seed);
  }

  /** Crickets chirping near 4.5 kHz. */
  public static Sound crickets() {
    return crickets(SECONDS, SEED);
  }

  /** {@link #crickets()} of any duration in seconds, and another for each seed. */
  public static Sound crickets(double seconds, long seed) {
    return named("crickets", seconds, seed);
  }

  /** A clock that ticks every 0.5 s. */
  public static Sound clock() {
    return clock(SECONDS, SEED);
  }

  /** {@link #clock()} of any duration in seconds, and another for each seed. */
  public static Sound clock(double seconds, long seed) {
    return named("clock", seconds, seed);
  }

  /** A breathy flute with vibrato: A4 for 2 s, and then C5, E5, D5 and A4 again. */
  public static Sound flute() {
    return flute(SECONDS, SEED);
  }

  /** {@link #flute()} of any duration in seconds, and another performance for each seed. */
  public static Sound flute(double seconds, long seed) {
    return named("flute", seconds, seed);
  }

  /** A short plucked tune on A, C, D, E and G, over a bass at 120 beats a minute. */
  public static Sound melody() {
    return melody(SECONDS, SEED);
  }

  /** {@link #melody()} of any duration in seconds, and another performance for each seed. */
  public static Sound melody(double seconds, long seed) {
    return named("melody", seconds, seed);
  }

  /** Gaussian noise with equal power in every hertz. */
  public static Sound whiteNoise() {
    return whiteNoise(SECONDS, SEED);
  }

  /** {@link #whiteNoise()} of any duration in seconds, and another for each seed. */
  public static Sound whiteNoise(double seconds, long seed) {
    return named("white noise", seconds, seed);
  }

  /** Gaussian noise with equal power in every octave from 20 Hz up. */
  public static Sound pinkNoise() {
    return pinkNoise(SECONDS, SEED);
  }

  /** {@link #pinkNoise()} of any duration in seconds, and another for each seed. */
  public static Sound pinkNoise(double seconds, long seed) {
    return named("pink noise", seconds, seed);
  }

  /** Random bursts of noise, up to 800 a second. {@link Bursts} has the other controls. */
  public static Sound bursts(double perSecond) {
    return bursts(perSecond, SECONDS, SEED);
  }

  /** {@link #bursts(double)} of any duration in seconds, and another for each seed. */
  public static Sound bursts(double perSecond, double seconds, long seed) {
    return Bursts.perSecond(perSecond).sound(seconds, seed);
  }

  /** Whistles that glide up or down, in rain. */
  public static Sound whistles() {
    return whistles(SECONDS, SEED);
  }

  /** {@link #whistles()} of any duration in seconds, and another for each seed. */
  public static Sound whistles(double seconds, long seed) {
    return render("whistles", Whistles::render, seconds, seed);
  }

  /** Three talkers without words, whose pitches move, over faint noise. */
  public static Sound voices() {
    return voices(SECONDS, SEED);
  }

  /** {@link #voices()} of any duration in seconds, and another for each seed. */
  public static Sound voices(double seconds, long seed) {
    return render("voices", Voices::render, seconds, seed);
  }

  /** Knocks in a hall, each with a tail of reverberation. */
  public static Sound hall() {
    return hall(SECONDS, SEED);
  }

  /** {@link #hall()} of any duration in seconds, and another for each seed. */
  public static Sound hall(double seconds, long seed) {
    return render("hall", Hall::render, seconds, seed);
  }

  /** Broadband bursts of noise at a steady rate in hertz. */
  public static Sound periodicBursts(double rate) {
    return periodicBursts(rate, SECONDS, SEED);
  }

  /** {@link #periodicBursts(double)} of any duration in seconds, and another for each seed. */
  public static Sound periodicBursts(double rate, double seconds, long seed) {
    return Bursts.perSecond(rate).periodicity(1).broadband().sound(seconds, seed);
  }

  /** A helicopter whose blades pass at 10 Hz: low bursts over steady noise. */
  public static Sound helicopter() {
    return helicopter(10);
  }

  /** A helicopter whose blades pass at a rate from 1 to 100 Hz. */
  public static Sound helicopter(double rate) {
    return helicopter(rate, SECONDS, SEED);
  }

  /** {@link #helicopter(double)} of any duration in seconds, and another for each seed. */
  public static Sound helicopter(double rate, double seconds, long seed) {
    Require.between("A helicopter's rate in Hz", rate, 1, 100);
    return render(
        "helicopter", (out, random) -> Helicopter.render(rate, out, random), seconds, seed);
  }

  /** Gaussian noise with a sound's spectrum (to 10 Hz), level, duration and sample rate. */
  public static Sound matchedNoise(Sound sound) {
    return matchedNoise(sound, SEED);
  }

  /** {@link #matchedNoise(Sound)}, and another for each seed. */
  public static Sound matchedNoise(Sound sound, long seed) {
    Sound mono = sound.mono();
    Spectrum spectrum = Spectrum.welch(mono, MATCHED_SEGMENT_SECONDS);
    double[] noise =
        Noise.shaped(
            Fft.fastSize(mono.length(), 2),
            mono.sampleRate(),
            spectrum::densityAt,
            new SeededRandom(seed, "matched noise"));
    noise = Arrays.copyOf(noise, mono.length());
    double rms = Vectors.rms(noise);
    return Sound.of(Vectors.scale(noise, rms > 0 ? mono.rms() / rms : 0), mono.sampleRate())
        .named("noise like " + sound.name());
  }

  /** The names of the examples that need no rate or density. */
  public static List<String> names() {
    return MODELS.stream().map(Model::name).toList();
  }

  /**
   * The example with one of the {@link #names}. Case, spaces, hyphens and underscores are ignored.
   */
  public static Sound named(String name) {
    return named(name, SECONDS, SEED);
  }

  /** {@link #named(String)} of any duration in seconds, and another for each seed. */
  public static Sound named(String name, double seconds, long seed) {
    Model model = find(name);
    return render(model.name, model.render, seconds, seed);
  }

  /**
   * A real recording with one of the {@link #recordingNames}: up to 7 s, mono, at 20 kHz, with its
   * peak at −3 dB. The first call downloads it into a cache. Its name holds its maker and licence,
   * and a note gives the whole {@link #credit}.
   */
  public static Sound recording(String name) {
    return RecordingCache.ofUser().load(Recording.named(name), SECONDS);
  }

  /** The names that {@link #recording} takes. */
  public static List<String> recordingNames() {
    return Recording.names();
  }

  /** Who made a {@link #recording}, its licence and its address. This needs no network. */
  public static String credit(String name) {
    return Recording.named(name).credit();
  }

  static Sound render(
      String name, BiConsumer<Track, SeededRandom> model, double seconds, long seed) {
    Require.between("An example's duration in seconds", seconds, 0.001, Limits.MAX_OUTPUT_SECONDS);
    int length = (int) Math.round(seconds * Track.RATE);
    var random = new SeededRandom(seed, name);
    var track = new Track(Fft.fastSize(Math.max(length, SHORTEST_TRACK), 100), random);
    model.accept(track, random);
    double[] samples = track.samples();
    double gain = Math.min(RMS / Vectors.rms(samples), PEAK / Vectors.peak(samples));
    return Sound.of(Vectors.scale(Arrays.copyOf(samples, length), gain), Track.RATE).named(name);
  }

  private static Model find(String name) {
    for (Model model : MODELS) {
      if (key(model.name).equals(key(name))) {
        return model;
      }
    }
    throw new TextureLabException(
        "There is no example called \""
            + name
            + "\". Choose from: "
            + String.join(", ", names())
            + ".");
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
  }
}
