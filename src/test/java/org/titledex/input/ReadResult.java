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
import org.titledex.input.parsing.Destination;
import org.titledex.input.parsing.DocumentStatements;
import org.titledex.input.parsing.StatementSink;
import org.titledex.input.parsing.Warnings;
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
    outcome =
        new InputReader(Rules.bundled(), contexts, warnings).read(inputs, this, 2, Progress.NONE);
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
  public boolean wants(String predicate) {
    return !predicate.endsWith("unwanted");
  }

  @Override
  public DocumentStatements open(String name, long order) {
    return new DocumentStatements() {
      private final List<String> lines = new ArrayList<>();
      private final Map<String, Integer> blankNodes = new HashMap<>();

      @Override
      public void link(String subject, String predicate, String object) {
        if (wants(predicate)) {
          lines.add(term(subject) + " " + local(predicate) + " " + term(object));
        }
      }

      @Override
      public void literal(
          String subject, String predicate, String text, @Nullable String language) {
        if (!wants(predicate)) {
          return;
        }
        lines.add(
            term(subject)
                + " "
                + local(predicate)
                + " \""
                + text
                + '"'
                + (language == null ? "" : "@" + language));
      }

      @Override
      public void beginRecord(String key) {
        lines.add("begin " + term(key));
      }

      @Override
      public void deleteRecord(String key) {
        lines.add("delete " + term(key));
      }

      @Override
      public void finish() {
        documents.put(order, lines);
      }

      @Override
      public void discard() {
        lines.clear();
      }

      private String term(String resource) {
        return resource.startsWith("_:")
            ? "_:" + blankNodes.computeIfAbsent(resource, unused -> blankNodes.size() + 1)
            : resource.replace("http://example.org/", "ex:");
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
