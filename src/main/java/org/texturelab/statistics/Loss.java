package org.texturelab.statistics;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.texturelab.runtime.Workers;
import org.texturelab.statistics.internal.engine.StatisticsLoss;

/**
 * How far the sound in a workspace lies from target statistics, with the gradient. An evaluation
 * sets and {@linkplain #prepare prepares} every band, takes the {@link #value}, and then
 * {@linkplain #differentiate differentiates} every band.
 *
 * @hidden internal
 */
public final class Loss {
  private final Set<Statistic> classes;
  private final StatisticsLoss loss;

  /** The loss over some classes of a target. */
  public Loss(Statistics target, Set<Statistic> classes, Workspace space) {
    this.classes = Set.copyOf(classes);
    loss = new StatisticsLoss(target.measurements(), Statistic.definitions(classes), space.area);
  }

  /**
   * How many classes are taken from the whole waveform. Each is a task, numbered after the bands.
   */
  public int waveformClasses() {
    return loss.waveformTasks();
  }

  /** The first step of a task. For a band, call it once its subband and envelope are set. */
  public void prepare(int task) {
    loss.prepare(task);
  }

  /** Measures every class, and returns the loss. */
  public double value(Workers workers) {
    return loss.value(workers);
  }

  /** Leaves a task's gradients in the workspace. */
  public void differentiate(int task) {
    loss.differentiate(task);
  }

  /** Each class's SNR at the last evaluation, in dB. */
  public Map<Statistic, Double> snrs() {
    Map<String, Double> byKey = loss.snrs();
    var snrs = new EnumMap<Statistic, Double>(Statistic.class);
    classes.forEach(statistic -> snrs.put(statistic, byKey.get(statistic.key())));
    return snrs;
  }
}
