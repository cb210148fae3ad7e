package org.texturelab.listening;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.StringReader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.Host;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextFile;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Reads one CSV file of answers, as the test saved it or as a spreadsheet saved it again. */
final class AnswerFile {
  private static final List<String> COLUMNS =
      List.of(
          "test",
          "design",
          "listener",
          "trial",
          "trials",
          "sound",
          "condition",
          "other",
          "answer",
          "correct");
  private static final int MAX_MEBIBYTES = 32;
  private static final int MAX_TITLE_LINES = 20;
  private static final int MAX_REPORTED_ROWS = 3;

  private final List<String> header;
  private final List<String> fields;

  private AnswerFile(List<String> header, List<String> fields) {
    this.header = header;
    this.fields = fields;
  }

  /** The rows that can be read. The others are reported. */
  static List<Answer> read(Path file, Consumer<String> problems) {
    String name = String.valueOf(file.getFileName());
    var found = new ArrayList<String>();
    String text =
        TextFile.readFromSpreadsheet(
            file,
            MAX_MEBIBYTES,
            () ->
                found.add(
                    name
                        + " is not Unicode, and was read as Windows-1252. If names look wrong, save it as UTF-8."));
    Host.current().fileRead(file);
    var faults = new ArrayList<String>();
    List<Answer> answers = parse(file, text, faults);
    if (answers.isEmpty()) {
      throw UserFiles.cannotRead(
          file, faults.isEmpty() ? "it has a header but no answers" : faults.get(0));
    }
    faults.stream()
        .limit(MAX_REPORTED_ROWS)
        .forEach(fault -> found.add("Left out of " + name + ": " + fault + "."));
    if (faults.size() > MAX_REPORTED_ROWS) {
      found.add("Left out of " + name + ": " + faults.size() + " faulty rows in all.");
    }
    found.forEach(problems);
    return answers;
  }

  private static List<Answer> parse(Path file, String text, List<String> faults) {
    List<String> lines = text.lines().limit(MAX_TITLE_LINES).toList();
    List<String> lacking = COLUMNS;
    for (int line = 0; line < lines.size(); line++) {
      for (char separator : ",;\t|".toCharArray()) {
        try {
          List<String> header =
              names(fields(parser(separator).parseLine(lines.get(line)), separator));
          List<String> missing =
              COLUMNS.stream().filter(column -> !header.contains(column)).toList();
          if (missing.isEmpty()) {
            requireDistinct(file, header);
            return rows(text, line, separator, header, faults);
          }
          lacking = missing.size() < lacking.size() ? missing : lacking;
        } catch (TextParsingException e) {
          throw UserFiles.cannotRead(file, "it is not a CSV file of answers");
        }
      }
    }
    throw UserFiles.cannotRead(
        file,
        lacking.size() > COLUMNS.size() / 2
            ? "it is not a CSV file of answers, whose header is " + String.join(",", COLUMNS)
            : "its header lacks "
                + String.join(", ", lacking)
                + ". Keep every column that the test saved");
  }

  private static void requireDistinct(Path file, List<String> header) {
    for (String column : COLUMNS) {
      if (Collections.frequency(header, column) > 1) {
        throw UserFiles.cannotRead(file, "it has two columns named " + column + ". Rename one");
      }
    }
  }

  private static List<Answer> rows(
      String text, int headerLine, char separator, List<String> header, List<String> faults) {
    var answers = new ArrayList<Answer>();
    CsvParser parser = parser(separator);
    String body = text.lines().skip(headerLine + 1L).collect(Collectors.joining("\n"));
    int line = headerLine + 2;
    for (String[] row : parser.iterate(new StringReader(body))) {
      List<String> fields = fields(row, separator);
      // Files that were joined end to end repeat the header.
      if (!fields.stream().allMatch(AnswerFile::isMissing) && !names(fields).containsAll(COLUMNS)) {
        try {
          answers.add(new AnswerFile(header, fields).answer());
        } catch (TextureLabException e) {
          faults.add("row " + line + " " + e.getMessage());
        }
      }
      line++;
    }
    return answers;
  }

  private static CsvParser parser(char separator) {
    var settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(separator);
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setSkipEmptyLines(false);
    settings.setMaxCharsPerColumn(-1);
    settings.setInputBufferSize(4096);
    settings.setReadInputOnSeparateThread(false);
    return new CsvParser(settings);
  }

  /** A spreadsheet that took a whole line for one cell saves it as one quoted field. */
  private static List<String> fields(String @Nullable [] row, char separator) {
    List<String> fields = cleaned(row);
    boolean oneCell =
        !fields.isEmpty()
            && fields.get(0).indexOf(separator) >= 0
            && fields.stream().skip(1).allMatch(String::isEmpty);
    return oneCell ? cleaned(parser(separator).parseLine(fields.get(0))) : fields;
  }

