package org.texturelab.explore;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.JsonFile;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;
import org.texturelab.statistics.Statistic;
import org.texturelab.texture.internal.json.Field;
import org.texturelab.texture.internal.json.JsonText;
import org.texturelab.texture.internal.json.SettingsJson;

/** A corpus as a file, in the format of docs/many-sounds.md. */
final class CorpusFile {
  private static final String FORMAT = "texturelab-corpus";
  private static final int VERSION = 1;

  /** A sound takes 16 kB under the standard model. */
  private static final int MOST_MEBIBYTES = 1000;

  private CorpusFile() {}

  static void save(Corpus corpus, Path file) {
    if (!UserFiles.extension(file).equals("json")) {
      throw new TextureLabException(
          "Cannot write "
              + file
              + ": end a corpus's name in .json. For CSV, use Csv.save(table(corpus), file).");
    }
    var json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    json.add("settings", SettingsJson.write(corpus.features.settings));
    json.add(
        "classes",
        JsonText.list(List.copyOf(corpus.classes), each -> new JsonPrimitive(each.key())));
    json.add(
        "columns",
        JsonText.list(corpus.features.columns, column -> new JsonPrimitive(column.name())));
    var skipped = new JsonObject();
    corpus.skipped().forEach(skipped::addProperty);
    json.add("skipped", skipped);
    json.add("sounds", JsonText.list(corpus.members, CorpusFile::write));
    String text = JsonText.of(json);
    Require.between(
        "The size of a saved corpus in MiB", text.length() >> 20, 0, MOST_MEBIBYTES - 1);
    AtomicFile.write(file, text);
  }

  private static JsonObject write(Corpus.Member member) {
    var bytes =
        ByteBuffer.allocate(Double.BYTES * member.row().length).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(member.row()).forEach(value -> bytes.putLong(Double.doubleToLongBits(value)));
    var json = new JsonObject();
    json.addProperty("name", member.name());
    json.addProperty("label", member.label());
    json.addProperty("values", Base64.getEncoder().encodeToString(bytes.array()));
    return json;
  }

  static Corpus load(Path file) {
    if (!(JsonFile.read(
                file, MOST_MEBIBYTES, "Measure the sounds again, or restore the file from a copy")
            instanceof JsonObject json)
        || !new JsonPrimitive(FORMAT).equals(json.get("format"))) {
      throw UserFiles.cannotRead(
          file, "it is not a saved corpus. For a folder of recordings, use Corpus.of(folder)");
    }
    try {
      Field root = Field.root(json);
      if (root.get("version").integer(1, Integer.MAX_VALUE) > VERSION) {
        throw UserFiles.cannotRead(
            file, "a newer TextureLab saved it. Use that version, or measure the sounds again");
      }
      var features = Features.of(SettingsJson.read(root.get("settings")));
      var skipped = new LinkedHashMap<String, String>();
      root.get("skipped").keys().forEach(id -> skipped.put(id, root.get("skipped").get(id).text()));
      var corpus =
          new Corpus(
              features,
              root.get("sounds").items().stream()
                  .map(each -> read(each, features.columns.size()))
                  .toList(),
              Statistic.ofThePapers(),
              skipped);
      Statistic[] classes =
          root.get("classes").items().stream()
              .map(each -> each.choice(Statistic.class))
              .toArray(Statistic[]::new);
      Host.current().fileRead(file);
      return root.get("classes").build(() -> corpus.only(classes));
    } catch (Field.Fault e) {
      throw UserFiles.cannotRead(file, String.valueOf(e.getMessage()));
    }
  }

  private static Corpus.Member read(Field json, int count) {
    String text = json.get("values").text();
    if (!text.matches("[A-Za-z0-9+/]*={0,2}")
        || text.length() != (Double.BYTES * count + 2) / 3 * 4
        || Base64.getDecoder().decode(text).length != Double.BYTES * count) {
      throw json.get("values").mustBe(count + " doubles in Base64");
    }
    double[] row = new double[count];
    ByteBuffer.wrap(Base64.getDecoder().decode(text))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asDoubleBuffer()
        .get(row);
    return new Corpus.Member(json.get("name").text(), json.get("label").text(), row);
  }
}
