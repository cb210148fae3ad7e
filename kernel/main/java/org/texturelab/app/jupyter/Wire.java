package org.texturelab.app.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.spencerpark.jupyter.messages.HMACGenerator;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * Messages as signed frames. The base library's own encoding drops nulls, writes dates without
 * seconds, and puts the client's session id where the kernel's belongs.
 */
final class Wire {
  static final String PROTOCOL_VERSION = "5.3";

  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(UTF_8);
  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder().appendInstant(6).toFormatter(Locale.ROOT);

  private final HMACGenerator signer;
  // Clients tell a restart by a change of this id.
  private final String session = UUID.randomUUID().toString();

  Wire(HMACGenerator signer) {
    this.signer = signer;
  }

  static byte[] json(Object value) {
    return GSON.toJson(value).getBytes(UTF_8);
  }

  List<byte[]> encode(
      List<byte[]> address, Message parent, String type, Object metadata, Object content) {
    Map<String, String> header =
        Map.of(
            "msg_id",
            UUID.randomUUID().toString(),
            "session",
            session,
            "username",
            "kernel",
            "date",
            DATE.format(Instant.now()),
            "msg_type",
            type,
            "version",
            PROTOCOL_VERSION);
    List<byte[]> parts =
        List.of(json(header), json(parent.header()), json(metadata), json(content));
    var frames = new ArrayList<>(address);
    frames.add(DELIMITER);
    frames.add(sign(parts));
    frames.addAll(parts);
    return frames;
  }

  /** Throws if the frames are no message, or are wrongly signed. Binary buffers are left out. */
  Message decode(List<byte[]> frames) {
    int start = 0;
    while (!Arrays.equals(frames.get(start), DELIMITER)) {
      start++;
    }
    List<byte[]> parts = frames.subList(start + 2, start + 6);
    byte[] expected = sign(parts);
    if (expected.length > 0 && !MessageDigest.isEqual(expected, frames.get(start + 1))) {
      throw new SecurityException("The signature is wrong.");
    }
    return new Message(
        frames.subList(0, start), parse(parts.get(0)), parse(parts.get(2)), parse(parts.get(3)));
  }

  /** Empty if the connection has no key. */
  private synchronized byte[] sign(List<byte[]> parts) {
    String signature = signer.calculateSignature(parts.toArray(byte[][]::new));
    return Objects.requireNonNullElse(signature, "").getBytes(UTF_8);
  }

  private static JsonObject parse(byte[] frame) {
    return JsonParser.parseString(new String(frame, UTF_8)).getAsJsonObject();
  }
}
