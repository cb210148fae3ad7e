package org.texturelab.synthesis.internal.problem;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;

/**
 * SNRs in dB.
 *
 * @param byClass of each imposed class, in the order of the classes
 * @param others of the classes that are not imposed, where those were measured
 */
public record Snrs(Map<StatisticClass, Double> byClass, Map<Statistic, Double> others) {

  /** Those of the imposed classes alone. */
  public Snrs(Map<StatisticClass, Double> byClass) {
    this(byClass, Map.of());
  }

  /** Copies the SNRs. */
  public Snrs {
    byClass = Collections.unmodifiableMap(new LinkedHashMap<>(byClass));
    others = Collections.unmodifiableMap(new TreeMap<>(others));
  }

  /** The SNRs of the papers' classes, or all of them if none of those is imposed. */
  public Map<StatisticClass, Double> scored() {
    var scored = new LinkedHashMap<>(byClass);
    scored.keySet().retainAll(Statistic.ofThePapers());
    return scored.isEmpty() ? byClass : scored;
  }

  /** The mean over the papers' classes. */
  public double mean() {
    return Vectors.mean(scored().values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The lowest of the papers' classes. */
  public double worst() {
    return Collections.min(scored().values());
  }

  /** The class that has the {@link #worst} SNR. */
  public StatisticClass worstClass() {
    return Collections.min(scored().entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Those of our own classes. */
  public Map<Statistic, Double> builtIn() {
    var ours = new EnumMap<Statistic, Double>(Statistic.class);
    byClass.forEach(
        (each, snr) -> {
          if (each instanceof Statistic statistic) {
            ours.put(statistic, snr);
          }
        });
    return Collections.unmodifiableMap(ours);
  }

  /** The lowest of all classes. */
  public double lowest() {
    return Collections.min(byClass.values());
  }
}
