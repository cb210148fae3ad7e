package org.texturelab.listening;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.TextFile;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;

/**
 * A test as HTML. The clips are of one size, unnamed, and in the order of their digests. The plan
 * that says which is which is scrambled: that stops a look at the source, though not a debugger.
 */
final class TestPage {
  /** What {@code plan.js} reads. Clips are counted from 0. */
  private record Plan(
      String design,
      long seed,
      double gap,
      List<String> names,
      int offered,
      List<PlannedTrial> trials) {}

  private record PlannedTrial(String sound, @Nullable Integer reference, List<Judged> judged) {}

  private record Judged(String condition, int clip) {}

  private static final List<String> SCRIPTS =
      List.of("plan.js", "progress.js", "playback.js", "trial.js", "page.js");

  private final List<String> clips;
  private final String plan;
  private final String id;

  TestPage(
      Procedure procedure,
      List<Trial> trials,
      List<String> names,
      int offered,
      double seconds,
      long seed) {
    List<Sound> excerpts = trials.stream().flatMap(Trial::excerpts).distinct().toList();
    List<String> wavs =
        Stimuli.matched(excerpts, seconds).stream()
            .map(sound -> Base64.getEncoder().encodeToString(sound.toWav(SampleFormat.PCM_16)))
            .toList();
    List<String> digests = wavs.stream().map(TestPage::digest).toList();
    List<String> order = List.copyOf(new TreeSet<>(digests));
    Function<Sound, Integer> clip = sound -> order.indexOf(digests.get(excerpts.indexOf(sound)));
    var planned = trials.stream().map(trial -> planned(trial, clip)).toList();
    clips = order.stream().map(digest -> wavs.get(digests.indexOf(digest))).toList();
    plan =
        new Gson()
            .toJson(new Plan(procedure.key, seed, Stimuli.GAP_SECONDS, names, offered, planned));
    // The letter keeps a spreadsheet from reading the digits as a number.
    id = "t" + digest(plan + order).substring(0, 8);
  }

  String id() {
    return id;
  }

  String html(String title) {
    var data = new StringBuilder(block("plan", scrambledPlan()));
    clips.forEach(clip -> data.append(block("clip", clip)));
    String script =
        SCRIPTS.stream()
            .map(name -> TextFile.bundled(TestPage.class, name))
            .collect(Collectors.joining("\n"));
    return TextFile.bundled(TestPage.class, "page.html")
        .formatted(
            Markup.escape(title), TextFile.bundled(TestPage.class, "page.css"), id, data, script);
  }

  private static PlannedTrial planned(Trial trial, Function<Sound, Integer> clip) {
    return new PlannedTrial(
        trial.sound(),
        trial.reference().map(clip).orElse(null),
        trial.judged().stream().map(sound -> new Judged(sound.name(), clip.apply(sound))).toList());
  }

  /** Each byte is XORed with the top byte of the generator in {@code plan.js}, seeded by the id. */
  private String scrambledPlan() {
    byte[] bytes = plan.getBytes(StandardCharsets.UTF_8);
    int state = Integer.parseUnsignedInt(id.substring(1), 16);
    for (int i = 0; i < bytes.length; i++) {
      state = state * 1664525 + 1013904223;
      bytes[i] = (byte) (bytes[i] ^ (state >>> 24));
    }
    return Base64.getEncoder().encodeToString(bytes);
  }

  private static String block(String kind, String base64) {
    return "<script type=\"text/plain\" class=\"" + kind + "\">" + base64 + "</script>\n";
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
