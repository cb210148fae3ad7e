package org.texturelab.app.eval;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Types as a cell can write them, whatever it imports. */
final class TypeNames {
  private TypeNames() {}

  static String of(Type type) {
    if (type instanceof ParameterizedType generic) {
      var raw = (Class<?>) generic.getRawType();
      Type[] arguments = generic.getActualTypeArguments();
      return (generic.getOwnerType() instanceof ParameterizedType outer
              ? of(outer) + "." + raw.getSimpleName()
              : of(raw))
          + (arguments.length == 0
              ? ""
              : Arrays.stream(arguments)
                  .map(TypeNames::of)
                  .collect(Collectors.joining(",", "<", ">")));
    }
    if (type instanceof WildcardType wildcard) {
      return wildcard.getLowerBounds().length > 0
          ? "? super " + of(wildcard.getLowerBounds()[0])
          : "? extends " + of(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof GenericArrayType array) {
      return of(array.getGenericComponentType()) + "[]";
    }
    // A cell's own class goes by its simple name. An anonymous one has a name only in its wrapper.
    return ((Class<?>) type)
        .getCanonicalName()
        .replaceFirst(CellClass.WRAPPER + "\\.(?!\\$JShell)", "");
  }
}
