package org.titledex.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteReader;
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.Warnings;
import org.titledex.input.parsing.WorkerPool;
import org.titledex.input.statements.IriTerm;
import org.titledex.input.statements.RecordOrigin;
import org.titledex.input.statements.StatementBatch;
import org.titledex.model.Input;
import org.titledex.model.Progress;
import org.titledex.rules.Rules;

/** One run of the reader, with what came of it. Statements read like {@code ex:a title "A"@en}. */
public final class ReadResult implements Destination {
  public static final String XML_START =
      "<rdf:RDF xmlns:rdf='" + StatementSink.RDF + "' xmlns:ex='http://example.org/'>\n";
  public static final String TURTLE_START = "@prefix ex: <http://example.org/> .\n";
  public static final String CONTEXT =
      "\"@context\": {\"@vocab\": \"http://example.org/\", \"ex\": \"http://example.org/\"}";

  private final Warnings warnings = new Warnings();
  private final SortedMap<Long, List<String>> documents =
      Collections.synchronizedSortedMap(new TreeMap<>());
  public final InputReader.Outcome outcome;

  public ReadResult(Map<String, Path> contexts, List<Input> inputs) {
    this(contexts, inputs, 2);
  }

  public ReadResult(Map<String, Path> contexts, List<Input> inputs, int threads) {
    outcome =
        new InputReader(Rules.bundled(), contexts, null, warnings)
            .read(inputs, this, false, threads, Progress.NONE);
  }

  public static ReadResult of(String text) {
    return of("in", text.getBytes(UTF_8));
  }

  public static ReadResult of(String name, byte[] bytes) {
    return new ReadResult(Map.of(), List.of(Input.of(name, new ByteArrayInputStream(bytes))));
  }

  static ReadResult of(Path... paths) {
    return new ReadResult(Map.of(), Stream.of(paths).map(Input::of).toList());
  }

  /** The statements of a run that had no errors. */
  public List<String> statements() {
    assertThat(outcome.errors()).isEmpty();
    return kept();
  }

  public List<String> kept() {
    return documents.values().stream().flatMap(List::stream).toList();
  }

  /** The error of a run that had just one, and kept nothing. */
  public String error() {
    assertThat(kept()).isEmpty();
    assertThat(outcome.errors()).hasSize(1);
    assertThat(outcome.errors().get(0)).hasLineCount(1);
    return outcome.errors().get(0);
  }

  public List<String> warnings() {
    return warnings.groups().stream()
        .flatMap(group -> group.places().stream().map(place -> group.kind() + ": " + place))
        .toList();
  }

  @Override
  public IriTerm term(String iri) {
    return new IriTerm(
        iri,
        iri.endsWith("unwanted")
            ? IriTerm.TermUse.UNWANTED
            : iri.equals(StatementSink.TYPE)
                ? IriTerm.TermUse.GIVES_CLASS
                : IriTerm.TermUse.WANTED);
  }

  @Override
  public DocumentStatements open(String name, long order) {
    return new DocumentStatements() {
      private final List<String> lines = new ArrayList<>();
      private final Map<String, Integer> blankNodes = new HashMap<>();

      @Override
      public Runnable prepare(StatementBatch batch) {
        List<List<String>> statements = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
          if (batch.predicate(i).isWanted()) {
            statements.add(
                List.of(node(batch, batch.subject(i)), batch.predicate(i).iri(), object(batch, i)));
          }
        }
        return () ->
            statements.forEach(
                terms ->
                    lines.add(
                        term(terms.get(0)) + " " + local(terms.get(1)) + " " + term(terms.get(2))));
      }

      @Override
      public void beginRecord(String key, @Nullable RecordOrigin origin) {
        lines.add("begin " + term(key));
      }

      @Override
      public void loseRecord(String key) {}

      @Override
      public void deleteRecord(String key, @Nullable RecordOrigin origin) {
        lines.add("delete " + term(key));
      }

      @Override
      public void finish(WorkerPool workers) {
        documents.put(order, lines);
      }

      @Override
      public void discard() {
        lines.clear();
      }

      private String term(String resource) {
        return resource.startsWith("_:")
            ? "_:" + blankNodes.computeIfAbsent(resource, unused -> blankNodes.size() + 1)
            : resource.startsWith("\"") ? resource : resource.replace("http://example.org/", "ex:");
      }
    };
  }

  private static String node(StatementBatch batch, int node) {
    return batch.isBlank(node) ? "_:" + batch.hashOf(node) : batch.iriOf(node);
  }

  private static String object(StatementBatch batch, int statement) {
    int object = batch.object(statement);
    return switch (batch.kind(statement)) {
      case BLANK -> node(batch, object);
      case CLASS -> batch.classOf(statement).iri();
      case IRI -> new ByteReader(batch.textsFrom(object)).readString();
      case TEXT -> '"' + new ByteReader(batch.textsFrom(object)).readString() + '"';
      case TAGGED -> {
        ByteReader in = new ByteReader(batch.textsFrom(object));
        yield '"' + in.readString() + "\"@" + in.readString();
      }
    };
  }

  private static String local(String iri) {
    return iri.substring(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1);
  }

  /** An N-Triples line that gives {@code ex:SUBJECT} this title. */
  public static String titled(String subject, String title) {
    return "<http://example.org/" + subject + "> <http://example.org/title> \"" + title + "\" .\n";
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  public static byte[] bzip2(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  public static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return packed.toByteArray();
  }

  public static byte[] sample(String name) throws IOException {
    try (InputStream in = ReadResult.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
