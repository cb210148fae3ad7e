package org.texturelab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void everyStepOfEveryLoopRunsOnce(int threads) {
    int[] runs = new int[32];
    try (var workers = Workers.of(threads)) {
      workers.forEach(0, step -> runs[step]++);
      for (int loop = 0; loop < 500; loop++) {
        workers.forEach(runs.length, step -> runs[step]++);
      }
    }
    assertThat(runs).containsOnly(500);
  }

  @Test
  void aFailureReachesTheCallerAndTheTeamGoesOn() {
    var failure = new IllegalStateException("step 3");
    try (var workers = Workers.of(3)) {
      assertThatThrownBy(
              () ->
                  workers.forEach(
                      8,
                      step -> {
                        if (step == 3) {
                          throw failure;
                        }
                      }))
          .isSameAs(failure);
      var sum = new AtomicInteger();
      workers.forEach(5, sum::addAndGet);
      assertThat(sum).hasValue(10);
    }
  }

  @Test
  void anInterruptSkipsTheStepsThatRemain() {
    var runs = new AtomicInteger();
    try (var workers = Workers.of(1)) {
      assertThatThrownBy(
              () ->
                  workers.forEach(
                      100,
                      step -> {
                        runs.incrementAndGet();
                        Thread.currentThread().interrupt();
                      }))
          .isInstanceOf(CancelledException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(runs).hasValue(1);
  }

  @Test
  void membersWorkAtOnceAndEndWhenClosed() throws InterruptedException {
    Set<Thread> members = ConcurrentHashMap.newKeySet();
    var meeting = new Phaser(3);
    try (var workers = Workers.of(3)) {
      workers.forEach(
          3,
          step -> {
            members.add(Thread.currentThread());
            meeting.arriveAndAwaitAdvance();
          });
    }
    members.remove(Thread.currentThread());
    assertThat(members).hasSize(2).allMatch(Thread::isDaemon);
    for (Thread member : members) {
      member.join(60_000);
      assertThat(member.isAlive()).isFalse();
    }
  }

  @Test
  void aTeamOfNoThreadsIsRefused() {
    assertThatThrownBy(() -> Workers.of(0))
        .hasMessage("The number of threads must be from 1 to 256, but is 0.");
  }
}
