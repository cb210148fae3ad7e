package org.texturelab.app.jupyter;

import java.util.concurrent.locks.LockSupport;

/** A token bucket: so much may be spent at once, and it comes back at a steady rate. */
final class Allowance {
  private final double most;
  private final double perNanosecond;
  private double left;
  private long counted = System.nanoTime();

  Allowance(double most, double perSecond) {
    this.most = most;
    perNanosecond = perSecond / 1e9;
    left = most;
  }

  /** Spends the amount if there is enough. */
  boolean trySpend(double amount) {
    long now = System.nanoTime();
    left = Math.min(most, left + (now - counted) * perNanosecond);
    counted = now;
    if (left < amount) {
      return false;
    }
    left -= amount;
    return true;
  }

  /** Waits until there is enough. */
  void spend(double amount) {
    double needed = Math.min(amount, most);
    while (!trySpend(needed)) {
      LockSupport.parkNanos((long) ((needed - left) / perNanosecond));
    }
  }
}
