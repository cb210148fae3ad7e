package org.texturelab.texture.internal.json;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.texturelab.cochlea.ModelSettings;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.JsonFile;
import org.texturelab.runtime.Limits;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.runtime.internal.remedies.Remedy;
import org.texturelab.statistics.Edits;
import org.texturelab.statistics.Statistic;
import org.texturelab.statistics.Statistics;
import org.texturelab.synthesis.Stereo;
import org.texturelab.synthesis.Target;

/** A texture as a file, in the format of docs/texture-format.md. */
public final class TextureFile {
  private static final String FORMAT = "texturelab-texture";

  /** Raise it when an older reader would misread a file, and keep a file of each as a test. */
  private static final int VERSION = 3;

  private static final String REMEDY =
      "Analyse the recording again, or restore the file from a copy";

  private TextureFile() {}

  public static void save(Target target, Path file) {
    if (!UserFiles.extension(file).equals("json")
        && Files.isRegularFile(file)
        && file.toFile().length() > 0
        && !JsonFile.beginsWithObject(file)) {
      throw new TextureLabException(
          "Cannot write "
              + file
              + ": it exists, and is not a saved texture. Choose a name that ends in .json.");
    }
    JsonObject json = write(target);
    try {
      read(Field.root(json)); // what would not load must not replace what does
    } catch (Field.Fault e) {
      throw new TextureLabException("Cannot write " + file + ": " + e.getMessage() + ".", e);
    }
    AtomicFile.write(file, JsonText.of(json));
  }

  public static Target load(Path file) {
    if (Files.isRegularFile(file)
        && Files.isReadable(file)
        && file.toFile().length() > 0
        && !JsonFile.beginsWithObject(file)) {
      throw notATexture(file);
    }
    if (!(JsonFile.read(file, Limits.MAX_TEXTURE_MIB, REMEDY) instanceof JsonObject json)
        || !new JsonPrimitive(FORMAT).equals(json.get("format"))) {
      throw notATexture(file);
    }
    try {
      Target target = read(Field.root(json));
      Host.current().fileRead(file);
      return target;
    } catch (Field.Fault e) {
      throw UserFiles.cannotRead(file, String.valueOf(e.getMessage()));
    }
  }

  private static TextureLabException notATexture(Path file) {
    return UserFiles.cannotRead(
        file,
        "it is not a saved texture, which is a JSON object with \"format\": \""
            + FORMAT
            + "\". "
            + Remedy.of(
                "For a recording, use Texture.of(Sound.load(…))",
                "Name a recording, or a file that analyze saved"));
  }

  private static JsonObject write(Target target) {
    ModelSettings settings = target.statistics().settings();
    var json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    json.addProperty("name", target.statistics().name());
    json.add("settings", SettingsJson.write(settings));
    writeChannel(target, json);
    target
        .stereo()
        .ifPresent(
            stereo -> {
              json.add("right_channel", writeChannel(stereo.right(), new JsonObject()));
              json.add("between_channels", StatisticsJson.writeBetween(target.withBetween(0)));
            });
    return json;
  }

  private static JsonObject writeChannel(Target target, JsonObject json) {
    ModelSettings settings = target.statistics().settings();
    json.addProperty("level", target.level());
    json.add("statistics", StatisticsJson.write(target.statistics()));
    json.add("power_when_saved", JsonText.numbers(target.statistics().values(Statistic.POWER)));
    json.add("further_classes", StatisticsJson.write(target.statistics().relevance()));
    if (!target.statistics().custom().isEmpty()) {
      json.add("custom_statistics", StatisticsJson.writeCustom(target.statistics()));
    }
    json.add("residual", SpectraJson.writeResidual(target.residual(), settings.sampleRate()));
    target.fineSpectrum().ifPresent(fine -> json.add("fine_spectrum", SpectraJson.write(fine)));
    target.strikes().ifPresent(strikes -> json.add("strikes", StrikesJson.write(strikes)));
    StartJson.write(target.start(), json);
    return json;
  }

  private static Target read(Field json) {
    int version = json.get("version").integer(1, Integer.MAX_VALUE);
    if (version > VERSION) {
      throw new Field.Fault(
          "it is a texture of version "
              + version
              + ", from a newer TextureLab; this one reads up to version "
              + VERSION
              + ". Update TextureLab, or analyse the recording again");
    }
    ModelSettings settings = SettingsJson.read(json.get("settings"));
    String name = json.get("name").text();
    Target left = readChannel(json, name, settings);
    if (json.find("right_channel").isEmpty()) {
      return left;
    }
    Field between = json.get("between_channels");
    return left.beside(
        Stereo.of(
            readChannel(json.get("right_channel"), name, settings),
            each -> StatisticsJson.values(between.get(each.key()), each.definition(), settings)));
  }

  private static Target readChannel(Field json, String name, ModelSettings settings) {
    Field level = json.get("level");
    if (level.number() <= 0) {
      throw level.mustBe("an RMS above 0");
    }
    Statistics typed = StatisticsJson.read(json.get("statistics"), name, settings);
    double[] power = typed.values(Statistic.POWER);
    // All else describes the sound at the powers that were saved. Others are a filter on it.
    double[] saved =
        json.find("power_when_saved").map(list -> savedPower(list, power.length)).orElse(power);
    Statistics values =
        typed.plus(Statistics.ofValues(settings, Map.of(Statistic.POWER, saved)).measurements());
    Statistics ours =
        json.find("further_classes")
            .map(StatisticsJson::readRelevance)
            .map(values::with)
            .orElse(values);
    var target =
        new Target(
            json.find("custom_statistics")
                .map(list -> StatisticsJson.readCustom(list, ours))
                .orElse(ours),
            SpectraJson.readResidual(json.get("residual"), settings.sampleRate()),
            json.find("fine_spectrum")
                .map(fine -> SpectraJson.readFine(fine, settings.sampleRate())),
            level.number(),
            json.find("strikes").map(StrikesJson::read),
            StartJson.read(json, values),
            Optional.empty());
    return Arrays.equals(power, saved)
        ? target
        : target.edited(Edits.equalize(target.statistics(), power));
  }

  private static double[] savedPower(Field list, int bands) {
    return list.items(bands).stream().mapToDouble(item -> item.number(0, 1e12)).toArray();
  }
}
