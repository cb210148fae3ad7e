package org.texturelab.texture;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.JsonFile;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.StartModel;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.further.Relevance;
import org.texturelab.synthesis.Convergence;
import org.texturelab.synthesis.Strikes;
import org.texturelab.synthesis.Synthesis;
import org.texturelab.synthesis.SynthesisMethod;
import org.texturelab.synthesis.SynthesisOptions;
import org.texturelab.synthesis.Target;
import org.texturelab.texture.internal.json.TextureFile;

/**
 * What a sound is like, without the sound: the statistics of its envelopes, its spectrum, its level
 * and a {@link #startModel model for the start}. It holds neither the recording nor the course of
 * its envelopes.
 *
 * <p>Under {@link ModelSettings#withStereo stereo} settings it holds all that for two channels, and
 * the statistics between them. Edits then change both channels. What is read from it is the left
 * one's, and {@link #channel} gives either alone.
 */
public final class Texture {
  private final Target target;
  private final Statistics statistics;

  Texture(Target target) {
    this.target = target;
    statistics = target.withBetween(0);
  }

  /**
   * Analyses a sound, which must last a second and not be silent: the statistics of its envelopes
   * (McDermott and Simoncelli, 2011), a model of its residual (Kim and Smith, 2016), its spectrum
   * and its level. By default that is in mono, at 20 kHz.
   *
   * <pre>{@code
   * Sound more = Texture.of(rain).synthesize(5).sound();
   * }</pre>
   */
  public static Texture of(Sound sound) {
    return of(sound, ModelSettings.standard());
  }

  /** Analyses a sound, which must last a second and not be silent, under a given model. */
  public static Texture of(Sound sound, ModelSettings settings) {
    return new Texture(Analysis.whole(settings).of(sound));
  }

  /** Analyses a sound, and measures statistics of your own too: {@code Texture.of(rain, rise)}. */
  public static Texture of(Sound sound, CustomStatistic... own) {
    return of(sound, ModelSettings.standard(), own);
  }

  /** The same under a given model. */
  public static Texture of(Sound sound, ModelSettings settings, CustomStatistic... own) {
    return new Texture(Analysis.whole(settings, own).of(sound));
  }

  /** Analyses a sound file under the standard model: {@code Texture.of("rain.wav")}. */
  public static Texture of(String file) {
    return of(file, ModelSettings.standard());
  }

  /** Analyses a sound file under a given model, with any statistics of your own. */
  public static Texture of(String file, ModelSettings settings, CustomStatistic... own) {
    return of(UserFiles.resolve(file).toAbsolutePath(), settings, own);
  }

  /** Analyses a sound file under the standard model; see {@link #of(Path, ModelSettings)}. */
  public static Texture of(Path file) {
    return of(file, ModelSettings.standard());
  }

  /** Analyses a sound file as if it were loaded first, but never holds the whole of a long one. */
  public static Texture of(Path file, ModelSettings settings) {
    return new Texture(Analysis.whole(settings).of(SoundStream.open(file), unused -> {}));
  }

  /** The same, with statistics of your own. */
  public static Texture of(Path file, ModelSettings settings, CustomStatistic... own) {
    return new Texture(Analysis.whole(settings, own).of(SoundStream.open(file), unused -> {}));
  }

  /**
   * Analyses a stream, and hands over a stretch that stands for it: all of a short sound, or one
   * block of a long one.
   *
   * @hidden internal
   */
  public static Texture ofStream(
      SoundStream stream, ModelSettings settings, Consumer<Sound> typical) {
    return new Texture(Analysis.whole(settings).of(stream, typical));
  }

  /**
   * Analyses only as much of a stream as a method needs to give the same samples.
   *
   * @hidden internal
   */
  public static Texture ofStream(
      SoundStream stream, ModelSettings settings, SynthesisMethod method) {
    Analysis analysis =
        method == SynthesisMethod.KIM_SMITH
            ? Analysis.whole(settings)
            : Analysis.withoutAr(settings);
    return new Texture(analysis.of(stream, unused -> {}));
  }

  /**
   * Reads a texture that {@link #save} wrote. It synthesizes the same bytes as it did before.
   *
   * <pre>{@code
   * texture.save("rain.json");
   * Texture again = Texture.load("rain.json");
   * }</pre>
   */
  public static Texture load(String file) {
    return load(UserFiles.resolve(file).toAbsolutePath());
  }

  /** Reads a texture that {@link #save} wrote. It synthesizes the same bytes as it did before. */
  public static Texture load(Path file) {
    return new Texture(TextureFile.load(UserFiles.resolve(file)));
  }

