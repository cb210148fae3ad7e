package org.texturelab.sound;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Fft;
import org.texturelab.dsp.Resampler;
import org.texturelab.dsp.Vectors;
import org.texturelab.dsp.internal.filters.LinearPrediction;
import org.texturelab.dsp.internal.filters.Loudness;
import org.texturelab.dsp.internal.filters.TransferFunction;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.internal.input.Decoded;
import org.texturelab.sound.internal.input.Depth;
import org.texturelab.sound.internal.input.Extra;
import org.texturelab.sound.internal.reading.SoundFile;
import org.texturelab.sound.internal.writing.Samples;
import org.texturelab.sound.internal.writing.SoundWriter;

/** An immutable, named sound of one or more channels. Full scale is ±1. */
public final class Sound {
  /** Past the resampler's reach, in samples of the lower rate. */
  private static final int RESAMPLING_MARGIN = 100;

  private final String name;
  private final int sampleRate;
  private final double[][] channels;
  private final boolean loops;

  /** WAV's mask of the speakers that the channels feed, or 0. */
  private final int speakers;

  /** Takes the arrays as its own. */
  Sound(String name, int sampleRate, double[][] channels) {
    this(name, sampleRate, channels, false, 0);
  }

  private Sound(String name, int sampleRate, double[][] channels, boolean loops, int speakers) {
    this.speakers = speakers;
    this.loops = loops;
    this.name = name;
    this.sampleRate = checkedRate(sampleRate);
    this.channels = channels;
  }

  Sound(Decoded decoded) {
    this(decoded.name(), decoded.sampleRate(), decoded.channels(), false, decoded.speakers());
  }

  /** A mono sound from a copy of these samples, at a rate in hertz. */
  public static Sound of(double[] samples, int sampleRate) {
    return of(new double[][] {samples}, sampleRate);
  }

  /** A sound from a copy of these channels, which must be equally long, at a rate in hertz. */
  public static Sound of(double[][] channels, int sampleRate) {
    if (channels.length == 0) {
      throw new TextureLabException("A sound needs at least one channel.");
    }
    for (double[] channel : channels) {
      if (channel.length != channels[0].length) {
        throw new TextureLabException(
            "Channels must be equally long, but have "
                + channels[0].length
                + " and "
                + channel.length
                + " samples.");
      }
      for (int i = 0; i < channel.length; i++) {
        if (!Double.isFinite(channel[i])) {
          throw new TextureLabException(
              "Samples must be finite, but sample " + i + " is " + channel[i] + ".");
        }
      }
    }
    return new Sound("sound", sampleRate, Vectors.copy(channels));
  }

  /** Mono silence of this many seconds, at a rate in hertz: a gap for {@link #join}. */
  public static Sound silence(double seconds, int sampleRate) {
    return Splicing.silence(seconds, checkedRate(sampleRate));
  }

  /**
   * A sine of amplitude 1 from phase 0: {@code Sound.tone(440, 2, 20000).atLevel(-20)}. The
   * frequency and the rate are in hertz.
   */
  public static Sound tone(double hertz, double seconds, int sampleRate) {
    Sound tone = silence(seconds, sampleRate).named(Numbers.brief(hertz) + " Hz tone");
    Require.between("A tone's frequency in Hz", hertz, 0, sampleRate / 2.0);
    Arrays.setAll(tone.channels[0], t -> StrictMath.sin(2 * Math.PI * hertz * t / sampleRate));
    return tone;
  }

  /**
   * The sounds one after another. They must have one sample rate. A mono part goes to every channel
   * of the others: {@code Sound.join(a, Sound.silence(0.25, a.sampleRate()), b)}.
   */
  public static Sound join(Sound... parts) {
    return Splicing.join(parts);
  }

  /**
   * Reads a WAV, AIFF, FLAC, Ogg Vorbis or MP3 file, by its content, and other formats through
   * ffmpeg. The sound is named after it. Full scale is 1, and it keeps its rate and channels.
   *
   * <pre>{@code
   * var rain = Sound.load("rain.wav").excerpt(0, 5);
   * }</pre>
   */
  public static Sound load(String file) {
    return load(UserFiles.resolve(file).toAbsolutePath());
  }

  /**
   * Reads a WAV, AIFF, FLAC, Ogg Vorbis or MP3 file, by its content. The sound is named after it.
   */
  public static Sound load(Path file) {
    return load(file, 0, Double.POSITIVE_INFINITY);
  }

  /** Reads part of a file; see {@link #load(Path, double, double)}. */
  public static Sound load(String file, double startSeconds, double durationSeconds) {
    return load(UserFiles.resolve(file).toAbsolutePath(), startSeconds, durationSeconds);
  }

