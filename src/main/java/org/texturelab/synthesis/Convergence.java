package org.texturelab.synthesis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.statistics.CustomStatistic;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.StatisticClass;
import org.texturelab.synthesis.internal.problem.Problem;
import org.texturelab.synthesis.internal.problem.RunLog;
import org.texturelab.synthesis.internal.problem.Snrs;
import org.texturelab.synthesis.internal.problem.Tuning;

/**
 * How well a synthesis matches its statistics, measured on the final sound, and how it got there.
 * For a sound that was made in blocks, the SNRs are the means of the blocks' estimates, and the
 * history is the first block's. In stereo, each SNR is the lower of the two channels', and the
 * history is the left one's.
 */
public final class Convergence {
  /** McDermott and Simoncelli aim for 30 dB in every class, and accept a mean of this many. */
  private static final double ACCEPTED_MEAN = 20;

  private static final double ACCEPTED_SHORTFALL = 10;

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
  }

  private final Snrs last;
  private final int evaluations;
  private final List<RunLog.Entry> history;
  private final double tempo;
  private final double criterion;
  private final double targetSnr;
  private final Map<Statistic, Double> farOff;
  private final List<Statistic> edited;
  private final boolean draft;

  Convergence(Problem problem, RunLog log, Snrs last) {
    this.last = last;
    evaluations = log.evaluations();
    history = log.history();
    double seconds = problem.grid().seconds();
    tempo =
        problem.beat().map(beat -> beat.countIn(seconds) * beat.seconds() / seconds).orElse(1.0);
    targetSnr = problem.targetSnr();
    criterion = Math.max(targetSnr - ACCEPTED_SHORTFALL, Math.min(targetSnr, ACCEPTED_MEAN));
    var mismatched = new TreeMap<>(last.others());
    double usual = Math.min(targetSnr, ACCEPTED_MEAN + ACCEPTED_SHORTFALL);
    mismatched
        .entrySet()
        .removeIf(snr -> snr.getValue() >= snr.getKey().aim(usual) - ACCEPTED_SHORTFALL);
    farOff = Collections.unmodifiableMap(mismatched);
    draft = problem.tuning().equals(Tuning.DRAFT);
    Set<String> keys = problem.statistics().relevance().edited();
    edited = last.builtIn().keySet().stream().filter(each -> keys.contains(each.key())).toList();
  }

  private Convergence(Convergence first, Convergence next, BinaryOperator<Double> merge) {
    var snrs = new LinkedHashMap<>(first.allSnrs());
    next.allSnrs().forEach((each, snr) -> snrs.merge(each, snr, merge));
    last = new Snrs(snrs);
    var mismatched = new TreeMap<>(first.farOff);
    next.farOff.forEach((each, snr) -> mismatched.merge(each, snr, Math::min));
    farOff = Collections.unmodifiableMap(mismatched);
    evaluations = first.evaluations + next.evaluations;
    history = first.history;
    tempo = first.tempo;
    criterion = first.criterion;
    targetSnr = first.targetSnr;
    edited = first.edited;
    draft = first.draft;
  }

  /** The report with another block or channel, whose SNRs are merged into these. */
  Convergence with(Convergence next, BinaryOperator<Double> merge) {
    return new Convergence(this, next, merge);
  }

  /** Tells the user if the result is poor, and what may help. */
  void note(String what) {
    if (draft) {
      return;
    }
    List<Statistic> others =
        snrs().keySet().stream()
            .filter(each -> !edited.contains(each) && Statistic.ofThePapers().contains(each))
            .sorted(Comparator.comparingDouble(this::snr))
            .toList();
    // Powers are set by a filter, so they are among the others even when every class was edited.
    boolean partlyEdited = !edited.isEmpty() && !Set.of(Statistic.POWER).containsAll(others);
    if (partlyEdited && !poor().isEmpty()) {
      Host.current().note(what + ". " + this + ". " + conflict(others));
    } else if (!converged()) {
      String more = Remedy.of("More evaluations, a", "A");
      Host.current()
          .note(
              what
                  + ". "
                  + this
                  + ". "
                  + more
                  + " longer output, another seed or a steadier excerpt may do better.");
    }
  }

  /** Names the poor ones of the classes that were not edited, or else the first of those. */
  private String conflict(List<Statistic> others) {
    String names =
        others.stream()
            .limit(Math.max(1, others.stream().filter(poor()::contains).count()))
            .map(each -> "Statistic." + each.name())
            .collect(Collectors.joining(", "));
    return "No sound may have the edited "
        + edited.stream().map(Statistic::label).collect(Collectors.joining(", "))
        + " with the other classes as they are. Leave those out"
        + Remedy.of(", as in options.without(" + names + ").", " in a notebook or a script.");
  }

  /**
   * The papers' classes and the user's that lie under 20 dB, or a lower target; the worst first.
   */
  private List<StatisticClass> poor() {
    return allSnrs().keySet().stream()
        .filter(each -> each instanceof CustomStatistic || Statistic.ofThePapers().contains(each))
        .filter(each -> snr(each) < Math.min(ACCEPTED_MEAN, each.definition().aim(targetSnr)))
        .sorted(Comparator.comparingDouble(this::snr))
        .toList();
  }

  /** The SNR in dB, at most 60, of each of our classes that was imposed. */
  public Map<Statistic, Double> snrs() {
    return last.builtIn();
  }

  /** The same, followed by those of your own statistics: {@code allSnrs().get(rise)}. */
  public Map<StatisticClass, Double> allSnrs() {
    return last.byClass();
  }

  /** The lowest SNR in dB. Like the mean, it is that of the papers' classes. */
  public double worst() {
    return last.worst();
  }

  /** The class that has the lowest SNR. */
  public Statistic worstClass() {
    if (last.worstClass() instanceof Statistic ours) {
      return ours;
    }
    throw new TextureLabException(
        "The worst class is your own, " + last.worstClass() + ". See allSnrs().");
  }

  /** The mean SNR in dB. */
  public double mean() {
    return last.mean();
  }

  /**
   * Whether the mean SNR is at least 20 dB, at the default target of 30. For a higher target it
   * must come within 10 dB of that, and a target under 20 dB need only be reached. Where the
   * classes for lines and pitch were imposed, they may fall as far short of their own aims. See
   * also {@link #farOff()}.
   */
  public boolean converged() {
    return mean() >= criterion
        && Collections.disjoint(lagging(), Set.of(Statistic.SPECTROTEMPORAL, Statistic.PITCH));
  }

  private List<StatisticClass> lagging() {
    return further().stream()
        .filter(each -> each instanceof Statistic)
        .filter(
            each ->
                snr(each)
                    < each.definition().aim(targetSnr)
                        - Math.max(ACCEPTED_SHORTFALL, targetSnr - criterion))
        .toList();
  }

  private List<StatisticClass> further() {
    return allSnrs().keySet().stream()
        .filter(each -> !Statistic.ofThePapers().contains(each))
        .toList();
  }

  private double snr(StatisticClass statistic) {
    return Objects.requireNonNull(allSnrs().get(statistic));
  }

  /** The classes that were not imposed and that the sound does not match, with their SNRs in dB. */
  public Map<Statistic, Double> farOff() {
    return farOff;
  }

  /** How often the solver measured the whole sound. */
  public int evaluations() {
    return evaluations;
  }

  /** The tempo over the source's. A loop holds a whole number of beats; with no beat this is 1. */
  public double tempo() {
    return tempo;
  }

  /** The SNRs along the way. */
  public List<Step> history() {
    return history.stream()
        .map(entry -> new Step(entry.evaluations(), entry.snrs().builtIn()))
        .toList();
  }

  /** One class's SNR at each step of the {@link #history()}, or NaN where it was not estimated. */
  public double[] history(StatisticClass statistic) {
    return history.stream()
        .mapToDouble(entry -> entry.snrs().byClass().getOrDefault(statistic, Double.NaN))
        .toArray();
  }

  @Override
  public String toString() {
    boolean lostDetail = !Statistic.ofThePapers().containsAll(farOff.keySet());
    List<StatisticClass> lagging = lagging();
    String poor =
        poor().stream().map(each -> describe(each, snr(each))).collect(Collectors.joining(", "));
    String verdict =
        !converged()
            ? "Did not converge"
            : lostDetail
                ? "Matched only what was imposed"
                : poor.isEmpty() ? "Converged" : "Converged on average";
    return (draft ? "A draft" : (poor.isEmpty() ? "" : "Poorly matched: " + poor + ". ") + verdict)
        + ": mean SNR "
        + Numbers.fixed(mean(), 1)
        + " dB"
        + (draft || mean() >= criterion ? "" : ", short of " + Numbers.brief(criterion))
        + "; worst "
        + Numbers.fixed(worst(), 1)
        + " dB, in "
        + last.worstClass().label()
        + further().stream()
            .map(
                each ->
                    "; " + describe(each, snr(each)) + (lagging.contains(each) ? " (too low)" : ""))
            .collect(Collectors.joining())
        + (farOff.isEmpty() ? "" : ". Not imposed, and mismatched: ")
        + farOff.entrySet().stream()
            .map(far -> describe(far.getKey(), far.getValue()))
            .collect(Collectors.joining(", "))
        + (Math.abs(tempo - 1) < 0.0005
            ? ""
            : ". The tempo is "
                + Numbers.fixed(100 * Math.abs(tempo - 1), 1)
                + (tempo > 1 ? "% faster" : "% slower")
                + ", to fit whole beats in the loop");
  }

  private static String describe(StatisticClass statistic, double snr) {
    return statistic.label() + " " + Numbers.fixed(snr, 1) + " dB";
  }
}
