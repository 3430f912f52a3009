package org.titledex.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.util.Locale;
import java.util.stream.Stream;
import org.titledex.input.packing.MeteredStream;
import org.titledex.input.packing.Packing;
import org.titledex.input.packing.Unpacker;
import org.titledex.input.parsing.AbortException;
import org.titledex.input.parsing.DocumentFormat;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.ForeignFormatException;
import org.titledex.input.parsing.InputRun;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.model.BadRequestException;
import org.titledex.model.Input;

/**
 * Reads the documents of one file, through its layers of packing, and counts how each ends. For
 * {@code all.tar.gz}, layer 0 is the gzip, layer 1 the tar, and layer 2 an entry, which messages
 * call {@code all.tar.gz/a.ttl}. A file that was asked for must be readable; an entry, or a file
 * found in a folder, is passed over if it is neither RDF nor MARC.
 */
final class InputFileReader {
  private final InputFile file;
  private final DocumentParser parser;
  private final InputRun run;
  private final ReadCounts counts;
  private final long[] bytesByLayer = new long[DocumentLimits.PACKING + 1];
  private long order;
  private long documents;
  private boolean lastFailed;

  /** {@code place} is the file's among those of the run. */
  InputFileReader(
      InputFile file, int place, DocumentParser parser, InputRun run, ReadCounts counts) {
    this.file = file;
    this.order = (long) place << Integer.SIZE;
    this.parser = parser;
    this.run = run;
    this.counts = counts;
  }

  void read() {
    try {
      if (file.input() instanceof Input.FromStream stream) {
        readAll(stream.stream());
      } else if (file.input() instanceof Input.FromPath named) {
        try (InputStream in = Files.newInputStream(named.path())) {
          readAll(in);
        }
      }
    } catch (IOException e) {
      // An archive that is damaged inside an entry has been reported under that entry's name.
      if (!lastFailed) {
        fail(file.name(), UnreadableException.of(e));
      }
    }
    counts.advance(Math.max(0, file.size() - bytesByLayer[0]));
  }

  private void readAll(InputStream in) throws IOException {
    unpack(file.name(), new MeteredStream(in, counts::advance), 0, file.found());
    if (documents == 0 && !file.found()) {
      fail(file.name(), new UnreadableException("no RDF or MARC in this archive"));
    }
  }

  private void unpack(String name, InputStream packed, int layer, boolean found)
      throws IOException {
    InputStream in = metered(packed, layer);
    byte[] head = in.readNBytes(DocumentFormat.HEAD);
    Packing packing = Packing.of(head);
    if (packing == Packing.NONE) {
      readDocument(name, head, in, found);
    } else if (packing == Packing.UNSUPPORTED) {
      fail(
          name,
          new UnreadableException(
              "packed with xz, Zstandard, 7-Zip or RAR; unpack it, or use gzip, bzip2, zip or tar"));
    } else if (layer == DocumentLimits.PACKING) {
      fail(
          name,
          DocumentLimits.exceeded(DocumentLimits.PACKING, "layers of compression and archiving"));
    } else {
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), in);
      Unpacker.Entries entries = (entry, content) -> readEntry(name, entry, content, layer + 1);
      switch (packing) {
        case ZIP -> Unpacker.zip(whole, entries);
        case TAR -> Unpacker.tar(whole, entries);
        default -> {
          try (InputStream unpacked =
              packing == Packing.GZIP ? Unpacker.gzip(whole) : Unpacker.bzip2(whole)) {
            unpack(name, unpacked, layer + 1, found);
          }
        }
      }
    }
  }

  private void readEntry(String archive, String entry, InputStream content, int layer)
      throws IOException {
    lastFailed = false;
    String name = archive + "/" + entry;
    if (Stream.of(entry.split("/", -1)).anyMatch(InputFiles::isHidden)) {
      counts.passOverHidden();
    } else if (!entry.endsWith("/")) {
      try {
        unpack(name, content, layer, true);
      } catch (IOException e) {
        fail(name, UnreadableException.of(e));
      }
    }
    metered(content, layer).transferTo(OutputStream.nullOutputStream());
    lastFailed = false;
  }

  private void readDocument(String name, byte[] head, InputStream rest, boolean found) {
    DocumentFormat format = DocumentFormat.of(head);
    String mediaType = found ? null : file.mediaType();
    DocumentFormat promised = DocumentFormat.promisedBy(name, mediaType);
    boolean optional = found && promised == DocumentFormat.UNKNOWN;
    // An empty file that is named like an export is read, so that it is known for one that failed.
    if (optional && format == DocumentFormat.EMPTY && !PassedOverFile.isExportName(name)) {
      counts.passOver(new PassedOverFile(name, "the file is empty", false));
      return;
    }
    StatementSink sink = new StatementSink(name, () -> order++, run);
    boolean parsed = false;
    try {
      parser.parse(head, rest, format, promised, mediaType, sink);
      parsed = true;
    } catch (AbortException e) {
      throw e;
    } catch (ForeignFormatException e) {
      if (optional) {
        boolean structured = format != DocumentFormat.HTML && format != DocumentFormat.UNKNOWN;
        counts.passOver(new PassedOverFile(name, String.valueOf(e.getMessage()), structured));
      } else {
        fail(name, e);
      }
    } catch (IOException | RuntimeException e) {
      fail(
          name,
          e instanceof UnreadableException fault && fault.line() > 0 ? fault : sink.located(e));
    } finally {
      if (!parsed) {
        sink.discard();
      }
    }
    if (parsed) {
      sink.finish();
      documents++;
      counts.countFile();
    }
  }

  private void fail(String name, UnreadableException fault) {
    documents++;
    lastFailed = true;
    counts.fail(order, fault.describe(name));
  }

  /** Counts over all the entries of an archive, so that many small ones meet the limit too. */
  private InputStream metered(InputStream in, int layer) {
    return new MeteredStream(
        in,
        count -> {
          bytesByLayer[layer] += count;
          if (bytesByLayer[layer] > file.maxBytes()) {
            throw new AbortException(
                new BadRequestException(
                    "body",
                    String.format(
                        Locale.ROOT,
                        "over the limit of %,d bytes when unpacked",
                        file.maxBytes())));
          }
        });
  }
}