  /**
   * Reads part of a file, without holding the rest. A duration of {@link Double#POSITIVE_INFINITY}
   * means to the end.
   */
  public static Sound load(Path file, double startSeconds, double durationSeconds) {
    return new Sound(SoundFile.read(UserFiles.resolve(file), startSeconds, durationSeconds));
  }

  /**
   * Writes 24-bit WAV, or FLAC if the name ends in .flac. A sound that would clip is scaled down,
   * with a note.
   */
  public void save(String file) {
    save(file, SampleFormat.PCM_24);
  }

  /**
   * Writes 24-bit WAV, or FLAC if the name ends in .flac. A sound that would clip is scaled down,
   * with a note.
   */
  public void save(Path file) {
    save(file, SampleFormat.PCM_24);
  }

  /**
   * Writes WAV, or FLAC if the name ends in .flac. A sound that would clip is scaled down, with a
   * note.
   */
  public void save(String file, SampleFormat format) {
    writer(format).save(UserFiles.resolve(file));
  }

  /**
   * Writes WAV, or FLAC if the name ends in .flac. A sound that would clip is scaled down, with a
   * note.
   */
  public void save(Path file, SampleFormat format) {
    writer(format).save(UserFiles.resolve(file));
  }

  /**
   * Writes WAV or FLAC in the form of the file that this sound was made from, as after {@code
   * Texture.fill}: with its sample format, its speakers, and its timecode, markers, tags and
   * pictures. A note names what cannot be kept. Markers stay where they were.
   */
  public void saveLike(String original, String file) {
    saveAtDepthOf(
        UserFiles.resolve(original).toAbsolutePath(), UserFiles.resolve(file).toAbsolutePath());
  }

  /**
   * As {@link #saveLike}.
   *
   * @hidden internal
   */
  public void saveAtDepthOf(Path original, Path file) {
    SoundFile.Form form = SoundFile.form(UserFiles.resolve(original));
    boolean flac = UserFiles.extension(file).equals("flac");
    Depth depth = form.depth().writable(flac);
    Predicate<Extra> fits =
        extra ->
            extra.place() != Extra.Place.NOWHERE && flac == (extra.place() == Extra.Place.FLAC);
    var samples =
        new Samples(
            sampleRate,
            channels.length,
            length(),
            List.<double[][]>of(channels),
            false,
            form.speakers(),
            form.extras().stream().filter(fits).toList());
    new SoundWriter(name, toString(), samples, depth.bits() / 8, depth.floating())
        .save(UserFiles.resolve(file));
    if (!depth.equals(form.depth())) {
      Host.current()
          .note(
              file
                  + " holds "
                  + depth
                  + ", where "
                  + original
                  + " has "
                  + form.depth()
                  + "."
                  + (flac && form.depth().bits() == 32
                      ? " End its name in .wav to keep every sample exactly."
                      : ""));
    }
    String lost =
        form.extras().stream()
            .filter(fits.negate())
            .map(Extra::name)
            .distinct()
            .collect(Collectors.joining(", "));
    if (!lost.isEmpty()) {
      Host.current()
          .note(
              file
                  + " does not keep these of "
                  + original
                  + ": "
                  + lost
                  + ". Metadata is kept from WAV to WAV, and from FLAC to FLAC.");
    }
  }

  /** The bytes of a WAV file. A sound that would clip is scaled down, with a note. */
  public byte[] toWav(SampleFormat format) {
    return writer(format).wavBytes();
  }

  private SoundWriter writer(SampleFormat format) {
    return new SoundWriter(
        name,
        toString(),
        new Samples(
            sampleRate,
            channels.length,
            length(),
            List.<double[][]>of(channels),
            loops,
            speakers,
            List.of()),
        format.bytes,
        format == SampleFormat.FLOAT_32);
  }

  /** What figures and players call this sound. */
  public String name() {
    return name;
  }

  /** The same sound under another name. */
  public Sound named(String name) {
    return new Sound(Objects.requireNonNull(name), sampleRate, channels, loops, speakers);
  }

  /**
   * The same sound, saved with loop points at its two ends, as a synthesis is. A new name or level
   * keeps them, and any other change drops them.
   */
  public Sound asLoop() {
    return new Sound(name, sampleRate, channels, true, speakers);
  }

  /**
   * Other samples, as {@code [channel][frame]}, with this sound's name and rate, and its speakers
   * if the channels are as many.
   */
  public Sound withSamples(double[][] samples) {
    return holding(of(samples, sampleRate).channels);
  }

  /** The same without a check or a copy. */
  Sound holding(double[][] samples) {
    return new Sound(
        name, sampleRate, samples, false, samples.length == channels.length ? speakers : 0);
  }

  /** Samples a second, in hertz. */
  public int sampleRate() {
    return sampleRate;
  }

  /** The number of samples in each channel. */
  public int length() {
    return channels[0].length;
  }

