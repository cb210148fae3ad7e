package org.texturelab.statistics.internal.custom;

import java.util.List;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.statistics.internal.engine.Meter;
import org.texturelab.statistics.internal.engine.ValueAxis;
import org.texturelab.statistics.internal.engine.WorkArea;

/** A user's statistic from a file, which holds its name and values but not its function. */
public final class SavedValues extends CustomDefinition {
  private final boolean byBand;
  private final List<ValueAxis> row;

  /** One with these dimensions, of which the first may be the band. */
  public SavedValues(String name, boolean byBand, List<ValueAxis> row) {
    super(name);
    this.byBand = byBand;
    this.row = List.copyOf(row);
  }

  @Override
  public boolean isByBand() {
    return byBand;
  }

  @Override
  public List<ValueAxis> row(ModelSettings settings) {
    return row;
  }

  @Override
  public Meter meter(WorkArea space) {
    throw fault("was loaded without its function. Supply that with Texture.load(file, statistic).");
  }
}
