package org.texturelab.notebook;

import java.lang.reflect.Array;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An array's first values as text. All the samples of a sound would swamp the page. */
final class ArrayText {
  private static final int MAX_VALUES = 100;
  private static final int MAX_ROWS = 10;

  private ArrayText() {}

  static String of(Object array) {
    int length = Array.getLength(array);
    boolean nested = array.getClass().getComponentType().isArray();
    int shown = Math.min(length, nested ? MAX_ROWS : MAX_VALUES);
    String rest = shown < length ? ", … " + length + " in all]" : "]";
    return IntStream.range(0, shown)
        .mapToObj(i -> Renderers.text(Array.get(array, i)))
        .collect(Collectors.joining(nested ? ",\n " : ", ", "[", rest));
  }
}
