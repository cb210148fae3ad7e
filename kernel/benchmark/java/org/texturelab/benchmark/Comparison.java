package org.texturelab.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.texturelab.benchmark.Build.Result;
import org.texturelab.benchmark.Build.Task;

/** This build and another, timed in turns so that a busy spell slows both. */
final class Comparison {
  private static final int MODEL_RATE = 20_000;
  private static final int FEW_EVALUATIONS = 10;
  private static final int MANY_EVALUATIONS = 60;

  /** What each run gave, in this build and in the other. */
  private record Turns<T>(List<T> ours, List<T> theirs) {
    Medians medians(ToDoubleFunction<T> figure) {
      return new Medians(
          Timing.median(ours.stream().mapToDouble(figure).toArray()),
          Timing.median(theirs.stream().mapToDouble(figure).toArray()));
    }
  }

  private record Medians(double ours, double theirs) {
    double ratio() {
      return ours / theirs;
    }
  }

  private final Build ours;
  private final Build theirs;
  private final int runs;

  Comparison(Build ours, Build theirs, int runs) {
    this.ours = ours;
    this.theirs = theirs;
    this.runs = runs;
  }

  static Map<String, Consumer<Comparison>> sections() {
    var sections = new LinkedHashMap<String, Consumer<Comparison>>();
    sections.put("evaluation", Comparison::evaluation);
    sections.put("dense", comparison -> comparison.warm(Recordings.DENSE));
    sections.put("hard", comparison -> comparison.warm(Recordings.HARD));
    sections.put("command", Comparison::command);
    sections.put("fullrate", Comparison::fullRate);
    sections.put("panel", comparison -> new Panel(comparison.ours, comparison.theirs).run(1));
    sections.put("panel2", comparison -> new Panel(comparison.ours, comparison.theirs).run(2));
    return sections;
  }

  private void evaluation() {
    ToDoubleFunction<Build> slope =
        build -> {
          Result few = build.synthesize(stream(FEW_EVALUATIONS));
          Result many = build.synthesize(stream(MANY_EVALUATIONS));
          if (many.evaluations() <= few.evaluations()) {
            throw new IllegalStateException("The descent stopped too early to give a slope.");
          }
          return (many.seconds() - few.seconds()) / (many.evaluations() - few.evaluations());
        };
    warmUp(stream(MANY_EVALUATIONS));
    Timing.header("one evaluation, 5 s on 1 thread", "this (ms)", "other (ms)", "ratio");
    row(Recordings.label("stream"), inTurns(slope::applyAsDouble).medians(time -> 1000 * time));
  }

  private static Task stream(int evaluations) {
    return new Task(Recordings.file("stream"), MODEL_RATE, 5, 1, evaluations);
  }

  private static Task fiveSeconds(String name) {
    return new Task(Recordings.file(name), MODEL_RATE, 5, 2, 0);
  }

  private void warm(List<String> names) {
    names.forEach(name -> warmUp(fiveSeconds(name)));
    warmHeader("warm, 5 s on 2 threads");
    var times = names.stream().map(name -> warmRow(name, fiveSeconds(name))).toList();
    Medians median = median(times);
    Timing.row("median", median.ours(), median.theirs(), median.ratio(), "", "", "", "");
  }

  private void command() {
    Timing.header("the whole synth command, 5 s on 2 threads", "this (s)", "other (s)", "ratio");
    var times = Recordings.DENSE.stream().map(name -> commandRow(name, fiveSeconds(name))).toList();
    row("median", median(times));
  }

  private void fullRate() {
    String name = Recordings.FULL_RATE_RAIN;
    var task = new Task(Recordings.file(name), 44_100, 7, 2, 0);
    warmUp(task);
    warmHeader("warm, 7 s on 2 threads");
    warmRow(name, task);
    System.out.println();
    Timing.header("the whole synth command, 7 s on 2 threads", "this (s)", "other (s)", "ratio");
    commandRow(name, task);
  }

  private void warmUp(Task task) {
    ours.synthesize(task);
    theirs.synthesize(task);
  }

  private static void warmHeader(String what) {
    Timing.header(
        what,
        "this (s)",
        "other (s)",
        "ratio",
        "evaluations, this",
        "evaluations, other",
        "worst, this (dB)",
        "worst, other (dB)");
  }

  private Medians warmRow(String name, Task task) {
    Turns<Result> turns = inTurns(build -> build.synthesize(task));
    Medians seconds = turns.medians(Result::seconds);
    Result our = turns.ours().get(0);
    Result their = turns.theirs().get(0);
    Timing.row(
        Recordings.label(name),
        seconds.ours(),
        seconds.theirs(),
        seconds.ratio(),
        our.evaluations(),
        their.evaluations(),
        our.worst(),
        their.worst());
    return seconds;
  }

  private Medians commandRow(String name, Task task) {
    Medians seconds = inTurns(build -> build.command(task)).medians(time -> time);
    row(Recordings.label(name), seconds);
    return seconds;
  }

  /** The builds also take turns at going first. */
  private <T> Turns<T> inTurns(Function<Build, T> work) {
    var turns = new Turns<T>(new ArrayList<>(), new ArrayList<>());
    for (int run = 0; run < runs; run++) {
      if (run % 2 == 0) {
        turns.ours().add(work.apply(ours));
        turns.theirs().add(work.apply(theirs));
      } else {
        turns.theirs().add(work.apply(theirs));
        turns.ours().add(work.apply(ours));
      }
    }
    return turns;
  }

  private static Medians median(List<Medians> times) {
    return new Medians(
        Timing.median(times.stream().mapToDouble(Medians::ours).toArray()),
        Timing.median(times.stream().mapToDouble(Medians::theirs).toArray()));
  }

  private static void row(String name, Medians times) {
    Timing.row(name, times.ours(), times.theirs(), times.ratio());
  }
}
