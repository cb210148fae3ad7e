package org.texturelab.texture;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.texturelab.cochlea.Blocks;
import org.texturelab.cochlea.Decomposition;
import org.texturelab.cochlea.EnvelopeKind;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelInput;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Workers;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.sound.Sound;
import org.texturelab.sound.SoundStream;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.spectrum.internal.markov.Mixture;
import org.texturelab.spectrum.internal.markov.StateFitter;
import org.texturelab.spectrum.internal.markov.States;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.BlockStatistics;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.stereo.StereoSums;
import org.texturelab.synthesis.Stereo;
import org.texturelab.synthesis.Strikes;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.finders.LoneEvent;

/** Takes from a sound all that a texture holds: in one piece, or in blocks if it is long. */
final class Analysis {
  private static final int AR_ORDER = 200;

  /** The residual is modelled as tones when they hold this share of the sound's power. */
  private static final double LEAST_TONALITY = 0.5;

  private static final double TREBLE_SEGMENT_SECONDS = 0.05;

  /** The residual as tones, if they dominate it or are struck, and the strikes. */
  private record Tones(Optional<ResidualModel> residual, Optional<Strikes> strikes) {
    static final Tones NONE = new Tones(Optional.empty(), Optional.empty());

    static Tones find(Sound scaled, Supplier<Sound> residual, ModelSettings settings) {
      // Frame envelopes mean the 2016 model, whose residual is always AR.
      if (settings.envelope() != EnvelopeKind.HILBERT) {
        return NONE;
      }
      List<Tone> found = Tone.find(scaled);
      if (found.isEmpty()) {
        return NONE;
      }
      var tonal = TonalResidual.fit(residual.get(), found);
      Optional<Strikes> strikes = Strikes.find(scaled, tonal.tones());
      boolean dominate = strikes.isPresent() || tonality(scaled, found) >= LEAST_TONALITY;
      return new Tones(dominate ? Optional.of(tonal) : Optional.empty(), strikes);
    }
  }

  private final ModelSettings settings;
  private final List<CustomStatistic> custom;
  private final boolean fitsAr;
  private final boolean notes;
  private final boolean stereo;

  private Analysis(
      ModelSettings settings, List<CustomStatistic> custom, boolean fitsAr, boolean notes) {
    this.notes = notes;
    this.settings = settings.withStereo(false);
    stereo = settings.stereo();
    this.custom = custom;
    this.fitsAr = fitsAr;
  }

  /** One that takes everything, with these statistics of the user's. */
  static Analysis whole(ModelSettings settings, CustomStatistic... custom) {
    return new Analysis(settings, List.of(custom), true, true);
  }

  /**
   * One that puts pink noise in the place of an AR residual. That model is half of the work, and a
   * method that starts from the fine spectrum or from white noise never reads it.
   */
  static Analysis withoutAr(ModelSettings settings) {
    return new Analysis(settings, List.of(), false, true);
  }

  /** The same for a sound that was rendered from a model. */
  static Analysis ofModel(ModelSettings settings) {
    return new Analysis(settings, List.of(), false, false);
  }

  Target of(Sound sound) {
    return of(SoundStream.of(sound), unused -> {});
  }

  /** Also hands over a stretch that stands for each channel: all of it, or its typical block. */
  Target of(SoundStream stream, Consumer<Sound> typical) {
    var original = new MeanSpectrum();
    boolean inStereo = stereo && stream.channelCount() > 1;
    if (stereo && !inStereo) {
      Host.current().note(stream.name() + " has one channel, so its texture is mono.");
    }
    Target target =
        inStereo
            ? inStereo(stream, (channel, alone) -> ofMix(channel, typical, original, alone))
            : ofMix(stream, typical, original, true);
    Dropped.note(
        stream,
        original.seconds > 0 ? Optional.of(original.times(1)) : Optional.empty(),
        !inStereo && settings.envelope() == EnvelopeKind.HILBERT,
        settings);
    return target;
  }

  /** Each channel alone, and then what lies between them. A silent one is held as the other. */
  private Target inStereo(SoundStream stream, BiFunction<SoundStream, Boolean, Target> analysis) {
    StereoSums.requireTwo(stream);
    double left = Math.sqrt(stream.channel(0).power(0, stream.length()));
    double right = Math.sqrt(stream.channel(1).power(0, stream.length()));
    if (Stereo.isSilent(Math.min(left, right), Math.max(left, right))) {
      Target heard = analysis.apply(stream.channel(left >= right ? 0 : 1), true);
      Target silent = heard.atLevel(Stereo.SILENCE * heard.level());
      return left >= right ? heard.beside(silent.asStereo()) : silent.beside(heard.asStereo());
    }
    Target first = analysis.apply(stream.channel(0), false);
    Target second = analysis.apply(stream.channel(1), false);
    // The channels share their states, so that they start in step. A long sound's come from the
    // block whose level is nearest to that of the whole.
    double level = Vectors.rms(new double[] {left, right});
    var nearest = new TreeMap<Double, Sound>();
    Map<String, double[]> between =
        StereoSums.of(
            stream,
            settings,
            block -> {
              nearest.put(Math.abs(block.rms() - level), block);
              nearest.tailMap(nearest.firstKey(), false).clear();
            });
    return withStates(
        first.beside(Stereo.of(second, each -> Objects.requireNonNull(between.get(each.key())))),
        nearest.firstEntry().getValue());
  }

  /** If the model's rate is lower, it adds the sound's spectrum at its own rate to a mean. */
  private Target ofMix(
      SoundStream stream, Consumer<Sound> typical, MeanSpectrum original, boolean alone) {
    if (Blocks.areNeeded(stream.seconds())) {
      var blocks = Blocks.of(stream, settings);
      Target target = inBlocks(stream, blocks, original, alone);
      typical.accept(blocks.typical());
      return target;
    }
    Sound whole = stream.toSound();
    Target target = inOnePiece(whole, alone);
    addOriginal(whole, original);
    typical.accept(whole);
    return target;
  }

