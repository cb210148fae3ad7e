package org.texturelab.examples.internal.downloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texturelab.runtime.Progress;

@Timeout(60)
class HttpsProxyTest {
  /** Never opened. */
  private static final URI FILE = URI.create("https://files.example.org/rain.wav");

  @Test
  void aDownloadAsksTheProxyForATunnel() throws Exception {
    try (var proxy = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        var progress = Progress.start("Downloading")) {
      var request = new FutureTask<>(() -> refuse(proxy));
      new Thread(request).start();
      String server = "localhost:" + proxy.getLocalPort();
      var variables = Map.of("HTTPS_PROXY", "http://me:secret@127.0.0.1:" + proxy.getLocalPort());
      var download =
          new Download(URI.create("https://" + server), variables, 1, Duration.ofSeconds(30));

      assertThatThrownBy(() -> download.fetch(progress))
          .hasMessageContainingAll("through the proxy 127.0.0.1", "403")
          .hasMessageNotContaining("secret");
      assertThat(request.get()).isEqualTo("CONNECT " + server + " HTTP/1.1");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "ample.org, true",
    "'localhost, .example.org', false",
    "files.example.org, false",
    "*, false"
  })
  void noProxyExemptsWholeDomains(String exempt, boolean used) throws IOException {
    var proxy = HttpsProxy.of(FILE, Map.of("https_proxy", "gate:3128", "NO_PROXY", exempt));
    assertThat(proxy.orElse(null))
        .isEqualTo(used ? InetSocketAddress.createUnresolved("gate", 3128) : null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"http://", "two words", "gate:port", "gate:99999", "http:///gate"})
  void aValueThatIsNoAddressIsRefused(String value) {
    assertThatThrownBy(() -> HttpsProxy.of(FILE, Map.of("HTTPS_PROXY", value)))
        .hasMessage("HTTPS_PROXY is not of the form http://HOST:PORT");
  }

  /** Refuses one request, and returns its first line. */
  private static String refuse(ServerSocket proxy) throws IOException {
    try (var client = proxy.accept()) {
      var in =
          new BufferedReader(
              new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8));
      String first = in.lines().takeWhile(line -> !line.isEmpty()).toList().get(0);
      client
          .getOutputStream()
          .write("HTTP/1.1 403 Forbidden\r\n\r\n".getBytes(StandardCharsets.UTF_8));
      return first;
    }
  }
}
