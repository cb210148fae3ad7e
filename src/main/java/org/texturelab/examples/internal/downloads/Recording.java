package org.texturelab.examples.internal.downloads;

import java.net.URI;
import java.util.List;
import org.texturelab.runtime.TextureLabException;

/**
 * A real recording that others have published.
 *
 * @param maker whom to name in a label
 * @param source the rest of the credit, or nothing
 * @param address where the file is, pinned to a commit
 * @param sha256 the file's digest, in hexadecimal
 * @param standIn the method of {@code Examples} that comes nearest
 */
public record Recording(
    String name,
    String maker,
    String source,
    String licence,
    URI address,
    String sha256,
    String standIn) {
  private static final String BLANKET =
      "https://raw.githubusercontent.com/rafaelmardojai/blanket/8b1c27aedde1d6ad8053ce5ad351a2924bcdb766/data/resources/sounds/";
  private static final String TOOLBOX =
      "https://raw.githubusercontent.com/hskim08/STTb/3b9ff3e24aeab430277e127f20234d7250e98372/examples/";

  static final List<Recording> ALL =
      List.of(
          toolbox(
              "applause",
              "09a9e5db9bbcc4d66c5c3a8a1ce0925ad9558eb99b60083841c399cc7e322ac0",
              "applause"),
          new Recording(
              "babble",
              "stephan",
              "",
              "public domain",
              URI.create(BLANKET + "coffee-shop.ogg"),
              "397b5d95f06df69ba2989147cf9c37a417b2dc5950c1a16fbe6be6fa372d25ef",
              "applause"),
          new Recording(
              "birds",
              "kvgarlic",
              "freesound 156826, edited by Porrumentzio",
              "CC0",
              URI.create(BLANKET + "birds.ogg"),
              "e59b19c2a377d5835d07e7ec8f8c876b9f40ae7f703738b55d616ef96a1638b2",
              "crickets"),
          new Recording(
              "crickets",
              "Lisa Redfern",
              "",
              "public domain",
              URI.create(BLANKET + "summer-night.ogg"),
              "2eb2efb8f5c6733e74dc8546f2ecfac40407e8242a9eed96a72e0fc68790ac6f",
              "crickets"),
          new Recording(
              "fire",
              "ezwa",
              "",
              "public domain",
              URI.create(BLANKET + "fireplace.ogg"),
              "a6395379a32c2dc30dd870c4571ded4a5311435aacfe354b3a82a9b3ab98620b",
              "fire"),
          toolbox(
              "guitar",
              "0994d29bb417f4e580495dbb0f1f39ea6b7c1eb9ce3d49e67ae9783299271908",
              "windChimes"),
          new Recording(
              "rain",
              "alex36917",
              "freesound 524605, edited by Porrumentzio",
              "CC BY",
              URI.create(BLANKET + "rain.ogg"),
              "b84c1daf259a24283be40b7663656d17676df4eb60c1e0332820570db891848a",
              "rain"),
          toolbox(
              "stream",
              "c208b253a0844065828343f586a4b843b4dd6d3a24dc8324f123e718ce95c028",
              "stream"),
          toolbox(
              "violin",
              "3fef2c6a267e5e0e07e204c608e80bb93341c8b89443837a4d07e48616bae3d1",
              "bowedString"),
          new Recording(
              "wind",
              "felix.blume",
              "freesound 217506, edited by Porrumentzio",
              "CC0",
              URI.create(BLANKET + "wind.ogg"),
              "cfdc81be69cd5f434ebfeb708bdf094725f3052d76691f550ff0e10eee3e32d2",
              "wind"));

  private static Recording toolbox(String name, String sha256, String standIn) {
    return new Recording(
        name,
        "© 2016 Hyung-Suk Kim",
        "Sound Texture Toolbox",
        "permissive licence",
        URI.create(TOOLBOX + name + ".wav"),
        sha256,
        standIn);
  }

  public static Recording named(String name) {
    return ALL.stream()
        .filter(recording -> recording.name.equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new TextureLabException(
                    "There is no recording called \""
                        + name
                        + "\". Choose from: "
                        + String.join(", ", names())
                        + "."));
  }

  public static List<String> names() {
    return ALL.stream().map(Recording::name).toList();
  }

  /** The sound's name, which takes the credit into every player and figure. */
  String label() {
    return name + " (" + maker + ", " + licence + ")";
  }

  public String credit() {
    return "Recording \""
        + name
        + "\": "
        + maker
        + (source.isEmpty() ? "" : ", " + source)
        + "; "
        + licence
        + ". Excerpted, mixed to mono, resampled and scaled from "
        + address;
  }

  String fileName() {
    return address.getPath().substring(address.getPath().lastIndexOf('/') + 1);
  }
}
