package org.texturelab.examples.internal.downloads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.texturelab.examples.Examples;
import org.texturelab.runtime.CancelledException;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.sound.SampleFormat;
import org.texturelab.sound.Sound;
import org.texturelab.testing.Outside;
import org.texturelab.testing.RecordingHost;
import org.texturelab.testing.Signals;

/** Every address that is opened here is that of the test's own server. */
@Timeout(60)
class RecordingCacheTest {
  private static final int LIMIT = 4 << 20;
  private static final Sound ORIGINAL = Signals.noise(11, 20_000, 1).gain(-20);
  private static final byte[] WAV = ORIGINAL.toWav(SampleFormat.FLOAT_32);

  @TempDir Path folder;
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private URI address;
  private RecordingHost host;

  @BeforeEach
  void listen() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.start();
    address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/violin.wav");
    host = new RecordingHost();
  }

  @AfterEach
  void close() {
    host.close();
    server.stop(0);
  }

  @Test
  void aRecordingIsFetchedOnceCutAndAlwaysCredited() {
    serve(200, WAV.length, WAV);
    Sound sound = load(WAV);
    assertThat(load(WAV)).isEqualTo(sound);
    assertThat(requests).hasValue(1);
    assertThat(folder.toFile().list()).containsExactly("violin.wav");
    assertThat(sound.peak()).isCloseTo(0.70795, within(1e-5));
    assertThat(Signals.snr(ORIGINAL.excerpt(3, 7).atLevelOf(sound).samples(), sound.samples()))
        .isGreaterThan(100);
    assertThat(sound.name()).isEqualTo("violin (maker, CC BY)");
    assertThat(host.notes).hasSize(2).allMatch(note -> note.contains("maker, archive; CC BY"));
  }

  @Test
  void aShortStereoRecordingComesWholeAndMonoAt20Kilohertz() {
    double[][] channels = {
      Signals.noise(2, 44_100, 1).samples(), Signals.noise(2, 44_100, 2).samples()
    };
    byte[] wav = Sound.of(channels, 44_100).toWav(SampleFormat.PCM_16);
    serve(200, 0, wav);
    assertThat(load(wav).toString()).endsWith("2 s, 20000 Hz, mono");
  }

  @Test
  void aDamagedCopyIsReplaced() throws IOException {
    Path copy = Files.write(folder.resolve("violin.wav"), Arrays.copyOf(WAV, 1000));
    serve(200, WAV.length, WAV);
    load(WAV);
    assertThat(copy).hasBinaryContent(WAV);
  }

  @Test
  void offlineTheBuiltInExampleIsNamedAndACopyStillWorks() throws IOException {
    server.stop(0);
    assertRefused("offline");
    Files.write(folder.resolve("violin.wav"), WAV);
    assertThat(load(WAV).seconds()).isEqualTo(7);
  }

  @Test
  void aServerThatNeverAnswersIsGivenUp() {
    handle(exchange -> {});
    var cache = new RecordingCache(folder, LIMIT, Duration.ofMillis(500));
    assertThatThrownBy(() -> cache.load(recording(WAV), 7)).hasMessageContaining("offline");
  }

  @Test
  void anInterruptEndsTheWait() {
    Thread waiting = Thread.currentThread();
    handle(exchange -> waiting.interrupt());
    assertThatThrownBy(() -> load(WAV)).isInstanceOf(CancelledException.class);
  }

  @Test
  void otherBytesAreRefused() {
    serve(200, 100, new byte[100]);
    assertRefused("SHA-256");
  }

  @Test
  void aMissingFileIsRefused() {
    serve(404, 10, new byte[10]);
    assertRefused("404");
  }

  @Test
  void aTransferThatBreaksOffIsRefused() {
    serve(200, WAV.length, Arrays.copyOf(WAV, 50_000));
    assertRefused("Cannot download");
  }

  @Test
  void aClaimPastTheLimitIsRefused() {
    serve(200, 1L << 40, new byte[10]);
    assertRefused("limit of " + LIMIT);
  }

  @Test
  void aStreamPastTheLimitIsRefused() {
    serve(200, 0, new byte[LIMIT + 1]);
    assertRefused("limit of " + LIMIT);
  }

  @Test
  void theFolderFollowsTheEnvironment() {
    assertThat(RecordingCache.folder(Map.of("XDG_CACHE_HOME", folder.toString())))
        .isEqualTo(folder.resolve("texturelab/recordings"));
    assertThat(
            RecordingCache.folder(
                Map.of("XDG_CACHE_HOME", "x", "TEXTURELAB_CACHE", folder.toString())))
        .isEqualTo(folder.resolve("recordings"));
  }

  @Test
  void theListAgreesWithThePublishedOne() throws IOException, NoSuchMethodException {
    String published = Files.readString(Outside.shared("recordings/README.md"));
    assertThat(Examples.recordingNames()).containsExactlyInAnyOrderElementsOf(Outside.TEXTURES);
    for (Recording recording : Recording.ALL) {
      assertThat(published.lines().filter(line -> line.startsWith("| " + recording.name() + " |")))
          .singleElement()
          .asString()
          .contains("`" + recording.fileName() + "`", recording.sha256());
      assertThat(published)
          .contains("`" + recording.address().resolve(".") + "`", recording.maker());
      assertThat(Examples.class.getMethod(recording.standIn()).getReturnType())
          .isEqualTo(Sound.class);
    }
  }

  @Test
  void aCreditNeedsNoNetworkAndAWrongNameGetsTheList() {
    assertThat(Examples.credit("Rain")).contains("alex36917", "524605", "CC BY");
    assertThatThrownBy(() -> Examples.credit("hail")).hasMessageContaining("applause, babble");
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> load(WAV))
        .isInstanceOf(TextureLabException.class)
        .hasMessageContainingAll(cause, "Examples.bowedString()");
    assertThat(folder).isEmptyDirectory();
  }

  private Sound load(byte[] expected) {
    return new RecordingCache(folder, LIMIT, Duration.ofSeconds(20)).load(recording(expected), 7);
  }

  private Recording recording(byte[] expected) {
    return new Recording(
        "violin",
        "maker",
        "archive",
        "CC BY",
        address,
        RecordingCache.sha256(expected),
        "bowedString");
  }

  private void serve(int status, long claimed, byte[] body) {
    handle(
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(status, claimed);
          try (var out = exchange.getResponseBody()) {
            out.write(body);
            out.flush();
          }
        });
  }

  private void handle(HttpHandler handler) {
    server.createContext("/", handler);
  }
}
