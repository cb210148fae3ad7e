package org.texturelab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.texturelab.testing.RecordingHost;

class ProgressTest {
  @Test
  void aFloodOfUpdatesIsThinnedAndNeverGoesBack() {
    try (var host = new RecordingHost()) {
      try (var progress = Progress.start("Counting")) {
        for (int i = 0; i < 100_000; i++) {
          progress.update(i == 50_000 ? 0.75 : 0.5, "");
        }
      }
      assertThat(host.progress).hasSizeBetween(2, 1000);
      assertThat(host.progress.stream().map(Progress.State::fraction).toList())
          .isSorted()
          .endsWith(0.75);
      assertThat(host.progress).filteredOn(Progress.State::done).hasSize(1);
    }
  }

  @Test
  void anUpdateAfterAnInterruptCancels() {
    try (var progress = Progress.start("Counting")) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> progress.update(0.1, "")).isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