  /** Reads a texture, and gives the statistics of your own in it their functions, by name. */
  public static Texture load(String file, CustomStatistic... own) {
    return load(UserFiles.resolve(file).toAbsolutePath(), own);
  }

  /** Reads a texture, and gives the statistics of your own in it their functions, by name. */
  public static Texture load(Path file, CustomStatistic... own) {
    return load(file).restated(each -> each.supplied(List.of(own)));
  }

  /** Whether a file is for {@link #load}: it begins as a JSON object, which no recording does. */
  public static boolean isSaved(Path file) {
    return JsonFile.beginsWithObject(UserFiles.resolve(file));
  }

  /** Writes all that the texture holds as JSON, which Python and MATLAB can read too. */
  public void save(String file) {
    TextureFile.save(target, UserFiles.resolve(file));
  }

  /** Writes all that the texture holds as JSON, which Python and MATLAB can read too. */
  public void save(Path file) {
    TextureFile.save(target, UserFiles.resolve(file));
  }

  /** The name of the sound. */
  public String name() {
    return statistics().name();
  }

  /** The same texture under another name. */
  public Texture named(String name) {
    return restated(each -> each.named(name));
  }

  /** With statistics that have the same values. */
  private Texture restated(UnaryOperator<Statistics> same) {
    return eachChannel(channel -> channel.restated(same.apply(channel.statistics())));
  }

  private Texture eachChannel(UnaryOperator<Target> change) {
    return new Texture(target.eachChannel(change));
  }

  /** Changes each channel by the other texture's on the same side, or by its only one. */
  private Texture eachChannel(Texture other, BinaryOperator<Target> change) {
    statistics.requireSameSettings(other.statistics);
    List<Target> theirs = other.target.channels();
    return new Texture(
        target.eachSide((ours, side) -> change.apply(ours, theirs.get(side % theirs.size()))));
  }

  /** The number of channels: 1, or 2 in stereo. */
  public int channelCount() {
    return target.channels().size();
  }

  /** One channel as a mono texture: 0 is the left, and 1 the right. */
  public Texture channel(int index) {
    Require.between("A channel of " + name(), index, 0, channelCount() - 1);
    return channelCount() == 1
        ? this
        : new Texture(target.channels().get(index))
            .named(name() + (index == 0 ? ", left" : ", right"));
  }

  /** The settings of the model that measured it. */
  public ModelSettings settings() {
    return statistics().settings().withStereo(channelCount() == 2);
  }

  /**
   * The sound's RMS, which synthesis restores. Full scale is 1: it is not in dB, as {@link
   * Sound#atLevel} and {@link Sound#levelDb} are.
   */
  public double level() {
    return target.wholeLevel();
  }

  /** The statistics. In stereo they are the left channel's, and those between the channels. */
  public Statistics statistics() {
    return statistics;
  }

  /**
   * The model of the residual: tones over noise where tones rule it, or else AR(200), unless
   * another was chosen.
   */
  public ResidualModel residual() {
    return target.residual();
  }

  /** How its tones are struck, if they are. */
  public Optional<Strikes> strikes() {
    return target.strikes();
  }

  /**
   * The Markov model of the spectrogram from which synthesis starts, unless it has {@link #strikes}
   * on a beat. It plots and tabulates. An edit that it would undo removes it.
   */
  public Optional<StartModel> startModel() {
    return Optional.of(target.start().states())
        .filter(states -> !states.parts().isEmpty())
        .map(states -> states.describe(settings().sampleRate()));
  }

  /** The spectrum at a resolution of 10 Hz and an RMS of 0.01, unless a residual was chosen. */
  public Optional<Spectrum> fineSpectrum() {
    return target.fineSpectrum();
  }

  /**
   * The same texture with another residual: {@link ResidualModel#pink}, an {@link ArModel} or a
   * {@link Spectrum}. This turns the fine spectrum off, which would otherwise hide the choice.
   */
  public Texture withResidual(ResidualModel residual) {
    int rate =
        residual instanceof ArModel model
            ? model.sampleRate()
            : residual instanceof Spectrum spectrum
                ? spectrum.sampleRate()
                : residual instanceof TonalResidual tonal
                    ? tonal.noise().sampleRate()
                    : settings().sampleRate();
    if (rate < settings().sampleRate()) {
      throw new TextureLabException(
          "The residual is at "
              + rate
              + " Hz, so it does not reach as high as "
              + name()
              + ", which is at "
              + settings().sampleRate()
              + " Hz. Take it from a Decomposition with the same settings.");
    }
    return eachChannel(channel -> Revisions.withResidual(channel, residual));
  }

