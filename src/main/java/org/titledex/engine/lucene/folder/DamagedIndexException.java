package org.titledex.engine.lucene.folder;

import java.nio.file.Path;
import org.titledex.model.TitledexException;

/** The files of an index are not as they were written. */
public final class DamagedIndexException extends TitledexException {
  private static final long serialVersionUID = 1;

  DamagedIndexException(Path folder, String fault, Throwable cause) {
    super(
        "the index at %s %s; restore a backup, or index the data again with --replace"
            .formatted(folder, fault),
        cause);
  }
}
