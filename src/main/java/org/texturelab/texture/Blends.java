package org.texturelab.texture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Filter;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.Workers;
import org.texturelab.sound.Sound;
import org.texturelab.spectrum.ArModel;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.spectrum.SpectrumBlend;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.internal.markov.Mixture;
import org.texturelab.statistics.Beat;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.Stereo;
import org.texturelab.synthesis.Target;
import org.texturelab.synthesis.internal.events.EventBlend;
import org.texturelab.synthesis.internal.events.EventStart;
import org.texturelab.synthesis.internal.events.Events;

/** Textures between others. */
final class Blends {
  private static final double EXAMPLE_SECONDS = 5;

  static final double FURTHEST = 10;

  private Blends() {}

  /** Each texture is blended into those before it, by its share of the weight so far. */
  static Target of(List<Target> targets, double[] weights, Interpolation how) {
    if (targets.isEmpty() || targets.size() != weights.length) {
      throw new TextureLabException(
          "A blend needs one weight for each texture, and at least one of both, but has "
              + targets.size()
              + " textures and "
              + weights.length
              + " weights.");
    }
    for (double weight : weights) {
      Require.between("The weight of a texture", weight, 0, 1e12);
    }
    Require.positive("The sum of the weights", Vectors.sum(weights));
    Target blend = targets.get(0);
    double sum = weights[0];
    for (int i = 1; i < weights.length; i++) {
      sum += weights[i];
      blend = between(blend, targets.get(i), sum > 0 ? weights[i] / sum : 0, how);
    }
    return blend;
  }

  static Target between(Target a, Target b, double amount, Interpolation how) {
    a.statistics().requireSameSettings(b.statistics());
    if (amount == 0 || amount == 1 || a.equals(b)) {
      return amount == 1 ? b : a;
    }
    if (a.stereo().isPresent() || b.stereo().isPresent()) {
      return inStereo(a, b, amount, how);
    }
    double level = a.level() * StrictMath.pow(b.level() / a.level(), amount);
    ResidualModel residual = residual(a, b, amount, how);
    Optional<Spectrum> fine =
        a.fineSpectrum().flatMap(p -> b.fineSpectrum().map(q -> spectrum(p, q, amount, how)));
    if (how == Interpolation.LINEAR) {
      return new Target(Edits.linear(a.statistics(), b.statistics(), amount), residual, fine, level)
          .with(a.start().plain());
    }
    Statistics statistics = Edits.moving(a.statistics(), b.statistics(), amount);
    double[] powers = statistics.values(Statistic.POWER);
    if (fine.isPresent()) {
      // A peak that has moved takes its power to another band, so the spectrum has the last word.
      // Each end's own gap between the two measures, as from a rumble below 10 Hz, is carried over.
      double[] fromA = gaps(a);
      double[] fromB = gaps(b);
      double[] implied = bandPowers(fine.get(), statistics.settings());
      Arrays.setAll(
          powers, k -> implied[k] * fromA[k] * StrictMath.pow(fromB[k] / fromA[k], amount));
      double scale = Grid.RMS * Grid.RMS / Vectors.sum(powers);
      fine = fine.map(s -> Spectrum.of(Vectors.scale(s.density(), scale), s.sampleRate()));
    }

    var blend =
        new Target(
                Edits.equalize(statistics, powers, Set.of(Statistic.TYPICAL_SPECTRUM)),
                residual,
                fine,
                level)
            .with(a.start().with(states(a, b, amount)));
    Optional<Beat> beat =
        a.statistics().beat().flatMap(p -> b.statistics().beat().map(q -> beat(p, q, amount)));
    return fine.flatMap(spectrum -> example(blend, a, b, beat, amount))
        .map(sound -> measured(blend, sound))
        .orElseGet(() -> beat.isPresent() ? Revisions.after(Aspect.RATE, 1, blend) : blend);
  }

  /**
   * An end without states would have no say in the start, so then the blend has none. Beyond an
   * end, it has that one's.
   */
  private static Mixture states(Target a, Target b, double amount) {
    if (amount < 0 || amount > 1) {
      return (amount < 0 ? a : b).start().states();
    }
    return a.start().states().parts().isEmpty() || b.start().states().parts().isEmpty()
        ? Mixture.NONE
        : a.start().states().blend(b.start().states(), amount);
  }

  private static Spectrum spectrum(Spectrum a, Spectrum b, double amount, Interpolation how) {
    return how == Interpolation.MOVING
        ? SpectrumBlend.between(a, b, amount)
        : Spectrum.of(
            positive(Vectors.between(a.density(), b.density(), amount), 0), a.sampleRate());
  }

  private static double[] positive(double[] values, double least) {
    return Arrays.stream(values).map(value -> Math.max(least, value)).toArray();
  }

  private static Beat beat(Beat a, Beat b, double amount) {
    return new Beat(a.seconds() * StrictMath.pow(b.seconds() / a.seconds(), amount), 1);
  }

