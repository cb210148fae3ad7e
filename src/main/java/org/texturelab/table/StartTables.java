package org.texturelab.table;

import java.util.Collections;
import org.texturelab.spectrum.StartModel;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** The table of a texture's start model. */
public final class StartTables {
  private StartTables() {}

  /**
   * A row for each state and band: {@code state}, from 1; its {@code share} of the time, its mean
   * {@code duration_s} and its {@code likeliest_next} state; {@code frequency_hz} and {@code
   * level_db}.
   */
  public static Table of(StartModel model) {
    var states = IntColumn.create("state");
    var shares = DoubleColumn.create("share");
    var durations = DoubleColumn.create("duration_s");
    var next = IntColumn.create("likeliest_next");
    var hertz = DoubleColumn.create("frequency_hz");
    var levels = DoubleColumn.create("level_db");
    for (int k = 0; k < model.states().size(); k++) {
      StartModel.State state = model.states().get(k);
      for (int band = 0; band < model.hertz().size(); band++) {
        states.append(k + 1);
        shares.append(state.share());
        durations.append(state.seconds());
        next.append(state.next().indexOf(Collections.max(state.next())) + 1);
        hertz.append(model.hertz().get(band));
        levels.append(state.decibels().get(band));
      }
    }
    return Table.create("States", states, shares, durations, next, hertz, levels);
  }
}
