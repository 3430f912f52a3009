package org.titledex.engine.lucene.folder;

import java.nio.file.Path;
import org.titledex.model.TitledexException;

/** The files of an index are not as they were written. */
public final class DamagedIndexException extends TitledexException {
  private static final long serialVersionUID = 1;

  DamagedIndexException(Path folder, Throwable cause) {
    super(
        "the index at "
            + folder
            + " is damaged; restore a backup, or index the data again with --replace",
        cause);
  }
}
