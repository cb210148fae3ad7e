package org.texturelab.statistics.internal.further;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.statistics.internal.engine.Definition;
import org.texturelab.statistics.internal.engine.Keys;
import org.texturelab.statistics.internal.engine.Measurements;
import org.texturelab.statistics.internal.engine.Traits.Aspect;

/**
 * Which classes beyond the papers' are imposed unless the user says otherwise, by their keys.
 *
 * @param needed those that the sound needs
 * @param stale those whose values describe the sound before an edit, and which are not imposed
 * @param edited those whose values were set by hand
 */
public record Relevance(Set<String> needed, Set<String> stale, Set<String> edited) {
  /** No further class. */
  public static final Relevance NONE = new Relevance(Set.of(), Set.of(), Set.of());

  /** Copies all, in the order of the keys. */
  public Relevance {
    needed = Collections.unmodifiableSet(new TreeSet<>(needed));
    stale = Collections.unmodifiableSet(new TreeSet<>(stale));
    edited = Collections.unmodifiableSet(new TreeSet<>(edited));
  }

  /** Every sound needs its crackle and the spectrogram's lines, and one with a beat its rhythm. */
  public static Relevance of(Measurements values) {
    var needed = new TreeSet<>(List.of(Keys.TYPICAL_SPECTRUM, Keys.SPECTROTEMPORAL, Keys.CRACKLE));
    Rhythm.beat(values).ifPresent(beat -> needed.add(Keys.RHYTHM));
    return new Relevance(needed, Set.of(), Set.of());
  }

  /** After an edit that changes an aspect of the sound, which has these classes. */
  public Relevance after(Aspect changed, List<Definition> classes) {
    List<String> keys =
        classes.stream()
            .filter(each -> each.traits.dependsOn().contains(changed))
            .map(Definition::key)
            .toList();
    return new Relevance(needed, union(stale, keys), edited);
  }

  /** After some classes have been given values, which the user then wants imposed. */
  public Relevance afterSetting(Collection<String> keys) {
    var rest = new TreeSet<>(stale);
    rest.removeAll(keys);
    return new Relevance(union(needed, keys), rest, union(edited, keys));
  }

  public Relevance blend(Relevance other) {
    return new Relevance(
        union(needed, other.needed), union(stale, other.stale), union(edited, other.edited));
  }

  private static Set<String> union(Set<String> some, Collection<String> more) {
    return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
  }
}
