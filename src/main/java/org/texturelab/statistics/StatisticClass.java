package org.texturelab.statistics;

import org.texturelab.statistics.internal.engine.Definition;

/** A class of statistics: one of ours, or one of your own. */
public sealed interface StatisticClass permits Statistic, CustomStatistic {
  /** The name in files and tables. */
  String key();

  /** The name in figures. */
  String label();

  /**
   * How it is measured.
   *
   * @hidden internal
   */
  Definition definition();
}
