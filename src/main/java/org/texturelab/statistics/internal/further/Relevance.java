package org.texturelab.statistics.internal.further;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * The one rule for what is imposed. Other statistics are far off in a class when they lie 10 dB
 * short of its aim, and further from the target than chance would put them: by three times the
 * squared distance between two plain noises. A further class is needed when a stand-in made of
 * noise is far off in it.
 *
 * @param needed the keys of those classes
 * @param chance by key: the squared distance between the two noises, over the target's energy. A
 *     class without one is never found to be far off
 */
public record Relevance(Set<String> needed, Map<String, Double> chance) {

  /** The papers aim for this many dB, and accept a sound that falls short by the second. */
  public static final double USUAL_TARGET = 30;

  public static final double ACCEPTED_SHORTFALL = 10;

  /** No further class, whatever the result. */
  public static final Relevance NONE = new Relevance(Set.of(), Map.of());

  /** The ratio of the squared distances. */
  private static final double BEYOND_CHANCE = 3;

  /** For statistics that come without their sound: the length of the papers' recordings. */
  private static final double USUAL_SECONDS = 7;

  /** Copies both, in the order of the keys. */
  public Relevance {
    needed = Collections.unmodifiableSet(new TreeSet<>(needed));
    chance = Collections.unmodifiableMap(new TreeMap<>(chance));
  }

  /**
   * That of some further classes of a sound. The stand-in for those of the envelopes is plain noise
   * with the sound's spectrum. For those of the waveform it has the sound's envelopes too.
   */
  public static Relevance of(
      Measurements target, List<Definition> classes, WorkArea sound, Workers workers) {
    var standIns = new StandIns(sound.grid, sound.sound, workers);
    Measurements plain = standIns.plain(1, classes);
    Relevance blank = byChance(target, classes, plain, standIns.plain(2, classes));
    List<Definition> ofWaveform = classes.stream().filter(each -> !each.isOfEnvelopes()).toList();
    return blank.needing(target, classes, plain.plus(standIns.withEnvelopes(sound, ofWaveform)));
  }

  /**
   * The same from the values alone. Only a synthesis can then judge the classes of the waveform.
   */
  public static Relevance of(Measurements target, List<Definition> classes, Workers workers) {
    ModelSettings settings = target.settings();
    int length = Grid.trimmed(settings, (int) (USUAL_SECONDS * settings.sampleRate()));
    double[] pink =
        Noise.spectrum(length, settings.sampleRate(), Noise::pinkDensity, new SeededRandom(0));
    var standIns = new StandIns(Grid.of(settings, length, workers), pink, workers);
    List<Definition> ofEnvelopes = classes.stream().filter(Definition::isOfEnvelopes).toList();
    Measurements plain = standIns.plain(1, ofEnvelopes);
    var chance =
        new TreeMap<>(byChance(target, ofEnvelopes, plain, standIns.plain(2, ofEnvelopes)).chance);
    classes.forEach(each -> chance.putIfAbsent(each.key(), 0.0));
    return new Relevance(Set.of(), chance).needing(target, ofEnvelopes, plain);
  }

  private static Relevance byChance(
      Measurements target, List<Definition> classes, Measurements one, Measurements another) {
    var chance = new TreeMap<String, Double>();
    classes.forEach(
        each -> chance.put(each.key(), target.error(each, one.get(each), another.get(each))));
    return new Relevance(Set.of(), chance);
  }

  private Relevance needing(Measurements target, List<Definition> classes, Measurements standIn) {
    var found = new TreeSet<String>();
    var watched = new TreeMap<>(chance);
    for (Definition each : classes) {
      // A loop must hold whole beats, however faint they are.
      if (isFarOff(each, target.snr(each, standIn), USUAL_TARGET)
          || (each instanceof Rhythm && Rhythm.beat(target).isPresent())) {
        found.add(each.key());
      } else if (each.isOfEnvelopes()) {
        watched.remove(each.key()); // envelopes that are not noise's differ more by chance
      }
    }
    return new Relevance(found, watched);
  }

  /** Whether an SNR in a class is far off, when the papers' classes have this target. */
  public boolean isFarOff(Definition definition, double snr, double targetSnr) {
    Double byChance = chance.get(definition.key());
    return byChance != null
        && snr < definition.aim(Math.min(targetSnr, USUAL_TARGET)) - ACCEPTED_SHORTFALL
        && Decibels.toPower(-snr) > BEYOND_CHANCE * byChance;
  }

  /** For edited values, which no sound need have: the same classes and some more, and no others. */
  public Relevance settled(Collection<String> more) {
    var all = new TreeSet<>(needed);
    all.addAll(more);
    return new Relevance(all, Map.of());
  }
}
