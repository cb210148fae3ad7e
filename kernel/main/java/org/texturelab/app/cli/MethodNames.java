package org.texturelab.app.cli;

import java.util.Arrays;
import java.util.Iterator;
import org.texturelab.synthesis.SynthesisMethod;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The names that {@code --method} lists in its help, and accepts. */
final class MethodNames implements Iterable<String>, ITypeConverter<SynthesisMethod> {
  @Override
  public Iterator<String> iterator() {
    return Arrays.stream(SynthesisMethod.values()).map(SynthesisMethod::key).iterator();
  }

  @Override
  public SynthesisMethod convert(String name) {
    for (SynthesisMethod method : SynthesisMethod.values()) {
      if (method.key().equals(name)) {
        return method;
      }
    }
    throw new TypeConversionException(
        "there is no method \"" + name + "\". Choose from " + String.join(", ", this) + ".");
  }
}
