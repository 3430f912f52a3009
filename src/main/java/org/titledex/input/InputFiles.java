package org.titledex.input;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.codecs.CodecUtil;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.model.Input;

/**
 * Lists the files and streams that the inputs stand for: each once, and always in the same order.
 */
final class InputFiles {
  private final List<InputFile> files = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final ReadCounts counts;

  private InputFiles(ReadCounts counts) {
    this.counts = counts;
  }

  static List<InputFile> of(List<Input> inputs, ReadCounts counts) {
    InputFiles listing = new InputFiles(counts);
    for (Input input : inputs) {
      if (input instanceof Input.FromPath file) {
        listing.add(file.path(), false);
      } else {
        listing.files.add(new InputFile(input, -1, false));
      }
    }
    return listing.files;
  }

  /** Whether a name is of the kind that tools give their own files, such as {@code .git}. */
  static boolean isHidden(String name) {
    return (name.startsWith(".") && !name.equals(".") && !name.equals(".."))
        || name.equals("__MACOSX");
  }

  private void add(Path path, boolean found) {
    try {
      if (Files.isDirectory(path)) {
        if (seen.add(path.toRealPath())) {
          addFolder(path, found);
        }
      } else if (Files.isRegularFile(path)) {
        if (seen.add(path.toRealPath())) {
          files.add(new InputFile(Input.of(path), Files.size(path), found));
        }
      } else if (!found
          || (!Files.exists(path)
              && DocumentFormat.promisedBy(path.toString(), null) != DocumentFormat.UNKNOWN)) {
        // A pipe is read, and a missing file is reported, in its turn.
        files.add(new InputFile(Input.of(path), -1, found));
      } else {
        String cause = Files.exists(path) ? "not an ordinary file" : "no such file or folder";
        counts.passOver(new PassedOverFile(path.toString(), cause, false));
      }
    } catch (IOException e) {
      counts.fail(-1, UnreadableException.of(e).describe(path.toString()));
    }
  }

  private void addFolder(Path folder, boolean found) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(children::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    if (children.stream().anyMatch(InputFiles::marksIndex)) {
      if (!found) {
        counts.fail(-1, folder + ": an index, not a folder of records");
      }
      return;
    }
    Collections.sort(children);
    for (Path child : children) {
      if (isHidden(child.getFileName().toString())) {
        counts.passOverHidden();
      } else {
        add(child, true);
      }
    }
  }

  private static boolean marksIndex(Path file) {
    String name = file.getFileName().toString();
    if (!name.startsWith("segments_") || !Files.isRegularFile(file)) {
      return name.equals("titledex.lock");
    }
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      return in.readInt() == CodecUtil.CODEC_MAGIC;
    } catch (IOException e) {
      return false;
    }
  }
}
