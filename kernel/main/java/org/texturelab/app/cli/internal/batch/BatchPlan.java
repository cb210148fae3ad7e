package org.texturelab.app.cli.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.texturelab.runtime.TextureLabException;
import org.texturelab.runtime.UserFiles;

/** Which files a batch will write. They are named before any work, whatever fails later. */
public record BatchPlan(List<BatchPlan.Item> items, Path table) {
  /** One input, and the files to make of it. */
  public record Item(Path input, List<Path> outputs) {}

  /** Each input gets one output for each ending, such as "-1.wav". */
  public static BatchPlan of(List<Path> inputs, Path folder, List<String> endings, String table) {
    Set<String> natural =
        inputs.stream().map(input -> key(UserFiles.stem(input))).collect(Collectors.toSet());
    var used = new HashSet<String>();
    var items = new ArrayList<Item>();
    for (Path input : inputs) {
      String stem = freeStem(UserFiles.stem(input), natural, used);
      items.add(new Item(input, endings.stream().map(end -> folder.resolve(stem + end)).toList()));
    }
    return new BatchPlan(items, folder.resolve(table));
  }

  private static String freeStem(String stem, Set<String> natural, Set<String> used) {
    if (used.add(key(stem))) {
      return stem;
    }
    int number = 2;
    while (natural.contains(key(stem + "_" + number)) || !used.add(key(stem + "_" + number))) {
      number++;
    }
    return stem + "_" + number;
  }

  // Many file systems take names for equal that differ in case, or in how an accent is encoded.
  private static String key(String stem) {
    return Normalizer.normalize(stem, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Refuses if an output is one of the inputs or of these other files, under any name or link. */
  public void refuseToReplace(List<Path> others) {
    var inputs = new HashMap<Object, Path>();
    Stream.concat(items.stream().map(Item::input), others.stream())
        .forEach(input -> inputs.put(identity(input), input));
    for (Path output :
        Stream.concat(items.stream().flatMap(item -> item.outputs.stream()), Stream.of(table))
            .toList()) {
      Path input = inputs.get(identity(output));
      if (input != null) {
        throw new TextureLabException(
            "Writing "
                + output
                + " would replace the input "
                + input
                + ". Choose another folder with -o.");
      }
    }
  }

  private static Object identity(Path file) {
    Path plain = file.toAbsolutePath().normalize();
    try {
      // A folder that is yet to be made can still lead back to a file, through "..".
      Path found = Files.exists(file) ? file : plain;
      Object key = Files.readAttributes(found, BasicFileAttributes.class).fileKey();
      return key != null ? key : found.toRealPath();
    } catch (IOException absent) {
      return plain;
    }
  }
}
