package org.texturelab.statistics.internal.further;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.cochlea.Grid;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.dsp.Decibels;
import org.texturelab.dsp.Noise;
import org.texturelab.dsp.SeededRandom;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Traits.Aspect;
import org.texturelab.statistics.internal.engine.WorkArea;

/**
 * The one rule for what is imposed. Other statistics are mismatched in a class when they lie 10 dB
 * short of its aim, and further from the target than chance would put them: by three times the
 * squared distance between two plain noises. A further class is needed when a surrogate made of
 * noise is mismatched in it.
 *
 * @param needed the keys of those classes
 * @param chance by key: the squared distance between the two noises, over the target's energy. A
 *     class without one is never found to be mismatched
 * @param stale the keys of the classes whose values describe the sound before an edit. They are
 *     imposed only on request
 * @param edited the keys of the classes whose values were set by hand
 */
public record Relevance(
    Set<String> needed, Map<String, Double> chance, Set<String> stale, Set<String> edited) {

  /** The papers aim for this many dB, and accept a sound that falls short by the second. */
  public static final double USUAL_TARGET = 30;

  public static final double ACCEPTED_SHORTFALL = 10;

  /** No further class, whatever the result. */
  public static final Relevance NONE = new Relevance(Set.of(), Map.of());

  /** The ratio of the squared distances. */
  private static final double BEYOND_CHANCE = 3;

  /** For statistics that come without their sound: the length of the papers' recordings. */
  private static final double USUAL_SECONDS = 7;

  /** Copies all, in the order of the keys. */
  public Relevance {
    needed = Collections.unmodifiableSet(new TreeSet<>(needed));
    chance = Collections.unmodifiableMap(new TreeMap<>(chance));
    stale = Collections.unmodifiableSet(new TreeSet<>(stale));
    edited = Collections.unmodifiableSet(new TreeSet<>(edited));
  }

  private Relevance(Set<String> needed, Map<String, Double> chance) {
    this(needed, chance, Set.of(), Set.of());
  }

  /**
   * That of some further classes of a sound. The surrogate for those of the envelopes is plain
   * noise with the sound's spectrum. For those of the waveform it has the sound's envelopes too.
   */
  public static Relevance of(
      Measurements target, List<Definition> classes, WorkArea sound, Workers workers) {
    var surrogates = new Surrogates(sound.grid, sound.sound, workers);
    Measurements plain = surrogates.plain(1, classes);
    Relevance blank = byChance(target, classes, plain, surrogates.plain(2, classes));
    List<Definition> ofWaveform = classes.stream().filter(each -> !each.isOfEnvelopes()).toList();
    return blank.needing(target, classes, plain.plus(surrogates.withEnvelopes(sound, ofWaveform)));
  }

  /**
   * The same from the values alone. Only a synthesis can then judge the classes of the waveform.
   */
  public static Relevance of(Measurements target, List<Definition> classes, Workers workers) {
    ModelSettings settings = target.settings();
    int length = Grid.trimmed(settings, (int) (USUAL_SECONDS * settings.sampleRate()));
    double[] pink =
        Noise.spectrum(length, settings.sampleRate(), Noise::pinkDensity, new SeededRandom(0));
    var surrogates = new Surrogates(Grid.of(settings, length, workers), pink, workers);
    List<Definition> ofEnvelopes = classes.stream().filter(Definition::isOfEnvelopes).toList();
    Measurements plain = surrogates.plain(1, ofEnvelopes);
    var chance =
        new TreeMap<>(
            byChance(target, ofEnvelopes, plain, surrogates.plain(2, ofEnvelopes)).chance);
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

  private Relevance needing(Measurements target, List<Definition> classes, Measurements surrogate) {
    var found = new TreeSet<String>();
    var watched = new TreeMap<>(chance);
    for (Definition each : classes) {
      // A loop must hold whole beats, however faint they are.
      if (isMismatched(each, target.snr(each, surrogate), USUAL_TARGET)
          || (each instanceof Rhythm && Rhythm.beat(target).isPresent())) {
        found.add(each.key());
      } else if (each.isOfEnvelopes()) {
        watched.remove(each.key()); // envelopes that are not noise's differ more by chance
      }
    }
    return new Relevance(found, watched);
  }

  /** Whether an SNR in a class is mismatched, when the papers' classes have this target. */
  public boolean isMismatched(Definition definition, double snr, double targetSnr) {
    Double byChance = chance.get(definition.key());
    return byChance != null
        && !stale.contains(definition.key())
        && snr < definition.aim(Math.min(targetSnr, USUAL_TARGET)) - ACCEPTED_SHORTFALL
        && Decibels.toPower(-snr) > BEYOND_CHANCE * byChance;
  }

  /** After an edit that changes an aspect of the sound, which has these classes. */
  public Relevance after(Aspect changed, List<Definition> classes) {
    List<String> keys =
        classes.stream()
            .filter(each -> each.traits.dependsOn().contains(changed))
            .map(Definition::key)
            .toList();
    return new Relevance(needed, chance, union(stale, keys), edited);
  }

  /** After some classes have been given values, which the user then wants imposed. */
  public Relevance afterSetting(Collection<String> keys) {
    var rest = new TreeSet<>(stale);
    rest.removeAll(keys);
    return new Relevance(union(needed, keys), chance, rest, union(edited, keys));
  }

  /** That of a blend. No sound need have its values, so no class is added for being mismatched. */
  public Relevance blend(Relevance other) {
    return new Relevance(
        union(needed, other.needed),
        Map.of(),
        union(stale, other.stale),
        union(edited, other.edited));
  }

  private static Set<String> union(Set<String> some, Collection<String> more) {
    return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
  }
}