  private void addOriginal(Sound sound, MeanSpectrum original) {
    if (sound.sampleRate() > settings.sampleRate()) {
      original.add(Spectrum.welch(sound, TREBLE_SEGMENT_SECONDS), sound.seconds());
    }
  }

  private ResidualModel residual(Tones tones, Supplier<ArModel> ar) {
    return tones.residual().orElseGet(() -> fitsAr ? ar.get() : ResidualModel.pink());
  }

  private Sound residualOf(Sound scaled) {
    return Decomposition.of(scaled, settings).residual();
  }

  private Target inOnePiece(Sound sound, boolean alone) {
    Sound input = ModelInput.forStatistics(sound, settings);

    Sound scaled = atModelLevel(input);
    if (notes) {
      noteLoneEvent(scaled);
    }
    var kept = new HashMap<Sound, Sound>();
    Supplier<Sound> residual = () -> kept.computeIfAbsent(scaled, this::residualOf);
    Tones tones = Tones.find(scaled, residual, settings);
    var target =
        new Target(
            // Cutting to whole frames may leave a sound of just 1 s too short to be taken again.
            Statistics.of(
                input.seconds() < 1 ? sound : NoiseFloor.whereNeeded(input, settings),
                settings,
                EnumSet.allOf(Statistic.class),
                custom),
            residual(tones, () -> ArModel.fit(residual.get(), AR_ORDER)),
            Optional.of(Spectrum.welch(scaled, Target.FINE_SECONDS)),
            input.rms(),
            tones.strikes());
    return alone ? withStates(target, scaled) : target;
  }

  private Target inBlocks(SoundStream stream, Blocks blocks, MeanSpectrum original, boolean alone) {
    var statistics = new BlockStatistics(stream.name(), settings, EnumSet.allOf(Statistic.class));
    var fine = new MeanSpectrum();
    var residual = new MeanSpectrum();

    blocks.forEach(
        block -> {
          statistics.add(NoiseFloor.whereNeeded(block, settings));
          Sound own = block.own();
          fine.add(Spectrum.welch(own, Target.FINE_SECONDS), own.seconds());
          addOriginal(block.original(), original);
          if (fitsAr && own.rms() > 0) {
            // A residual has no level: the envelopes took it.
            residual.add(Spectrum.welch(residualOf(atModelLevel(own))), own.seconds());
          }
        });

    Sound typical = atModelLevel(blocks.typical());
    Tones tones = Tones.find(typical, () -> residualOf(typical), settings);
    double gain = Grid.RMS / statistics.level();
    var target =
        new Target(
            statistics.statistics(blocks, custom),
            residual(tones, () -> ArModel.fit(residual.times(1), AR_ORDER)),
            Optional.of(fine.times(gain * gain)),
            statistics.level(),
            tones.strikes());
    return alone ? withStates(target, typical) : target;
  }

  /** With the states of a stretch that has each channel. Only our own method starts from those. */
  private Target withStates(Target target, Sound stretch) {
    if (settings.envelope() != EnvelopeKind.HILBERT) {
      return target;
    }
    List<double[]> channels =
        IntStream.range(0, stretch.channelCount())
            .mapToObj(
                i -> Sound.of(Vectors.centre(stretch.channel(i).samples()), stretch.sampleRate()))
            .map(channel -> channel.resample(settings.sampleRate()).atLevel(0).samples())
            .toList();
    double beat =
        target.channels().stream()
            .flatMap(each -> each.statistics().beat().stream())
            .mapToDouble(Beat::seconds)
            .findFirst()
            .orElse(0);
    try (var workers = Workers.standard()) {
      List<States> states = StateFitter.fit(channels, settings.sampleRate(), beat, workers);
      return target.eachSide(
          (channel, side) -> channel.with(channel.start().with(Mixture.of(states.get(side)))));
    }
  }

  /** The share of a sound's power that is in steady tones. */
  private static double tonality(Sound sound, List<Tone> tones) {
    return Vectors.sum(tones.stream().mapToDouble(Tone::power).toArray())
        / (sound.rms() * sound.rms());
  }

  private static Sound atModelLevel(Sound sound) {
    return sound.gain(Decibels.ofAmplitude(Grid.RMS / sound.rms()));
  }

  private static void noteLoneEvent(Sound sound) {
    LoneEvent.find(sound)
        .ifPresent(
            time ->
                Host.current()
                    .note(
                        sound.name()
                            + " is not homogeneous: nearly all that happens in it lies around "
                            + Numbers.fixed(time, 1)
                            + " s. One event is not a texture, so a synthesis may be unlike it. Use"
                            + " a recording with many such events or an excerpt without this one, or"
                            + " model the event itself with "
                            + Remedy.of("Partials.of(sound).", "resynth --model sines-noise.")));
  }

  /** The mean over time of spectra on one grid. */
  private static final class MeanSpectrum {
    private double[] sum = new double[0];
    private double seconds;
    private int sampleRate;
    private String name = "";

    void add(Spectrum spectrum, double duration) {
      double[] density = spectrum.density();
      if (seconds == 0) {
        sum = new double[density.length];
        sampleRate = spectrum.sampleRate();
        name = spectrum.name();
      }
      Vectors.addScaled(sum, duration, density);
      seconds += duration;
    }

    Spectrum times(double factor) {
      return Spectrum.of(Vectors.scale(sum.clone(), factor / seconds), sampleRate).named(name);
    }
  }
}
