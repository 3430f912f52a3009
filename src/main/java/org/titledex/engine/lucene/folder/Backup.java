package org.titledex.engine.lucene.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.IOUtils;
import org.titledex.model.TitledexException;

/**
 * Copies one commit without holding up a writer: all of its files are opened first, and an open
 * file can be read even after a writer has deleted it.
 */
public final class Backup {
  private static final int ATTEMPTS = 20;
  private static final String UNFINISHED = "pending_";

  private final IndexFolder source;
  private final IndexFolder target;
  private final Map<String, IndexInput> files = new HashMap<>();
  private String commitFile = "";

  public Backup(IndexFolder source, Path target) {
    this.source = source;
    this.target = new IndexFolder(target);
  }

  public void make() {
    try {
      openAndVerify();
      copy();
    } finally {
      closeFiles();
    }
  }

  private void openAndVerify() {
    try {
      if (source.commitFile() == null) {
        source.refuseIfCommitIsLost();
        throw source.noIndex();
      }
      try (Directory directory = new IndexFiles(source.path())) {
        for (int attempt = 1; !open(directory, attempt == ATTEMPTS); attempt++) {
          closeFiles();
        }
      }
      for (IndexInput file : files.values()) {
        CodecUtil.checksumEntireFile(file);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw source.cannotRead(e);
    }
  }

  /** False if a newer commit took a file away in the meantime. */
  private boolean open(Directory directory, boolean lastAttempt) throws IOException {
    SegmentInfos commit = SegmentInfos.readLatestCommit(directory);
    if (!OpenCommit.isOurs(commit.getUserData())) {
      throw source.notOurs();
    }
    commitFile = commit.getSegmentsFileName();
    try {
      for (String name : commit.files(true)) {
        files.put(name, directory.openInput(name, IOContext.DEFAULT));
      }
      return true;
    } catch (NoSuchFileException e) {
      if (lastAttempt) {
        throw e;
      }
      return false;
    }
  }

  private void copy() {
    Path folder = target.path();
    List<Path> written = new ArrayList<>();
    try {
      if (Files.exists(folder) && !(Files.isDirectory(folder) && target.isVacant())) {
        throw new TitledexException(folder + " is not empty; a backup needs a new or empty folder");
      }
      try (Directory directory = new IndexFiles(folder)) {
        written.add(Files.createFile(folder.resolve(IndexFolder.LOCK)));
        for (Map.Entry<String, IndexInput> file : files.entrySet()) {
          // The copy is no index until the commit file has its name.
          String name = (file.getKey().equals(commitFile) ? UNFINISHED : "") + file.getKey();
          written.add(folder.resolve(name));
          try (IndexOutput out = directory.createOutput(name, IOContext.DEFAULT)) {
            out.copyBytes(file.getValue(), file.getValue().length());
          }
          directory.sync(List.of(name));
        }
        directory.rename(UNFINISHED + commitFile, commitFile);
        directory.syncMetaData();
      }
    } catch (IOException e) {
      IOUtils.deleteFilesIgnoringExceptions(written);
      throw new TitledexException(
          "cannot write the backup at " + folder + ": " + IndexFolder.reason(e), e);
    }
  }

  private void closeFiles() {
    IOUtils.closeWhileHandlingException(files.values());
    files.clear();
  }
}
