package org.texturelab.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrix;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Numbers;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Tables and matrices as HTML and as aligned text. A large one shows its first and last parts. */
final class GridDisplay {
  private static final int MAX_ROWS = 24;
  private static final int MAX_COLUMNS = 14;
  private static final int GAP = -1;

  private GridDisplay() {}

  static Display of(Table table) {
    String name = Objects.requireNonNullElse(table.name(), "");
    return of(
        name.isBlank() ? "Table" : name,
        table.rowCount(),
        table.columnCount(),
        column -> table.column(column).name(),
        (row, column) -> text(table.column(column), row));
  }

  static Display of(DMatrix matrix) {
    return of(
        "Matrix",
        matrix.getNumRows(),
        matrix.getNumCols(),
        Integer::toString,
        (row, column) -> Numbers.brief(matrix.get(row, column)));
  }

  private static String text(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    return column instanceof NumericColumn<?> numbers && !(numbers.get(row) instanceof Long)
        ? Numbers.brief(numbers.getDouble(row))
        : column.getUnformattedString(row);
  }

  private static Display of(
      String title,
      int rows,
      int columns,
      IntFunction<String> header,
      BiFunction<Integer, Integer, String> cell) {
    int[] shown = shown(columns, MAX_COLUMNS);
    var lines = new ArrayList<List<String>>();
    lines.add(line("", shown, header));
    for (int row : shown(rows, MAX_ROWS)) {
      lines.add(
          row == GAP
              ? line("⋮", shown, column -> "⋮")
              : line(Integer.toString(row), shown, column -> cell.apply(row, column)));
    }
    String caption = title + ": " + rows + " rows × " + columns + " columns";
    return new Display(
        Map.of("text/plain", plain(caption, lines), "text/html", html(caption, lines)), List.of());
  }

  private static int[] shown(int count, int most) {
    return count <= most
        ? IntStream.range(0, count).toArray()
        : IntStream.rangeClosed(-most / 3, most / 3)
            .map(i -> i == 0 ? GAP : i < 0 ? most / 3 + i : count - most / 3 + i - 1)
            .toArray();
  }

  private static List<String> line(String label, int[] columns, IntFunction<String> cell) {
    return Stream.concat(
            Stream.of(label), Arrays.stream(columns).mapToObj(c -> c == GAP ? "…" : cell.apply(c)))
        .toList();
  }

  private static String plain(String caption, List<List<String>> lines) {
    int[] widths = new int[lines.get(0).size()];
    Arrays.setAll(
        widths, c -> lines.stream().mapToInt(line -> line.get(c).length()).max().orElse(0));
    var out = new StringBuilder(caption);
    for (List<String> line : lines) {
      out.append('\n');
      for (int c = 0; c < widths.length; c++) {
        out.append(" ".repeat(widths[c] - line.get(c).length() + (c == 0 ? 0 : 2)))
            .append(line.get(c));
      }
    }
    return out.toString();
  }

  /** The two classes keep Jupyter from reading dollar signs in the cells as equations. */
  private static String html(String caption, List<List<String>> lines) {
    return "<div class=\"tex2jax_ignore mathjax_ignore\" style=\"overflow-x:auto\"><table class=\"dataframe\"><thead>"
        + row("th", lines.get(0))
        + "</thead><tbody>"
        + lines.stream().skip(1).map(line -> row("td", line)).collect(Collectors.joining())
        + "</tbody></table><small>"
        + Markup.escape(caption)
        + "</small></div>";
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(
            text ->
                "<" + tag + " style=\"text-align:right\">" + Markup.escape(text) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>"));
  }
}
