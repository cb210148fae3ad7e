package org.texturelab.statistics;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.further.Asymmetry;
import org.texturelab.statistics.internal.further.Crackle;
import org.texturelab.statistics.internal.further.Pitch;
import org.texturelab.statistics.internal.further.Rhythm;
import org.texturelab.statistics.internal.further.Spectrotemporal;
import org.texturelab.statistics.internal.further.TypicalSpectrum;
import org.texturelab.statistics.internal.further.Variation;
import org.texturelab.statistics.internal.papers.EnvelopeCorrelation;
import org.texturelab.statistics.internal.papers.Histogram;
import org.texturelab.statistics.internal.papers.Mean;
import org.texturelab.statistics.internal.papers.ModulationPower;
import org.texturelab.statistics.internal.papers.OctaveCorrelation;
import org.texturelab.statistics.internal.papers.PhaseCorrelation;
import org.texturelab.statistics.internal.papers.StandardMoment;
import org.texturelab.statistics.internal.papers.SubbandPower;
import org.texturelab.statistics.internal.papers.Variance;
import org.texturelab.statistics.internal.stereo.Balance;
import org.texturelab.statistics.internal.stereo.BetweenChannels;
import org.texturelab.statistics.internal.stereo.ChannelCorrelation;
import org.texturelab.statistics.internal.stereo.Coherence;

/** The classes of statistics that describe a texture (McDermott and Simoncelli, 2011). */
public enum Statistic implements StatisticClass {
  /** The variance of each subband. */
  POWER("subband power", new SubbandPower()),

  /** The mean of each envelope. */
  MEAN("envelope mean", new Mean()),

  /** The variance of each envelope, over its squared mean. */
  VARIANCE("envelope variance", new Variance()),

  /** The normalized third moment of each envelope. */
  SKEW("envelope skew", new StandardMoment(3)),

  /** The normalized fourth moment of each envelope. */
  KURTOSIS("envelope kurtosis", new StandardMoment(4)),

  /** The correlation between the envelopes of two bands. */
  C("envelope correlation C", new EnvelopeCorrelation()),

  /** The share of each envelope's variance that lies in each modulation band. */
  MODULATION("modulation power", new ModulationPower()),

  /** The correlation between two bands' envelopes within one octave of modulation rate. */
  C1("modulation correlation C1", new OctaveCorrelation()),

  /** The complex correlation of neighbouring octaves in one envelope: onsets against offsets. */
  C2("modulation correlation C2", new PhaseCorrelation()),

  /** 128 quantiles of each envelope. They are imposed only on request. */
  HISTOGRAM("envelope histogram", new Histogram()),

  /** The autocorrelation of onset strength, which holds a {@link Beat}. */
  RHYTHM("rhythm", new Rhythm()),

  /** The spectrum of a typical 50 ms, which shows what lies between tones. */
  TYPICAL_SPECTRUM("typical spectrum", new TypicalSpectrum()),

  /** How peaked the waveform is above 2 kHz, as crackles and clicks make it. */
  CRACKLE("crackle", new Crackle()),

  /** How much modulation varies from second to second, as when a sound comes and goes. */
  VARIATION("variation of modulation", new Variation()),

  /** Attack against decay: how much more steeply each envelope rises than it falls. */
  ASYMMETRY("attack against decay", new Asymmetry()),

  /** The lines of the spectrogram, by rate, scale and direction (Chi, Ru and Shamma, 2005). */
  SPECTROTEMPORAL("spectrotemporal modulation", new Spectrotemporal()),

  /** How often the spectrum of a moment has the evenly spaced peaks of a pitch. */
  PITCH("pitch", new Pitch()),

  /** The complex coherence of two channels, every 50 Hz: 1 in mono, and near 0 in a wide sound. */
  COHERENCE("coherence", new Coherence()),

  /** How many dB louder each band is on the left than on the right. */
  BALANCE("balance", new Balance()),

  /** The correlation of each band's envelope on the left with that on the right. */
  CHANNEL_CORRELATION("correlation of channels", new ChannelCorrelation());

  /** The classes beyond the papers', which are imposed where a sound needs them. */
  static final Set<Statistic> FURTHER = Collections.unmodifiableSet(EnumSet.range(RHYTHM, PITCH));

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // definitions have no state that changes
  private final Definition definition;

  Statistic(String label, Definition definition) {
    this.label = label;
    this.definition = definition;
  }

  /** The nine classes of the papers, from {@link #POWER} to {@link #C2}. */
  public static Set<Statistic> ofThePapers() {
    return Collections.unmodifiableSet(EnumSet.range(POWER, C2));
  }

  /**
   * Some classes, and those that come with them. The classes of the spectrogram come together: each
   * alone would leave the others' share of it free to go wrong.
   *
   * @hidden internal
   */
  public static Set<Statistic> withCompanions(Set<Statistic> classes) {
    var together = EnumSet.of(TYPICAL_SPECTRUM, SPECTROTEMPORAL, PITCH);
    if (Collections.disjoint(classes, together)) {
      together.clear();
    }
    together.addAll(classes);
    return together;
  }

  /**
   * Whether it compares two channels. A mono sound does not hold such a class, and gives the values
   * of two equal channels when asked.
   *
   * @hidden internal
   */
  public boolean isBetweenChannels() {
    return definition instanceof BetweenChannels;
  }

  /** The name in files and tables, such as "c1". */
  @Override
  public String key() {
    return definition.key();
  }

  /** The name in figures, such as "modulation power". */
  @Override
  public String label() {
    return label;
  }

  /** Whether the envelopes alone decide this class, without the waveform. */
  public boolean isOfEnvelopes() {
    return definition.isOfEnvelopes();
  }

  /**
   * The SNR in dB that synthesis aims for in this class, given the target for the papers' classes.
   */
  public double aim(double targetSnr) {
    return definition.aim(targetSnr);
  }

  /**
   * What the indices of this class stand for under a model. The first is the band, if it has one.
   */
  public List<Dimension> dimensions(ModelSettings settings) {
    return Dimension.of(definition, settings);
  }

  /**
   * What every value of this class lies within.
   *
   * @hidden internal
   */
  public Bounds bounds() {
    var range = definition.traits.range().withRounding();
    return new Bounds(range.least(), range.greatest());
  }

  /**
   * How it is measured.
   *
   * @hidden internal
   */
  @Override
  public Definition definition() {
    return definition;
  }

  /** The definitions of some classes, in the order of this list. */
  static List<Definition> definitions(Collection<Statistic> classes) {
    return classes.stream().sorted().map(Statistic::definition).toList();
  }
}
