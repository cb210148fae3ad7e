package org.texturelab.runtime;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Holds the host in charge, since an interface can have no private field. */
final class CurrentHost {
  private static final AtomicReference<Host> HOST = new AtomicReference<>(new Host() {});

  private CurrentHost() {}

  static Host get() {
    return Objects.requireNonNull(HOST.get());
  }

  static Host replace(Host host) {
    return Objects.requireNonNull(HOST.getAndSet(Objects.requireNonNull(host)));
  }
}