  /**
   * The texture at an amount from 0 (this) to 1 (the other), with rates and peaks in between.
   * Saulnier's (2013) straight line, which fades them instead, is {@link Interpolation#LINEAR}.
   *
   * <pre>{@code
   * Sound halfway = texture.interpolate(other, 0.5).synthesize(5).sound();
   * }</pre>
   */
  public Texture interpolate(Texture other, double amount) {
    return interpolate(other, amount, Interpolation.MOVING);
  }

  /**
   * The texture at an amount from 0 (this) to 1 (the other). Their settings must be equal. An
   * amount beyond them, up to ±10, extrapolates, with a note where no sound has the values.
   */
  public Texture interpolate(Texture other, double amount, Interpolation how) {
    Require.between("The amount", amount, -Blends.FURTHEST, Blends.FURTHEST);
    var blend =
        new Texture(Blends.between(target, other.target, amount, Objects.requireNonNull(how)));
    return amount == 0 || amount == 1
        ? blend
        : blend.named(name() + " to " + other.name() + " " + Numbers.brief(amount));
  }

  /** A blend of textures, each with a weight. Only the weights' proportions matter. */
  public static Texture blend(List<Texture> textures, double... weights) {
    return blend(textures, weights, Interpolation.MOVING);
  }

  /** A blend of textures, each with a weight, in a given way. */
  public static Texture blend(List<Texture> textures, double[] weights, Interpolation how) {
    return new Texture(
            Blends.of(
                textures.stream().map(texture -> texture.target).toList(),
                weights,
                Objects.requireNonNull(how)))
        .named(textures.stream().map(Texture::name).distinct().collect(Collectors.joining(" + ")));
  }

  /** The plain mean of textures, which suits several recordings of one source. */
  public static Texture average(List<Texture> textures) {
    Texture mean =
        blend(
            textures, textures.stream().mapToDouble(texture -> 1).toArray(), Interpolation.LINEAR);
    // Unlike a linear blend of different sources, it is a sound's texture, and needs what they do.
    return new Texture(
        mean.target.eachSide(
            (channel, side) ->
                channel.restated(
                    channel
                        .statistics()
                        .with(
                            textures.stream()
                                .map(
                                    each ->
                                        each.target
                                            .channels()
                                            .get(side % each.channelCount())
                                            .statistics()
                                            .relevance())
                                .reduce(Relevance::blend)
                                .orElseThrow()))));
  }

  /**
   * The same events at this many times their rate, at the same pitch. Under 1 is slower. Modulation
   * power moves along the axis of rate (Saulnier, 2013, section 5.2.4).
   *
   * <pre>{@code
   * Sound hurried = texture.faster(2).synthesize(5).sound();
   * }</pre>
   */
  public Texture faster(double factor) {
    Require.positive("The factor", factor);
    if (factor == 1) {
      return this;
    }
    return eachChannel(channel -> Revisions.faster(channel, factor))
        .named(name() + " × " + Numbers.brief(factor));
  }

  /** The same events at their rate divided by this factor. */
  public Texture slower(double factor) {
    return faster(1 / Require.positive("The factor", factor));
  }

  /**
   * The same texture with some classes of statistics taken from another; see {@link #withValues}.
   */
  public Texture withClassesOf(Texture other, Statistic... classes) {
    var own =
        Arrays.stream(classes).filter(each -> !each.isBetweenChannels()).toArray(Statistic[]::new);
    Texture changed =
        eachChannel(
            other,
            (ours, theirs) ->
                Revisions.withValues(ours, Revisions.values(theirs.statistics(), own)));
    return new Texture(
            Revisions.withBetween(changed.target, Revisions.values(other.statistics, classes)))
        .named(name() + " with " + other.name());
  }

  /**
   * The same texture without sparsity: pink noise's variance, skew and kurtosis replace its own.
   */
  public Texture withNoiseMarginals() {
    return eachChannel(Revisions::withNoiseMarginals).named(name() + " with noise marginals");
  }

  /** The same texture with the residual of another; see {@link #withResidual}. */
  public Texture withResidualOf(Texture other) {
    return eachChannel(other, (ours, theirs) -> Revisions.withResidual(ours, theirs.residual()))
        .named(name() + " on " + other.name());
  }

