package org.texturelab.table;

import org.texturelab.dsp.Decibels;
import org.texturelab.spectrum.TonalResidual;
import org.texturelab.spectrum.Tone;
import org.texturelab.synthesis.Strikes;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** The tables of steady and of struck tones. */
public final class ToneTables {
  private ToneTables() {}

  /**
   * A row for each tone: sound, frequency_hz, power (its mean square), power_db, and noise_db (the
   * noise's density there, per hertz). The noise has its own table, as any AR model does.
   */
  public static Table of(TonalResidual model) {
    var hertz = DoubleColumn.create("frequency_hz");
    var powers = DoubleColumn.create("power");
    var levels = DoubleColumn.create("power_db");
    var noise = DoubleColumn.create("noise_db");
    for (Tone tone : model.tones()) {
      hertz.append(tone.hertz());
      powers.append(tone.power());
      levels.append(Decibels.ofPower(tone.power()));
      noise.append(Decibels.ofPower(model.noise().densityAt(tone.hertz())));
    }
    return Tables.ofSound("Tones", model.noise().name(), hertz, powers, levels, noise);
  }

  /**
   * A row for each mode: kind (from 1), per_second (the kind's rate), frequency_hz, amplitude (at
   * the onset, in a sound at the model's RMS), decay_s (to 1/e).
   */
  public static Table of(Strikes strikes) {
    var kinds = IntColumn.create("kind");
    var rates = DoubleColumn.create("per_second");
    var hertz = DoubleColumn.create("frequency_hz");
    var amplitudes = DoubleColumn.create("amplitude");
    var decays = DoubleColumn.create("decay_s");
    for (int k = 0; k < strikes.kinds().size(); k++) {
      Strikes.Kind kind = strikes.kinds().get(k);
      for (Strikes.Mode mode : kind.modes()) {
        kinds.append(k + 1);
        rates.append(kind.perSecond());
        hertz.append(mode.hertz());
        amplitudes.append(mode.amplitude());
        decays.append(mode.seconds());
      }
    }
    return Table.create("Strikes", kinds, rates, hertz, amplitudes, decays);
  }
}
