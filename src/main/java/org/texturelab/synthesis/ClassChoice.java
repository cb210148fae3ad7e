package org.texturelab.synthesis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.statistics.Statistics;
import org.texturelab.statistics.internal.custom.SavedValues;

/** Works out from the options which classes of a texture to impose. */
final class ClassChoice {
  private final SynthesisOptions.Values values;

  ClassChoice(SynthesisOptions.Values values) {
    this.values = values;
  }

  /** The user's statistics that the options ask for by name. Each brings its function. */
  List<CustomStatistic> named() {
    return Stream.concat(
            values.added.stream(),
            Objects.requireNonNullElse(values.only, Set.<StatisticClass>of()).stream())
        .filter(each -> each instanceof CustomStatistic && !values.removed.contains(each))
        .map(CustomStatistic.class::cast)
        .distinct()
        .sorted(Comparator.comparing(CustomStatistic::key))
        .toList();
  }

  /** The classes to impose on these statistics: ours in their order, and then the user's. */
  Set<StatisticClass> imposed(Statistics statistics) {
    var wanted = new HashSet<StatisticClass>(values.only == null ? usual(statistics) : values.only);
    wanted.addAll(values.added);
    wanted.removeAll(values.removed);
    if (!wanted.isEmpty()
        && wanted.stream()
            .allMatch(each -> each instanceof Statistic ours && ours.isBetweenChannels())) {
      wanted.add(Statistic.POWER); // a first channel needs something to aim for
    }
    wanted.removeIf(
        each ->
            each instanceof Statistic ours
                && ours.isBetweenChannels()
                && !statistics.classes().contains(ours));
    var classes = new LinkedHashSet<StatisticClass>();
    Arrays.stream(Statistic.values()).filter(wanted::contains).forEach(classes::add);
    for (CustomStatistic own : statistics.custom()) {
      if (wanted.contains(own) && isImposable(own, statistics)) {
        classes.add(own);
      }
    }
    if (classes.isEmpty()) {
      throw noClass();
    }
    return classes;
  }

  private Set<StatisticClass> usual(Statistics statistics) {
    var usual = new HashSet<StatisticClass>(statistics.custom());
    if (values.condition == Condition.SPECTRUM_MATCHED_NOISE) {
      usual.add(Statistic.POWER);
    } else if (allowsFurther()) {
      usual.addAll(statistics.relevant());
    } else {
      usual.addAll(Statistic.ofThePapers());
      statistics.classes().stream().filter(Statistic::isBetweenChannels).forEach(usual::add);
    }
    return usual;
  }

  private boolean allowsFurther() {
    return values.only == null
        && values.method == SynthesisMethod.JOINT
        && Collections.disjoint(values.removed, Statistic.ofThePapers());
  }

  private boolean isImposable(CustomStatistic own, Statistics statistics) {
    if (own.definition() instanceof SavedValues) {
      Host.current()
          .note(
              statistics.name()
                  + " holds the values of \""
                  + own
                  + "\" but not its function, so that statistic is not imposed. To impose it, define it again "
                  + Remedy.of(
                      "and use Texture.load(file, statistic).", "in a notebook or a script."));
      return false;
    }
    if (values.method != SynthesisMethod.JOINT) {
      throw new TextureLabException(
          "The "
              + values.method.key()
              + " method is its paper's, so it cannot impose your statistic \""
              + own
              + "\". Use the joint method, or leave it out with options.without(statistic).");
    }
    return true;
  }

  static TextureLabException noClass() {
    return new TextureLabException(
        "Nothing is left to impose. Keep at least one class of statistics, such as Statistic.POWER.");
  }
}
