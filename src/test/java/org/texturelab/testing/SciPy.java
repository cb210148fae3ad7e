package org.texturelab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** NumPy and SciPy, as a source of expected values. */
public final class SciPy {
  private SciPy() {}

  /** The values of an expression in np, signal and stats, of the arrays x[0], x[1] and so on. */
  public static double[] eval(String expression, double[]... arrays) {
    Outside.need(Files.isExecutable(Path.of("/usr/bin/python3")), "the system's Python");
    String program =
        """
        import json, sys
        import numpy as np
        from scipy import signal, stats
        x = [np.array(a) for a in json.load(sys.stdin)]
        print(json.dumps(np.ravel(%s).tolist()))
        """
            .formatted(expression);
    try {
      Process process = new ProcessBuilder("/usr/bin/python3", "-c", program).start();
      try (var in = process.getOutputStream()) {
        in.write(Arrays.deepToString(arrays).getBytes(StandardCharsets.UTF_8));
      } catch (IOException endedEarly) {
        // Its errors say why.
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      Outside.need(!errors.contains("ModuleNotFoundError"), "NumPy or SciPy");
      assertThat(output).as(errors).startsWith("[");
      return Judge.flatten(JsonParser.parseString(output));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