  /**
   * The same texture with other values in some classes, laid out as {@link Statistics#values} gives
   * them. Values that no sound can have are moved to the nearest, with a note. New subband powers
   * act as a filter. After a change to the envelopes' statistics, synthesis does without the
   * further classes and the start model, which would bring the old ones back. In stereo both
   * channels take the values, and the same filter. Values between channels make a mono texture
   * stereo.
   *
   * <pre>{@code
   * double[] none = new double[texture.statistics().bands()];
   * Texture symmetric = texture.withValues(Map.of(Statistic.SKEW, none));
   * }</pre>
   */
  public Texture withValues(Map<Statistic, double[]> values) {
    return new Texture(Revisions.withValues(target, values));
  }

  /**
   * New sound of this texture, of a duration in seconds. Noise is adjusted by gradient descent
   * until each class of statistics has an SNR, 10 log₁₀(Σ target² / Σ error²), of 30 dB. It loops.
   *
   * <pre>{@code
   * Synthesis result = texture.synthesize(5);
   * double worstDb = result.convergence().worst();
   * }</pre>
   */
  public Synthesis synthesize(double seconds) {
    return synthesize(SynthesisOptions.seconds(seconds));
  }

  /** New sound of this texture. */
  public Synthesis synthesize(SynthesisOptions options) {
    return Synthesis.of(target, options);
  }

  /**
   * Writes new sound of this texture to a 24-bit WAV or FLAC file, whole or not at all. It may last
   * up to a day, and takes no more memory for that.
   *
   * <pre>{@code
   * texture.synthesizeTo("hour.flac", SynthesisOptions.seconds(3600));
   * }</pre>
   */
  public Convergence synthesizeTo(Path file, SynthesisOptions options) {
    return Synthesis.write(target, options, UserFiles.resolve(file));
  }

  /** The same for a file's name. */
  public Convergence synthesizeTo(String file, SynthesisOptions options) {
    return Synthesis.write(target, options, UserFiles.resolve(file));
  }

  /**
   * The same sound as blocks of a few seconds, each made when it is asked for, for a program that
   * plays them one after another. A short sound is one block.
   */
  public Stream<Sound> blocks(SynthesisOptions options) {
    return Synthesis.blocks(target, options);
  }

  /**
   * A recording with some stretches replaced by the texture around each. It keeps its rate,
   * channels and length, and every sample more than 50 ms from a gap. What the gaps hold is not
   * measured.
   *
   * <pre>{@code
   * Sound mended = Texture.fill(rain, new Gap(4, 1.5)); // start and length, in seconds
   * }</pre>
   */
  public static Sound fill(Sound sound, Gap... gaps) {
    return fill(sound, 1, gaps);
  }

  /** The same, with another fill for each seed. */
  public static Sound fill(Sound sound, long seed, Gap... gaps) {
    return fill(sound, SynthesisOptions.seconds(1).seed(seed), gaps).sound();
  }

  /** The same with options, whose duration plays no part, and with a report. */
  public static Mending fill(Sound sound, SynthesisOptions options, Gap... gaps) {
    return Filling.of(sound, List.of(gaps), options);
  }

  /**
   * One sound, of at least 1 s, that begins as this texture and ends as the other. Its duration is
   * in seconds.
   *
   * <pre>{@code
   * texture.morph(other, 8).save("journey.wav");
   * }</pre>
   */
  public Sound morph(Texture other, double seconds) {
    return morph(other, SynthesisOptions.seconds(seconds));
  }

  /** A morph of the options' duration. Their limits on effort apply to each of its steps. */
  public Sound morph(Texture other, SynthesisOptions options) {
    return Changing.morph(this, other, options);
  }

  /**
   * One continuous sound whose texture is any function of the time in seconds. A step is sharp to
   * 50 ms, and a glide moves in stretches of 0.25 to 1.5 s. The options' limits on effort apply to
   * each stretch. It does not loop.
   *
   * <pre>{@code
   * Sound step = Texture.changing(t -> t < 2.5 ? texture : other, SynthesisOptions.seconds(5)).sound();
   * }</pre>
   */
  public static Synthesis changing(DoubleFunction<Texture> textures, SynthesisOptions options) {
    return Changing.of(textures, options);
  }

  Target target() {
    return target;
  }

  /** Textures are equal when all that they hold is, whatever their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Texture texture && target.equals(texture.target);
  }

  @Override
  public int hashCode() {
    return target.hashCode();
  }

  @Override
  public String toString() {
    return "Texture of "
        + name()
        + " at "
        + Numbers.fixed(Decibels.ofAmplitude(level()), 1)
        + " dB, "
        + settings();
  }
}
