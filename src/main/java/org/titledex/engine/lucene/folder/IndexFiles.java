package org.titledex.engine.lucene.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.lucene.store.FSLockFactory;
import org.apache.lucene.store.LockFactory;
import org.apache.lucene.store.MMapDirectory;

/**
 * A folder as Lucene may see it: without the files that a user keeps there. Left to itself, Lucene
 * deletes {@code _notes.txt} as a stray segment, and fails on {@code segments.bak}.
 *
 * <p>The files are mapped, since a channel would close when a thread that reads it is interrupted.
 */
public final class IndexFiles extends MMapDirectory {
  private static final Pattern COMMIT = Pattern.compile("segments_[0-9a-z]{1,8}");
  private static final Pattern OTHER =
      Pattern.compile(
          """
          pending_segments_[0-9a-z]{1,8}
          | _[0-9a-z]+ \\.(si|cf[se]|fnm|fd[tmx]) (_\\w*\\.tmp)?  # _3.si, or format 1's _3.fdt__2.tmp
          | _[0-9a-z]+ _Lucene.+                                  # _3_Lucene912_0.doc
          | _[0-9a-z]+ _[0-9a-z]+\\.liv                           # _3_1.liv
          """,
          Pattern.COMMENTS);

  public IndexFiles(Path folder, LockFactory locks) throws IOException {
    super(folder, locks);
  }

  IndexFiles(Path folder) throws IOException {
    this(folder, FSLockFactory.getDefault());
  }

  public static boolean isCommit(String name) {
    return COMMIT.matcher(name).matches();
  }

  /** Whether Lucene writes files of this name. */
  public static boolean includes(String name) {
    return isCommit(name) || OTHER.matcher(name).matches();
  }

  @Override
  public String[] listAll() throws IOException {
    return Arrays.stream(super.listAll()).filter(IndexFiles::includes).toArray(String[]::new);
  }
}
