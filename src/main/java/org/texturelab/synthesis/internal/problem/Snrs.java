package org.texturelab.synthesis.internal.problem;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.texturelab.dsp.Vectors;
import org.texturelab.statistics.Statistic;

/** The SNR in dB of each imposed class, in the order of the classes. */
public record Snrs(Map<Statistic, Double> byClass) {
  /** Copies the SNRs. */
  public Snrs {
    byClass = Collections.unmodifiableMap(new TreeMap<>(byClass));
  }

  /** The SNRs of the papers' classes, or all of them if none of those is imposed. */
  private Map<Statistic, Double> scored() {
    var scored = new TreeMap<>(byClass);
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
  public Statistic worstClass() {
    return Collections.min(scored().entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The lowest of all classes. */
  public double lowest() {
    return Collections.min(byClass.values());
  }
}
