package org.texturelab.table;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.runtime.AtomicFile;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.UserFiles;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Tables as CSV: UTF-8, commas and decimal points in every locale. Text that a spreadsheet would
 * take for a formula gets a leading apostrophe, which tablesaw's own writer does not give it.
 */
public final class Csv {
  private static final int DIGITS = 15;

  private Csv() {}

  /**
   * Writes the table to a file, whole or not at all.
   *
   * <pre>{@code
   * Csv.save(table(texture, Statistic.C), "correlations.csv");
   * }</pre>
   */
  public static void save(Table table, String file) {
    save(table, UserFiles.resolve(file).toAbsolutePath());
  }

  /** Writes the table to a file, whole or not at all. */
  public static void save(Table table, Path file) {
    AtomicFile.write(UserFiles.resolve(file), text(table));
  }

  /** The table as text, with a header. Missing values are empty. */
  public static String text(Table table) {
    var out = new StringBuilder(line(table.columnNames().stream().map(Csv::quoted)));
    for (int i = 0; i < table.rowCount(); i++) {
      int row = i;
      out.append(line(table.columns().stream().map(column -> field(column, row))));
    }
    return out.toString();
  }

  private static String line(Stream<String> fields) {
    return fields.collect(Collectors.joining(",", "", "\n"));
  }

  private static String field(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    if (column instanceof NumericColumn<?> numbers) {
      Number value = numbers.get(row);
      return value instanceof Long
          ? value.toString()
          : Numbers.significant(value.doubleValue(), DIGITS);
    }
    return quoted(column.getUnformattedString(row));
  }

  private static String quoted(String text) {
    String start = text.stripLeading();
    String safe = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    boolean plain = safe.chars().noneMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
