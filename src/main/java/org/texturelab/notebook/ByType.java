package org.texturelab.notebook;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One line of a table that treats values by their type. */
record ByType<T, R>(Class<T> type, Function<T, R> convert) {
  /** The value as converted by the first line that takes its type. */
  static <R> Optional<R> first(List<ByType<?, R>> table, @Nullable Object value) {
    return table.stream()
        .filter(line -> line.type.isInstance(value))
        .findFirst()
        .map(line -> line.apply(Objects.requireNonNull(value)));
  }

  private R apply(Object value) {
    return convert.apply(type.cast(value));
  }
}