  /** The duration in seconds. */
  public double seconds() {
    return (double) length() / sampleRate;
  }

  /** The number of channels. */
  public int channelCount() {
    return channels.length;
  }

  /** A copy of the samples, mixed down as by {@link #mono} if there are several channels. */
  public double[] samples() {
    return channels.length == 1 ? channels[0].clone() : Downmix.of(name, channels);
  }

  /** One channel, counted from 0, as a mono sound. */
  public Sound channel(int index) {
    Require.between("The channel of " + name, index, 0, channels.length - 1);
    return new Sound(name, sampleRate, new double[][] {channels[index]});
  }

  /**
   * The mean of the channels. Silent channels are left out and channels in opposite phase are
   * inverted first, each with a note, so that mixing never loses the sound.
   */
  public Sound mono() {
    return channels.length == 1 ? this : new Sound(name, sampleRate, new double[][] {samples()});
  }

  /** The part that begins at {@code start} and lasts {@code duration}, both in seconds. */
  public Sound excerpt(double start, double duration) {
    Require.between("The start of an excerpt of " + name + ", in seconds,", start, 0, seconds());
    Require.positive("The duration of an excerpt", duration);
    int from = (int) Math.round(start * sampleRate);
    double to = from + Math.rint(duration * sampleRate);
    if (to > length() + 1) { // rounding the two may add one sample
      throw new TextureLabException(
          name
              + " lasts "
              + Numbers.brief(seconds())
              + " s, so an excerpt from "
              + Numbers.brief(start)
              + " s can last at most "
              + Numbers.brief(seconds() - start)
              + " s, not "
              + Numbers.brief(duration)
              + " s.");
    }
    return map(
        sampleRate, channel -> Arrays.copyOfRange(channel, from, (int) Math.min(to, length())));
  }

  /**
   * The sound at another rate in hertz, without aliasing; see {@link Resampler}. Beyond its ends it
   * is continued by linear prediction, so they do not ring.
   */
  public Sound resample(int rate) {
    if (rate == sampleRate) {
      return this;
    }
    var resampler = new Resampler(sampleRate, checkedRate(rate));
    if (resampler.outputLength(length()) * channels.length > Limits.samplesAtOnce()) {
      throw new TextureLabException(
          "At "
              + rate
              + " Hz "
              + name
              + " would pass the limit of "
              + Limits.samplesAtOnce()
              + " samples. Take an excerpt first.");
    }
    // A margin of whole periods of both rates, so that the sound begins on a sample of the result.
    int period =
        sampleRate / BigInteger.valueOf(sampleRate).gcd(BigInteger.valueOf(rate)).intValue();
    int margin =
        Fft.fastSize(
            Math.max(1, (int) (RESAMPLING_MARGIN * (long) sampleRate / Math.min(rate, sampleRate))),
            period);
    int from = (int) resampler.outputLength(margin);
    int to = from + (int) resampler.outputLength(length());
    return map(
        rate,
        channel ->
            Arrays.copyOfRange(
                resampler.apply(LinearPrediction.padded(channel, margin)), from, to));
  }

  /** The sound made louder by this many decibels, or quieter if they are negative. */
  public Sound gain(double decibels) {
    double factor = Decibels.toAmplitude(Require.between("A gain in dB", decibels, -600, 600));
    return times(factor);
  }

  /**
   * The sound scaled to an RMS, over all its channels, in dB re full scale: {@code atLevel(-20)}
   * has an RMS of 0.1. Silence stays silent. A texture's level is such an RMS, and not in dB.
   */
  public Sound atLevel(double decibels) {
    return atRms(Decibels.toAmplitude(Require.between("A level in dB", decibels, -600, 600)));
  }

  /** The sound scaled to the RMS of another. Silence stays silent. */
  public Sound atLevelOf(Sound other) {
    return atRms(other.rms());
  }

  private Sound times(double factor) {
    return new Sound(
        name,
        sampleRate,
        map(sampleRate, channel -> Vectors.scale(channel.clone(), factor)).channels,
        loops,
        speakers);
  }

  /**
   * The integrated loudness in LUFS, by ITU-R BS.1770-4: the K-weighted power, less the pauses. It
   * is −∞ for a sound under −70 LUFS.
   */
  public double loudness() {
    return new Loudness(sampleRate, channels.length).add(channels).lufs();
  }

  /** The sound scaled to a {@link #loudness} in LUFS, such as −23. Silence stays silent. */
  public Sound atLoudness(double lufs) {
    return times(
        Decibels.toAmplitude(new Loudness(sampleRate, channels.length).add(channels).gainTo(lufs)));
  }

  private Sound atRms(double rms) {
    double own = rms();
    double factor = own == 0 ? 1 : rms / own;
    return times(factor);
  }

