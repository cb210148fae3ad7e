package org.texturelab.app.cli.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** JSON reports as rows. Nested fields become columns such as snr_db_mean and band_power_0. */
public final class ReportTable {
  private ReportTable() {}

  public static Table of(List<JsonObject> reports) {
    var columns = new LinkedHashMap<String, Column<?>>();
    for (int row = 0; row < reports.size(); row++) {
      for (var field : reports.get(row).entrySet()) {
        put(columns, row, field.getKey(), field.getValue());
      }
    }
    Table table = Table.create();
    for (Column<?> column : columns.values()) {
      pad(column, reports.size());
      table.addColumns(column);
    }
    return table;
  }

  private static void put(Map<String, Column<?>> columns, int row, String name, JsonElement value) {
    if (value instanceof JsonObject object) {
      object.asMap().forEach((key, inner) -> put(columns, row, name + "_" + key, inner));
    } else if (value instanceof JsonArray array) {
      for (int i = 0; i < array.size(); i++) {
        put(columns, row, name + "_" + i, array.get(i));
      }
    } else if (value instanceof JsonPrimitive cell) {
      Column<?> column = columns.computeIfAbsent(name, key -> columnFor(key, cell));
      pad(column, row);
      if (column instanceof LongColumn longs) {
        longs.append(cell.getAsLong());
      } else if (column instanceof DoubleColumn doubles) {
        doubles.append(cell.getAsDouble());
      } else {
        ((StringColumn) column).append(cell.getAsString());
      }
    }
  }

  private static Column<?> columnFor(String name, JsonPrimitive cell) {
    if (!cell.isNumber()) {
      return StringColumn.create(name);
    }
    return cell.getAsNumber() instanceof Long ? LongColumn.create(name) : DoubleColumn.create(name);
  }

  private static void pad(Column<?> column, int size) {
    while (column.size() < size) {
      column.appendMissing();
    }
  }
}
