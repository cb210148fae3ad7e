package org.texturelab.notebook.internal.sliders;

import java.math.BigDecimal;
import java.util.List;

/** What a control looks like. Its position is a number: a slider's value, or a choice's index. */
public sealed interface Input {
  /** The user's name for it. */
  String label();

  /** The position at which it starts. */
  double start();

  /** The nearest position that the control can have. */
  double nearest(double position);

  /** A position as the user reads it. */
  String text(double position);

  /** A slider, of whole numbers or of decimals. */
  record Slider(String label, double min, double max, double start, boolean whole)
      implements Input {
    /** 1 for whole numbers; else the power of ten that makes from 100 to 999 steps. */
    public BigDecimal step() {
      BigDecimal span = BigDecimal.valueOf(max).subtract(BigDecimal.valueOf(min));
      return BigDecimal.ONE.scaleByPowerOfTen(whole ? 0 : span.precision() - span.scale() - 3);
    }

    @Override
    public double nearest(double position) {
      return Math.max(min, Math.min(max, whole ? Math.rint(position) : position));
    }

    @Override
    public String text(double position) {
      return BigDecimal.valueOf(position).stripTrailingZeros().toPlainString();
    }
  }

  /** A list, which starts at its first option. */
  record Choice(String label, List<String> options) implements Input {
    @Override
    public double start() {
      return 0;
    }

    @Override
    public double nearest(double position) {
      return Math.max(0, Math.min(options.size() - 1, Math.rint(position)));
    }

    @Override
    public String text(double position) {
      return options.get((int) position);
    }
  }
}
