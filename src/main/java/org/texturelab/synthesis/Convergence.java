package org.texturelab.synthesis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.texturelab.dsp.Vectors;
import org.texturelab.runtime.Numbers;
import org.texturelab.statistics.Statistic;

/**
 * How well a synthesis matches its statistics, measured on the final sound, and how it got there.
 */
public final class Convergence {
  /** McDermott and Simoncelli's criterion for the mean SNR, in dB. */
  private static final double CONVERGED = 20;

  /**
   * The solver's own estimate at one point on the way.
   *
   * @param evaluation how often the sound had been measured by then
   * @param snrs each imposed class's SNR in dB
   */
  public record Step(int evaluation, Map<Statistic, Double> snrs) {
    /** Copies the SNRs, in the order of the classes. */
    public Step {
      snrs = Collections.unmodifiableMap(new TreeMap<>(snrs));
    }

    /** The SNRs of the papers' classes, or all of them if none of those is imposed. */
    private Map<Statistic, Double> scored() {
      var scored = new TreeMap<>(snrs);
      scored.keySet().retainAll(Statistic.ofThePapers());
      return scored.isEmpty() ? snrs : scored;
    }

    double mean() {
      return Vectors.mean(scored().values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    double worst() {
      return Collections.min(scored().values());
    }
  }

  private final Step last;
  private final List<Step> history;

  private final double tempo;

  Convergence(Step last, List<Step> history, double tempo) {
    this.tempo = tempo;
    this.last = last;
    this.history = List.copyOf(history);
  }

  /** Each imposed class's SNR in dB, at most 60. */
  public Map<Statistic, Double> snrs() {
    return last.snrs();
  }

  /** The lowest SNR in dB. Like the mean, it is that of the papers' classes. */
  public double worst() {
    return last.worst();
  }

  /** The class that has the lowest SNR. */
  public Statistic worstClass() {
    return Collections.min(last.scored().entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The mean SNR in dB. */
  public double mean() {
    return last.mean();
  }

  /** Whether the mean SNR is at least 20 dB. */
  public boolean converged() {
    return mean() >= CONVERGED;
  }

  /** How often the solver measured the whole sound. */
  public int evaluations() {
    return last.evaluation();
  }

  /** The tempo over the source's. A loop holds a whole number of beats; with no beat this is 1. */
  public double tempo() {
    return tempo;
  }

  /** The SNRs along the way. */
  public List<Step> history() {
    return history;
  }

  @Override
  public String toString() {
    return (converged() ? "Converged" : "Did not converge")
        + ": mean SNR "
        + Numbers.fixed(mean(), 1)
        + " dB"
        + (converged() ? "" : ", short of " + Numbers.brief(CONVERGED))
        + "; worst "
        + Numbers.fixed(worst(), 1)
        + " dB, in "
        + worstClass().label()
        + (Math.abs(tempo - 1) < 0.0005
            ? ""
            : ". The tempo is "
                + Numbers.fixed(100 * Math.abs(tempo - 1), 1)
                + (tempo > 1 ? "% faster" : "% slower")
                + ", to fit whole beats in the loop");
  }
}