  /**
   * The sound without what lies below a cutoff in hertz: {@code rain.highPass(300)}. A fourth-order
   * Butterworth filter runs forwards and backwards, so nothing is delayed, and the response is −6
   * dB at the cutoff and falls by 48 dB an octave.
   */
  public Sound highPass(double hertz) {
    return map(sampleRate, new Butterworth(hertz, this)::highPass);
  }

  /**
   * The sound without what lies above a cutoff in hertz: {@code rain.lowPass(4000)}. It is what
   * {@link #highPass} removes, so the two add up to the sound.
   */
  public Sound lowPass(double hertz) {
    return map(sampleRate, new Butterworth(hertz, this)::lowPass);
  }

  /**
   * The sound through B(z)/A(z), from rest, as by MATLAB's {@code filter} and SciPy's {@code
   * lfilter}: a₀y[n] = Σ bₖx[n−k] − Σ aₖy[n−k]. An output that blows up is refused.
   *
   * <pre>{@code
   * Sound dull = rain.filter(new double[] {0.1}, new double[] {1, -0.9});
   * }</pre>
   */
  public Sound filter(double[] b, double[] a) {
    return map(sampleRate, new TransferFunction(b, a)::apply);
  }

  /**
   * The sound faded in and out, by raised-cosine ramps of this many seconds each: {@code
   * rain.faded(0.02)}. A ramp may take up to half of the sound.
   */
  public Sound faded(double seconds) {
    return Splicing.faded(this, seconds);
  }

  /** The sum, sample by sample, with a sound of the same rate, length and channels. */
  public Sound plus(Sound other) {
    requireSameShape(other, "add (" + other + ") to");
    return new Sound(name + " + " + other.name, sampleRate, mixed(other, 1));
  }

  /**
   * The sum with a sound of any length that starts at a time in seconds: {@code rain.plus(click,
   * 1.5)}. It lasts until both have ended. A mono sound goes to every channel of the other.
   */
  public Sound plus(Sound other, double seconds) {
    return Splicing.mix(this, other, seconds);
  }

  /** The difference, sample by sample, from a sound of the same rate, length and channels. */
  public Sound minus(Sound other) {
    requireSameShape(other, "subtract (" + other + ") from");
    return new Sound(name + " − " + other.name, sampleRate, mixed(other, -1));
  }

  private void requireSameShape(Sound other, String action) {
    if (sampleRate != other.sampleRate
        || length() != other.length()
        || channelCount() != other.channelCount()) {
      throw new TextureLabException(
          "Cannot "
              + action
              + " ("
              + this
              + "). Give them one rate, length and number of channels, with resample, excerpt or mono.");
    }
  }

  private double[][] mixed(Sound other, double factor) {
    double[][] sum = Vectors.copy(channels);
    for (int c = 0; c < sum.length; c++) {
      Vectors.addScaled(sum[c], factor, other.channels[c]);
    }
    return sum;
  }

  /** The sound backwards. */
  public Sound reversed() {
    return map(sampleRate, Vectors::reversed);
  }

  /** The RMS in dB re full scale, as {@link #atLevel} takes it. */
  public double levelDb() {
    return Decibels.ofAmplitude(rms());
  }

  /** The root mean square over all channels. */
  public double rms() {
    double energy = 0;
    for (double[] channel : channels) {
      energy += Vectors.dot(channel, channel);
    }
    return length() == 0 ? 0 : Math.sqrt(energy / length() / channels.length);
  }

  /** The largest magnitude of any sample. */
  public double peak() {
    return Arrays.stream(channels).mapToDouble(Vectors::peak).max().orElse(0);
  }

  /** The samples themselves, for reading only. */
  double[][] channels() {
    return channels;
  }

  private Sound map(int rate, UnaryOperator<double[]> change) {
    return new Sound(
        name, rate, Arrays.stream(channels).map(change).toArray(double[][]::new), false, speakers);
  }

  private static int checkedRate(int rate) {
    return Require.between(
        "A sample rate in Hz", rate, Limits.MIN_SAMPLE_RATE, Limits.MAX_SAMPLE_RATE);
  }

  /** Sounds are equal when their rates and samples are, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sound sound
        && sampleRate == sound.sampleRate
        && Arrays.deepEquals(channels, sound.channels);
  }

  @Override
  public int hashCode() {
    return 31 * sampleRate + Arrays.deepHashCode(channels);
  }

  @Override
  public String toString() {
    return describe(name, seconds(), sampleRate, channels.length);
  }

  static String describe(String name, double seconds, int sampleRate, int channelCount) {
    String layout = channelCount == 1 ? "mono" : channelCount + " channels";
    return name + ": " + Numbers.brief(seconds) + " s, " + sampleRate + " Hz, " + layout;
  }
}
