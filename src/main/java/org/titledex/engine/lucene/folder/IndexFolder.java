package org.titledex.engine.lucene.folder;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/** The folder of an index: whether it is ours to write in, and what to say when it fails. */
public record IndexFolder(Path path) {
  /** Locked by the writer. It stays, and so marks the folder as ours even without a commit. */
  public static final String LOCK = "titledex.lock";

  private static final String FIRST_RUN = "titledex.first-run";

  public Path scratch() {
    return path.resolve("titledex.scratch");
  }

  /** Makes the folder if need be, and refuses one that holds anything but an index. */
  public void prepare() throws IOException {
    refuseFile();
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
    if (!isVacant() && !Files.exists(path.resolve(LOCK)) && !holdsOurCommit()) {
      throw new TitledexException(
          path + " is not empty and is not a Titledex index; name a new or empty folder");
    }
  }

  /** Makes a folder inside, and marks this one as ours if no writer has. */
  public Path makeWorkFolder(String name) throws IOException {
    prepare();
    try {
      Files.createFile(path.resolve(LOCK));
    } catch (FileAlreadyExistsException e) {
      // It must not be opened: closing it would free the lock of a writer in this process.
    }
    return Files.createDirectories(path.resolve("titledex." + name));
  }

  /** Whether it holds nothing but what systems leave in any folder. */
  boolean isVacant() throws IOException {
    return names().stream().allMatch(name -> name.startsWith(".") || name.equals("lost+found"));
  }

  /** The file of the last commit, or null if there is none. */
  public @Nullable Path commitFile() throws IOException {
    refuseFile();
    List<String> names;
    try {
      names = names();
    } catch (NoSuchFileException e) {
      return null;
    }
    String[] commits = names.stream().filter(IndexFiles::isCommit).toArray(String[]::new);
    return commits.length == 0
        ? null
        : path.resolve(SegmentInfos.getLastCommitSegmentsFileName(commits));
  }

  /**
   * Throws if segments lie here without a commit, unless they are those of a first run that never
   * finished. They may be all that is left of a catalog.
   */
  void refuseIfCommitIsLost() throws IOException {
    List<String> names = Files.isDirectory(path) ? names() : List.of();
    if (names.contains(LOCK)
        && !names.contains(FIRST_RUN)
        && names.stream().anyMatch(IndexFiles::includes)
        && commitFile() == null) {
      throw new DamagedIndexException(
          path, "has lost its commit file, segments_N", new NoSuchFileException("segments_N"));
    }
  }

  /** Says that no segment here has been committed yet, so the next writer may delete them. */
  public void markFirstRun() throws IOException {
    Files.write(path.resolve(FIRST_RUN), new byte[0]);
    IOUtils.fsync(path, true);
  }

  /** Takes the mark away, unless uncommitted segments still need it. */
  public void unmarkFirstRun() throws IOException {
    if (commitFile() != null || names().stream().noneMatch(IndexFiles::includes)) {
      Files.deleteIfExists(path.resolve(FIRST_RUN));
    }
  }

  public List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  public void clearScratch() throws IOException {
    if (Files.exists(scratch())) {
      IOUtils.rm(scratch());
    }
  }

  private boolean holdsOurCommit() throws IOException {
    if (commitFile() == null) {
      return false;
    }
    try (Directory directory = new IndexFiles(path)) {
      return OpenCommit.isOurs(SegmentInfos.readLatestCommit(directory).getUserData());
    } catch (IOException | IllegalArgumentException e) {
      throw cannotRead(e);
    }
  }

  private void refuseFile() {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new TitledexException(path + " is a file; an index needs a folder");
    }
  }

  TitledexException noIndex() {
    return new TitledexException(
        "there is no index at " + path + "; make one with `titledex index`");
  }

  UnavailableException gone() {
    return new UnavailableException(
        "the index at "
            + path
            + " has gone; put it back, restore a backup, or index all the data with --replace");
  }

  TitledexException notOurs() {
    return new TitledexException(path + " holds a Lucene index that is not a Titledex index");
  }

  public TitledexException cannotRead(Exception e) {
    // Lucene reports a codec that it does not know as an illegal argument.
    if (e instanceof IndexFormatTooNewException
        || (e instanceof IllegalArgumentException
            && String.valueOf(e.getMessage()).contains("codec"))) {
      return new TitledexException(
          "the index at " + path + " was written by a later release; upgrade Titledex to use it",
          e);
    }
    if (e instanceof CorruptIndexException
        || e instanceof IndexFormatTooOldException
        || e instanceof EOFException
        || e instanceof NoSuchFileException
        || e instanceof FileNotFoundException
        || e instanceof RuntimeException) {
      return new DamagedIndexException(path, "is damaged", e);
    }
    return new TitledexException("cannot read the index at " + path + ": " + reason(e), e);
  }

  public TitledexException cannotWrite(Throwable e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof CorruptIndexException damage) {
        return cannotRead(damage);
      }
    }
    return new TitledexException("cannot write the index at " + path + ": " + reason(e), e);
  }

  static String reason(Throwable e) {
    Throwable root = e;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof AccessDeniedException) {
      return "permission denied";
    }
    String said = root instanceof FileSystemException fault ? fault.getReason() : root.getMessage();
    String reason = (said == null ? root.toString() : said).lines().findFirst().orElse("");
    return reason.contains("No space left") || reason.contains("not enough space")
        ? "the disk is full (no space left)"
        : reason;
  }
}
