package org.texturelab.synthesis.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.Progress;
import org.texturelab.sound.Sound;

/** The record of one run: it shows progress, and keeps the SNRs and any snapshots on the way. */
public final class RunLog {
  /** The share of the progress bar that goes to the start. */
  private static final double START_SHARE = 0.2;

  /** The solver's estimate after some evaluations. */
  public record Entry(int evaluations, Snrs snrs) {}

  private final Problem problem;
  private final Progress progress;
  private final Optional<Function<double[], Sound>> toSound;
  private final List<Entry> history = new ArrayList<>();
  private final List<Sound> snapshots = new ArrayList<>();

  /** The samples by which the start was turned round. */
  public int shift;

  /** Begins a record. It keeps snapshots if it is told how a spectrum becomes a sound. */
  public RunLog(Problem problem, Progress progress, Optional<Function<double[], Sound>> toSound) {
    this.problem = problem;
    this.progress = progress;
    this.toSound = toSound;
  }

  /** Reports on the work before the first evaluation. */
  public void preparing(double fraction, String detail) {
    progress.update(START_SHARE * fraction, detail);
  }

  /** Records the SNRs after this many evaluations. */
  public void reached(int evaluations, Snrs snrs) {
    history.add(new Entry(evaluations, snrs));
    double begun = history.get(0).snrs().worst();
    double gained = (snrs.worst() - begun) / Math.max(1, problem.targetSnr() + 1 - begun);
    double fraction = Math.max(gained * Math.abs(gained), (double) evaluations / problem.effort());
    progress.update(
        START_SHARE + (1 - START_SHARE) * fraction,
        "worst class " + Numbers.fixed(snrs.worst(), 1) + " dB");
  }

  /** Keeps the sound as it is now, if the user asked for that. */
  public void snapshot(String label, Supplier<double[]> spectrum) {
    toSound.ifPresent(convert -> snapshots.add(convert.apply(spectrum.get()).named(label)));
  }

  /** The estimates so far. */
  public List<Entry> history() {
    return List.copyOf(history);
  }

  /** The last estimate. There must be one. */
  public Snrs latest() {
    return history.get(history.size() - 1).snrs();
  }

  /** How many evaluations have been spent. */
  public int evaluations() {
    return history.isEmpty() ? 0 : history.get(history.size() - 1).evaluations();
  }

  /** The snapshots so far. */
  public List<Sound> snapshots() {
    return List.copyOf(snapshots);
  }
}
