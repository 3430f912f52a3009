package org.titledex.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.mapping.members.Family;
import org.titledex.model.TitledexException;

/** The reader of each vocabulary file that has one. */
final class ModelReaders {
  private static final String PACKAGE = ModelReader.class.getPackageName() + ".models.";

  private final List<ModelReader> readers = new ArrayList<>();

  ModelReaders(CommonReaders common) {
    for (String file : common.vocabulary().fileNames()) {
      ModelReader reader = load(file, common);
      if (reader != null) {
        readers.add(reader);
      }
    }
  }

  /** The reader with the strongest claim; of equals, the first by its file's name. */
  @Nullable ModelReader of(Family family) {
    ModelReader best = null;
    ModelReader.Claim strongest = ModelReader.Claim.NONE;
    for (ModelReader reader : readers) {
      ModelReader.Claim claim = reader.claim(family);
      if (claim.compareTo(strongest) > 0) {
        best = reader;
        strongest = claim;
      }
    }
    return best;
  }

  private static @Nullable ModelReader load(String file, CommonReaders common) {
    String name =
        Pattern.compile("(?:^|-)(\\w)")
            .matcher(file)
            .replaceAll(first -> first.group(1).toUpperCase(Locale.ROOT));
    try {
      return Class.forName(PACKAGE + name + "Reader")
          .asSubclass(ModelReader.class)
          .getConstructor(CommonReaders.class)
          .newInstance(common);
    } catch (ClassNotFoundException termsOnly) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof TitledexException fault
          ? fault
          : new IllegalStateException(name + "Reader cannot be made", e);
    }
  }
}
