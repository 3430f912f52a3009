package org.titledex.benchmark.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.titledex.input.marc.MarcSample;

/**
 * So many synthetic books, and their exports. Each is written into {@code home} when first used.
 */
public record MadeCatalog(int size, Path home) {
  private static final int PER_FILE = 250_000;

  public Book book(int number) {
    return Book.numbered(number, size);
  }

  public List<Book> books(int from, int count) {
    return IntStream.range(from, Math.min(size, from + count)).mapToObj(this::book).toList();
  }

  /** A folder of N-Triples. Works and Instances are in separate files, as in a bulk export. */
  public Path triples() throws IOException {
    return export(
        "triples",
        folder ->
            IntStream.rangeClosed(0, (size - 1) / PER_FILE)
                .parallel()
                .forEach(part -> writeTriples(folder, part)));
  }

  /** A folder with one large file of verbose RDF/XML. */
  public Path xml() throws IOException {
    return export("xml", this::writeXml);
  }

  /** A folder with one large file of ISO 2709. */
  public Path marc() throws IOException {
    return export("marc", this::writeMarc);
  }

  private Path export(String name, Consumer<Path> writer) throws IOException {
    Path folder = home.resolve(name + "-" + size);
    if (!Files.exists(folder)) {
      Path unfinished = Files.createDirectories(home.resolve(name + "-" + size + ".part"));
      writer.accept(unfinished);
      Files.move(unfinished, folder);
    }
    return folder;
  }

  private void writeTriples(Path folder, int part) {
    try (OutputStream works = gzipped(folder.resolve("works-" + part + ".nt.gz"));
        OutputStream instances = gzipped(folder.resolve("instances-" + part + ".nt.gz"))) {
      for (int number = part * PER_FILE; number < Math.min(size, (part + 1) * PER_FILE); number++) {
        Book book = book(number);
        works.write(BookTriples.work(book).getBytes(UTF_8));
        instances.write(BookTriples.instance(book).getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeXml(Path folder) {
    try (OutputStream out = gzipped(folder.resolve("export.rdf.gz"))) {
      out.write(BookXml.START.getBytes(UTF_8));
      for (int number = 0; number < size; number++) {
        out.write(BookXml.of(book(number)).getBytes(UTF_8));
      }
      out.write(BookXml.END.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeMarc(Path folder) {
    try (OutputStream out = gzipped(folder.resolve("export.mrc.gz"))) {
      for (int number = 0; number < size; number++) {
        out.write(marc(book(number)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] marc(Book book) {
    List<String> fields = new ArrayList<>();
    fields.add("001 " + book.number());
    fields.add("008 240101s" + book.year() + " ".repeat(24) + book.language() + " d");
    fields.add("100 1 $a" + book.creator() + ".");
    String link = book.original().isEmpty() ? "" : "$6880-01";
    String rest = book.subtitle().isEmpty() ? "." : " :$b" + book.subtitle() + ".";
    fields.add("245 1" + book.nonfiling() + link + "$a" + book.title() + rest);
    book.variants().forEach(variant -> fields.add("246 3 $a" + variant));
    if (!book.series().isEmpty()) {
      fields.add("490 0 $a" + book.series() + " ;$vno. " + book.volume());
    }
    if (!link.isEmpty()) {
      fields.add("880 10$6245-01$a" + book.original());
    }
    return MarcSample.bytes(MarcSample.book(fields.toArray(String[]::new)).binary());
  }

  private static OutputStream gzipped(Path file) throws IOException {
    GzipParameters quick = new GzipParameters();
    quick.setCompressionLevel(Deflater.BEST_SPEED);
    quick.setBufferSize(1 << 16);
    return new BufferedOutputStream(
        new GzipCompressorOutputStream(Files.newOutputStream(file), quick), 1 << 16);
  }
}
