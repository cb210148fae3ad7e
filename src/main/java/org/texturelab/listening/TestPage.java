package org.texturelab.listening;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.TextFile;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;

/**
 * A test as HTML. The clips are unnamed, and in the order of their digests. The plan that says
 * which is which is scrambled: that stops a look at the source, though not a debugger.
 */
final class TestPage {
  /**
   * What {@code course.js} describes. Clips are counted from 0. Nulls are left out, so a setting
   * that is not used does not change the id.
   */
  private record Plan(
      String design,
      long seed,
      double gap,
      List<String> names,
      int offered,
      List<PlannedTrial> trials,
      @Nullable Integer subset,
      @Nullable Integer staircase,
      @Nullable String code) {}

  private record PlannedTrial(
      String sound,
      @Nullable Integer reference,
      List<Judged> judged,
      Trial.@Nullable Question question) {}

  private record Judged(String condition, int clip) {}

  private static final List<String> SCRIPTS =
      List.of(
          "course.js", "sheet.js", "plan.js", "progress.js", "playback.js", "trial.js", "page.js");

  private final List<String> clips;
  private final String plan;
  private final String id;

  TestPage(Design design) {
    List<Sound> excerpts =
        design.trials.stream()
            .filter(trial -> trial.question().isEmpty())
            .flatMap(Trial::excerpts)
            .distinct()
            .toList();
    List<Sound> matched =
        excerpts.isEmpty() ? List.of() : Stimuli.matched(excerpts, design.seconds);
    var wavs = new TreeMap<String, String>();
    var digests = new HashMap<Sound, String>();
    for (Sound sound : design.trials.stream().flatMap(Trial::excerpts).distinct().toList()) {
      int index = excerpts.indexOf(sound);
      String wav =
          Base64.getEncoder()
              .encodeToString(
                  index < 0
                      ? sound.toWav(SampleFormat.PCM_24)
                      : matched.get(index).toWav(SampleFormat.PCM_16));
      digests.put(sound, digest(wav));
      wavs.put(digest(wav), wav);
    }
    List<String> order = List.copyOf(wavs.keySet());
    var planned =
        design.trials.stream()
            .map(trial -> planned(trial, sound -> order.indexOf(digests.get(sound))))
            .toList();
    clips = List.copyOf(wavs.values());
    plan =
        new Gson()
            .toJson(
                new Plan(
                    design.procedure.key,
                    design.seed,
                    design.gap,
                    design.names(),
                    Design.NAMES_OFFERED,
                    planned,
                    design.subset,
                    design.staircase,
                    design.code));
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
        trial.judged().stream().map(sound -> new Judged(sound.name(), clip.apply(sound))).toList(),
        trial.question().orElse(null));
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
