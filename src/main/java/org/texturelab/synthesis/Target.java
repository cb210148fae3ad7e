package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.texturelab.cochlea.CochlearBank;
import org.texturelab.cochlea.Grid;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Vectors;
import org.texturelab.spectrum.ResidualModel;
import org.texturelab.spectrum.Spectrum;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.engine.WorkArea;
import org.texturelab.synthesis.internal.events.Events;
import org.texturelab.synthesis.internal.problem.FineSpectrum;
import org.texturelab.synthesis.internal.problem.Start;

/**
 * What a synthesis aims for, and all that it reads. Users meet it as a texture.
 *
 * @param statistics the statistics to impose
 * @param residual the spectrum of the noise to start from
 * @param fineSpectrum the Welch spectrum to hold, at the model's RMS, unless it is turned off
 * @param level the RMS of the result
 * @param strikes how its tones are struck, if they are
 * @param start where synthesis starts
 * @param stereo the right channel, if it has two. All else is then the left one's
 * @hidden internal
 */
public record Target(
    Statistics statistics,
    ResidualModel residual,
    Optional<Spectrum> fineSpectrum,
    double level,
    Optional<Strikes> strikes,
    Start start,
    Optional<Stereo> stereo) {

  /** A mono target. */
  public Target(
      Statistics statistics,
      ResidualModel residual,
      Optional<Spectrum> fineSpectrum,
      double level,
      Optional<Strikes> strikes) {
    this(
        statistics, residual, fineSpectrum, level, strikes, Start.of(statistics), Optional.empty());
  }

  /** A target without events. */
  public Target(
      Statistics statistics,
      ResidualModel residual,
      Optional<Spectrum> fineSpectrum,
      double level) {
    this(statistics, residual, fineSpectrum, level, Optional.empty());
  }

  /** The same with statistics that describe the same sound. */
  public Target restated(Statistics same) {
    return new Target(same, residual, fineSpectrum, level, strikes, start, stereo);
  }

  /** The same with another start. */
  public Target with(Start other) {
    return new Target(statistics, residual, fineSpectrum, level, strikes, other, stereo);
  }

  /** Its strikes as events, or else any others. */
  public Optional<Events> events() {
    return strikes.flatMap(found -> fineSpectrum.map(found::asEvents)).or(start::events);
  }

  /** One channel with other statistics. Its spectrum and strikes follow their subband powers. */
  public Target edited(Statistics changed) {
    double[] from = statistics.values(Statistic.POWER);
    double[] byBand = changed.values(Statistic.POWER);
    if (Arrays.equals(from, byBand) || fineSpectrum.isEmpty()) {
      return restated(changed).atLevel(level);
    }
    Arrays.setAll(byBand, band -> (byBand[band] + WorkArea.TINY) / (from[band] + WorkArea.TINY));
    Spectrum fine = fineSpectrum.get();
    double[] density = fine.density();
    double[] gains = CochlearBank.of(statistics.settings()).spread(byBand, density.length);
    Arrays.setAll(density, i -> density[i] * gains[i]);
    return new Target(
        changed,
        residual,
        Optional.of(Spectrum.of(density, fine.sampleRate())),
        level,
        strikes.map(
            found -> found.changed(1, hertz -> Vectors.at(gains, hertz / fine.resolution()))),
        start,
        Optional.empty());
  }

  /** One channel at another RMS. */
  public Target atLevel(double rms) {
    return new Target(statistics, residual, fineSpectrum, rms, strikes, start, Optional.empty());
  }

  /** This as the left channel. */
  public Target beside(Stereo rest) {
    return new Target(statistics, residual, fineSpectrum, level, strikes, start, Optional.of(rest));
  }

  /** Its two channels, which are equal if it is mono. */
  public Stereo asStereo() {
    return stereo.orElseGet(() -> Stereo.of(this, statistics::values));
  }

  /** Each of its one or two channels as a mono target. */
  public List<Target> channels() {
    return stereo.map(rest -> List.of(atLevel(level), rest.right())).orElse(List.of(this));
  }

  /** The target with each channel changed, and the same between them. */
  public Target eachChannel(UnaryOperator<Target> change) {
    return eachSide((channel, side) -> change.apply(channel));
  }

  /** The same by a change that is also told the side: 0 for the left, and 1 for the right. */
  public Target eachSide(BiFunction<Target, Integer, Target> change) {
    Target left = change.apply(channels().get(0), 0);
    return stereo
        .map(rest -> left.beside(new Stereo(change.apply(rest.right(), 1), rest.between())))
        .orElse(left);
  }

  /** A channel's statistics, with those between the channels if there are two. */
  public Statistics withBetween(int channel) {
    Statistics own = channels().get(channel).statistics();
    return stereo.map(rest -> own.plus(rest.with(this))).orElse(own);
  }

  /** The RMS over all its channels. */
  public double wholeLevel() {
    return stereo
        .map(rest -> Vectors.rms(new double[] {level, rest.right().level()}))
        .orElse(level);
  }

  /** The RMS of each channel, which is 0 in a silent one. */
  double[] levels() {
    return channels().stream()
        .mapToDouble(Target::level)
        .map(rms -> Stereo.isSilent(rms, wholeLevel()) ? 0 : rms)
        .toArray();
  }

  /** In stereo, with each band's power shared out so that it is this many dB louder on the left. */
  public Target withBalance(double[] decibels) {
    Stereo rest = asStereo();
    double[] total = powers();
    Vectors.addScaled(total, 1, rest.right().powers());
    return share(total, decibels, 1)
        .beside(new Stereo(rest.right().share(total, decibels, -1), rest.between()));
  }

  private double[] powers() {
    return Vectors.scale(statistics.values(Statistic.POWER), level * level / (Grid.RMS * Grid.RMS));
  }

  private Target share(double[] total, double[] decibels, int side) {
    double[] powers = new double[total.length];
    Arrays.setAll(
        powers,
        band ->
            total[band]
                / (1 + Decibels.toPower(-side * Math.max(-200, Math.min(200, decibels[band])))));
    return edited(Edits.equalize(statistics, powers)).atLevel(Math.sqrt(Vectors.sum(powers)));
  }

  /**
   * Unlike statistics alone, targets also differ in which classes they impose, and in what order.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(
        statistics,
        statistics.relevance(),
        statistics.custom(),
        residual,
        fineSpectrum,
        level,
        strikes,
        start,
        stereo);
  }

  /** The length of the fine spectrum's segments in seconds, which resolves 10 Hz. */
  public static final double FINE_SECONDS = FineSpectrum.SEGMENT_SECONDS;
}