  /** The power that each cochlear filter passes of a spectrum. */
  private static double[] bandPowers(Spectrum spectrum, ModelSettings settings) {
    var bank = CochlearBank.of(settings);
    double[] density = spectrum.density();
    double[] powers = new double[bank.size()];
    for (int band = 0; band < powers.length; band++) {
      Filter filter = bank.filter(band, 2 * (density.length - 1));
      powers[band] = WorkArea.TINY;
      for (int i = 0; i < filter.width(); i++) {
        powers[band] +=
            filter.gain(i) * filter.gain(i) * density[filter.first() + i] * spectrum.resolution();
      }
    }
    return powers;
  }

  /** Each band's measured power over that which the fine spectrum implies. */
  private static double[] gaps(Target target) {
    double[] measured = target.statistics().values(Statistic.POWER);
    double[] implied =
        bandPowers(target.fineSpectrum().orElseThrow(), target.statistics().settings());
    Arrays.setAll(measured, band -> (measured[band] + WorkArea.TINY) / implied[band]);
    return measured;
  }

  /** The whole level moves evenly in dB, and each channel's share of it in a straight line. */
  private static Target inStereo(Target a, Target b, double amount, Interpolation how) {
    Stereo first = a.asStereo();
    Stereo second = b.asStereo();
    double[] shares = positive(Vectors.between(shares(a), shares(b), amount), Stereo.SILENCE);
    double level =
        a.wholeLevel()
            * StrictMath.pow(b.wholeLevel() / a.wholeLevel(), amount)
            / Vectors.rms(shares);
    Target right = between(first.right(), second.right(), amount, how).atLevel(level * shares[1]);
    return between(a.channels().get(0), b.channels().get(0), amount, how)
        .atLevel(level * shares[0])
        .beside(
            Stereo.of(
                right,
                each ->
                    Vectors.between(
                        first.between().values(each), second.between().values(each), amount)));
  }

  private static double[] shares(Target target) {
    return Vectors.scale(
        new double[] {target.level(), target.asStereo().right().level()}, 1 / target.wholeLevel());
  }

  /**
   * A beat or a set of struck tones fixes statistics that no blend of values would hit: the
   * harmonics of its rate, or which bands sound together. They are measured on an example.
   */
  private static Optional<double[]> example(
      Target blend, Target a, Target b, Optional<Beat> beat, double amount) {
    Spectrum fine = blend.fineSpectrum().orElseThrow();
    int rate = fine.sampleRate();
    double period = beat.map(Beat::seconds).orElse(1.0);
    int length = (int) Math.round(Math.ceil(EXAMPLE_SECONDS / period) * period * rate);
    if (a.events().isPresent() && b.events().isPresent() && amount > 0 && amount < 1) {
      Events events = EventBlend.between(a.events().get(), b.events().get(), amount);
      return Optional.of(EventStart.draw(events, fine, beat, length, 0));
    }
    if (beat.isEmpty() || blend.start().states().parts().isEmpty()) {
      return Optional.empty();
    }
    double[] loop = Noise.shaped(length, rate, fine::densityAt, new SeededRandom(0));
    try (var workers = Workers.standard()) {
      blend.start().states().shape(loop, rate, period, 0, workers);
    }
    return Optional.of(loop);
  }

  /** The level, the noise and the user's statistics stay the blend's. */
  private static Target measured(Target blend, double[] example) {
    ModelSettings settings = blend.statistics().settings();
    Target measured = Analysis.ofModel(settings).of(Sound.of(example, settings.sampleRate()));
    return new Target(
        blend
            .statistics()
            .plus(measured.statistics().measurements())
            .with(measured.statistics().relevance()),
        measured.residual() instanceof TonalResidual ? measured.residual() : blend.residual(),
        measured.fineSpectrum(),
        blend.level(),
        measured.strikes(),
        blend.start().with(measured.start().states()),
        Optional.empty());
  }

  /**
   * Blended as log spectra. Two AR or two tonal models give one of their kind, fitted afresh and so
   * stable.
   */
  private static ResidualModel residual(Target a, Target b, double amount, Interpolation how) {
    if (a.residual().equals(b.residual())) {
      return a.residual();
    }
    int rate = a.statistics().settings().sampleRate();
    Spectrum first = a.residual().spectrum(rate);
    Spectrum second = b.residual().spectrum(rate);
    Spectrum blend =
        how == Interpolation.MOVING
            ? SpectrumBlend.between(first, second, amount)
            : Spectrum.of(
                Arrays.stream(Vectors.between(first.decibels(), second.decibels(), amount))
                    .map(Decibels::toPower)
                    .toArray(),
                rate);
    if (a.residual() instanceof TonalResidual && b.residual() instanceof TonalResidual) {
      return TonalResidual.fit(blend.named(a.statistics().name() + " to " + b.statistics().name()));
    }
    return a.residual() instanceof ArModel p && b.residual() instanceof ArModel q
        ? ArModel.fit(blend, Math.max(p.order(), q.order()))
        : blend;
  }
}
