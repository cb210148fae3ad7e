package org.texturelab.dsp.internal.exact;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Loads private copies of the numerical libraries, in which {@code Math} is {@code StrictMath}. The
 * two classes have the same methods. This needs no JVM flag, and leaves the user's copies alone.
 */
final class StrictLoader extends ClassLoader {
  private static final String LIBRARIES = Numerics.class.getPackageName() + ".Libraries";
  // EJML's matrices and interfaces are in other packages, and so are shared with the caller.
  private static final List<String> COPIED =
      List.of(LIBRARIES, "org.jtransforms.", "org.visnow.", "org.ejml.dense.", "org.ejml.simple.");

  private StrictLoader() {
    super(StrictLoader.class.getClassLoader());
  }

  static Numerics load() {
    try {
      return (Numerics) new StrictLoader().loadClass(LIBRARIES).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("JTransforms or EJML cannot be loaded.", e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (COPIED.stream().noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : copy(name);
  }

  private Class<?> copy(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] strict =
          new String(in.readAllBytes(), ISO_8859_1)
              .replace(constant("java/lang/Math"), constant("java/lang/StrictMath"))
              .getBytes(ISO_8859_1);
      return defineClass(name, strict, 0, strict.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  /**
   * A name as a class file's constant pool holds it: a tag, a length of two bytes, and the text.
   */
  private static String constant(String name) {
    return "\1\0" + (char) name.length() + name;
  }
}
