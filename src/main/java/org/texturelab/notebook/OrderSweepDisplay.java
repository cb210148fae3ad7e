package org.texturelab.notebook;

import org.texturelab.plot.OrderFigures;
import org.texturelab.runtime.Markup;
import org.texturelab.spectrum.OrderSweep;

/** A sweep's errors, above its recommendation and whether that can be trusted. */
final class OrderSweepDisplay {
  private OrderSweepDisplay() {}

  static Display of(OrderSweep sweep) {
    String text = sweep.toString();
    return Displays.captioned(
        Displays.of(OrderFigures.errors(sweep)), "<p>" + Markup.escape(text) + "</p>", text);
  }
}
