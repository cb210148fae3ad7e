package org.texturelab.app.eval;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.texturelab.runtime.TextureLabException;

/**
 * Links cells' code to the notebook's variables, methods and lambdas by name, so that code which
 * was compiled earlier uses the latest of each. JShell links by class, and makes a new class for
 * each declaration. Public only so that code rewritten by {@link Instrumenter} can call it.
 */
public final class Links {
  private static final Map<ClassLoader, Links> OPEN = new ConcurrentHashMap<>();

  private final Map<String, MethodHandle> targets = new HashMap<>();
  private final Map<Site, MutableCallSite> sites = new HashMap<>();

  private record Site(String key, String name, MethodType type) {}

  Links() {}

  /** Links a use of whatever has this key. The name is for messages. */
  public static CallSite link(
      MethodHandles.Lookup caller, String name, MethodType type, String key) {
    Links links = OPEN.get(caller.lookupClass().getClassLoader());
    return Objects.requireNonNull(links, "The notebook is closed.").site(new Site(key, name, type));
  }

  static String reading(String variable) {
    return "read " + variable;
  }

  static String writing(String variable) {
    return "write " + variable;
  }

  /** Leaves out the return type, which a method may change and still be the same method. */
  static String calling(String method, String descriptor) {
    return method + descriptor.substring(0, descriptor.indexOf(')') + 1);
  }

  /** Serves the classes of this loader. */
  void open(ClassLoader loader) {
    OPEN.put(loader, this);
  }

  void close() {
    OPEN.values().remove(this);
  }

  /** Makes this field the variable of its name. */
  void define(Field variable) throws IllegalAccessException {
    define(reading(variable.getName()), MethodHandles.lookup().unreflectGetter(variable));
    define(writing(variable.getName()), MethodHandles.lookup().unreflectSetter(variable));
  }

  synchronized void define(String key, MethodHandle target) {
    targets.put(key, target.asFixedArity());
    sites.forEach(
        (site, linked) -> {
          if (site.key().equals(key)) {
            linked.setTarget(target(site));
          }
        });
  }

  private synchronized CallSite site(Site site) {
    return sites.computeIfAbsent(site, unused -> new MutableCallSite(target(site)));
  }

  /** Where a type has changed since the site was compiled, each value is checked as it passes. */
  private MethodHandle target(Site site) {
    MethodHandle target = Objects.requireNonNull(targets.get(site.key()), site.key());
    MethodType type = target.type();
    if (type.equals(site.type())) {
      return target;
    }
    MethodHandle[] arguments =
        type.parameterList().stream().map(to -> converter(site, to)).toArray(MethodHandle[]::new);
    MethodHandle checked =
        MethodHandles.filterArguments(target.asType(type.generic()), 0, arguments);
    Class<?> result = site.type().returnType();
    MethodHandle converter = converter(site, result == void.class ? Object.class : result);
    return MethodHandles.filterReturnValue(checked, converter).asType(site.type());
  }

  private static MethodHandle converter(Site site, Class<?> to) {
    var type = MethodType.methodType(Object.class, String.class, MethodHandle.class, Object.class);
    try {
      MethodHandle convert = MethodHandles.lookup().findStatic(Links.class, "convert", type);
      return MethodHandles.insertArguments(convert, 0, site.name(), MethodHandles.identity(to));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Links.convert is missing", e);
    }
  }

  @SuppressWarnings("UnusedMethod") // called through a handle
  private static @Nullable Object convert(
      String name, MethodHandle identity, @Nullable Object value) throws Throwable {
    try {
      return identity.invoke(value);
    } catch (ClassCastException | NullPointerException e) {
      throw new TextureLabException(
          name
              + " has another type now than when this code was compiled. Run the cell that holds"
              + " the code again, or give "
              + name
              + " its earlier type.");
    }
  }
}