  /**
   * R writes NA for an empty cell. Names are not put to this test: NA may be someone's initials.
   */
  private static boolean isMissing(String field) {
    return field.isEmpty() || field.equals("NA");
  }

  private static List<String> cleaned(String @Nullable [] row) {
    return row == null ? List.of() : Arrays.stream(row).map(AnswerFile::cleaned).toList();
  }

  /** Without padding, or the apostrophe that keeps a spreadsheet from seeing a formula. */
  private static String cleaned(@Nullable String field) {
    return Normalizer.normalize(Objects.requireNonNullElse(field, ""), Normalizer.Form.NFC)
        .replaceFirst("^'(?=\\s*[=+@-])", "")
        .replace('\u00A0', ' ')
        .replace("\uFEFF", "")
        .strip();
  }

  private static List<String> names(List<String> fields) {
    return fields.stream().map(field -> field.toLowerCase(Locale.ROOT)).toList();
  }

  private Answer answer() {
    if (fields.stream().skip(header.size()).anyMatch(field -> !isMissing(field))) {
      throw new TextureLabException(
          "has more fields than the header. Put quotes round any field with a comma in it");
    }
    Procedure procedure =
        Arrays.stream(Procedure.values())
            .filter(one -> one.key.equalsIgnoreCase(field("design")))
            .findFirst()
            .orElseThrow(() -> wrong("design", "rating, choice, identification or trials"));
    int trials = count("trials", Integer.MAX_VALUE);
    double score =
        switch (procedure) {
          case RATING -> rating();
          case CHOICE -> chosen();
          case IDENTIFICATION, TRIALS -> correct();
        };
    return new Answer(
        required("test"),
        procedure,
        field("listener"),
        count("trial", trials),
        trials,
        required("sound"),
        required("condition"),
        procedure == Procedure.CHOICE ? required("other") : "",
        procedure == Procedure.RATING ? Numbers.brief(score) : required("answer"),
        score,
        details(procedure));
  }

  private Answer.Details details(Procedure procedure) {
    Trial.Role role =
        isMissing(field("role"))
            ? Trial.Role.TEST
            : Arrays.stream(Trial.Role.values())
                .filter(one -> one.key().equalsIgnoreCase(field("role")))
                .findFirst()
                .orElseThrow(() -> wrong("role", "test, staircase, practice, catch or headphones"));
    String right =
        procedure == Procedure.TRIALS
            ? required("right")
            : procedure == Procedure.IDENTIFICATION ? field("sound") : "";
    return new Answer.Details(
        right,
        role,
        isMissing(field("order")) ? "" : field("order"),
        number("response_s"),
        number("replays"));
  }

  private double rating() {
    double rating = number("answer");
    if (!(rating >= Answer.LOWEST_RATING && rating <= Answer.HIGHEST_RATING)
        || !isMissing(field("correct"))) {
      throw isMissing(field("correct"))
          ? wrong(
              "answer",
              "a rating from 1 to 7. If a spreadsheet made a date of it, use the listener's own file")
          : wrong("correct", "empty in a rating. A decimal comma needs quotes round the number");
    }
    return rating;
  }

  private double chosen() {
    if (!List.of(field("condition"), field("other")).contains(field("answer"))) {
      throw wrong("answer", "one of the two that were offered");
    }
    return field("answer").equals(field("condition")) ? 1 : 0;
  }

  private double correct() {
    String text = field("correct");
    double value =
        text.equalsIgnoreCase("true") ? 1 : text.equalsIgnoreCase("false") ? 0 : number("correct");
    if (value != 0 && value != 1) {
      throw wrong("correct", "1 or 0");
    }
    return value;
  }

  private int count(String column, int most) {
    double value = number(column);
    if (!(value >= 1 && value <= most && value == Math.rint(value))) {
      throw wrong(column, "a whole number from 1 to the number of trials");
    }
    return (int) value;
  }

  /** NaN if it is none. No number here has its thousands set off, so a comma is a decimal comma. */
  private double number(String column) {
    String text = field(column).replace(',', '.');
    return text.matches("\\+?\\d+(\\.\\d*)?([eE][+-]?\\d+)?")
        ? Double.parseDouble(text)
        : Double.NaN;
  }

  private String required(String column) {
    if (field(column).isEmpty()) {
      throw new TextureLabException("has no " + column);
    }
    return field(column);
  }

  private String field(String column) {
    int index = header.indexOf(column);
    return index >= 0 && index < fields.size() ? fields.get(index) : "";
  }

  private TextureLabException wrong(String column, String expected) {
    String text = field(column);
    String shown = text.length() > 40 ? text.substring(0, 40) + "…" : text;
    return new TextureLabException(
        "has \"" + shown + "\" for " + column + ", which must be " + expected);
  }
}
