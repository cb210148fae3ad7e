package org.texturelab.examples.internal.downloads;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The variables HTTPS_PROXY and NO_PROXY, which curl and pip heed and Java does not. */
final class HttpsProxy {
  private HttpsProxy() {}

  /** The proxy that the variables give an address. Java's own setting comes before them. */
  static Optional<InetSocketAddress> of(URI address, Map<String, String> variables)
      throws IOException {
    String named = value(variables, "HTTPS_PROXY");
    boolean exempt =
        Arrays.stream(value(variables, "NO_PROXY").split("[,\\s]+"))
            .map(domain -> domain.replaceFirst("^\\*?\\.", ""))
            .anyMatch(
                domain -> domain.equals("*") || ("." + address.getHost()).endsWith("." + domain));
    if (named.isEmpty()
        || exempt
        || !address.getScheme().equals("https")
        || System.getProperty("https.proxyHost") != null) {
      return Optional.empty();
    }
    try {
      URI proxy = new URI(named.contains("://") ? named : "http://" + named).parseServerAuthority();
      int port = proxy.getPort() < 0 ? 80 : proxy.getPort();
      return Optional.of(InetSocketAddress.createUnresolved(proxy.getHost(), port));
    } catch (URISyntaxException | IllegalArgumentException e) {
      // The value is not repeated, since it may hold a password.
      throw new IOException("HTTPS_PROXY is not of the form http://HOST:PORT");
    }
  }

  private static String value(Map<String, String> variables, String name) {
    return variables
        .getOrDefault(name.toLowerCase(Locale.ROOT), variables.getOrDefault(name, ""))
        .strip();
  }
}
