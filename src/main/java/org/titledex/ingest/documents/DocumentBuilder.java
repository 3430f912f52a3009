package org.titledex.ingest.documents;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Document;
import org.titledex.engine.Keys;
import org.titledex.graph.Citation;
import org.titledex.graph.IriCodes;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.Walk;
import org.titledex.index.Fields;
import org.titledex.index.RecordDocuments;
import org.titledex.index.Scheme;
import org.titledex.input.parsing.Warnings;
import org.titledex.mapping.RecordMapper;
import org.titledex.mapping.members.Mentions;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Finding;
import org.titledex.model.Member;
import org.titledex.vocabulary.Vocabulary;

/**
 * Reads descriptions as records, and makes the documents that keep both with what each reading
 * depended on. Thread-safe.
 */
public final class DocumentBuilder {
  private final Vocabulary vocabulary;
  private final IriCodes codes;
  private final RecordMapper mapper;
  private final RecordDocuments documents;

  public DocumentBuilder(Scheme scheme) {
    vocabulary = new Vocabulary(scheme.rules());
    codes = new IriCodes(vocabulary);
    mapper = new RecordMapper(vocabulary, scheme.languages(), scheme.filing(), scheme.numberings());
    documents = scheme.documents();
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public IriCodes codes() {
    return codes;
  }

  public @Nullable CatalogRecord read(Walk walk, Warnings warnings) {
    return mapper
        .recordAt(
            walk.node(),
            cut -> warnings.add("a record is past a limit", cut.record() + ": " + cut.message()))
        .orElse(null);
  }

  public Optional<CatalogRecord> check(Walk walk, Consumer<Finding> findings) {
    return mapper.check(walk.node(), findings);
  }

  /** Whether a description looks like a citation of a resource rather than the resource's own. */
  public boolean isStub(Walk walk) {
    return mapper.isStub(walk.node());
  }

  /** The same, whatever its members say. */
  public boolean isStubAlone(Walk walk) {
    return Mentions.isStub(walk.node());
  }

  public boolean isMention(Walk walk) {
    return mapper.isMention(walk.node());
  }

  /** The document for a reading, with its history. */
  public Document document(Walk walk, @Nullable CatalogRecord record, History history) {
    ResourceStatements description = walk.start();
    String id = description.id();
    byte[] source = history.source(description.stored().bytes());
    Document document =
        record == null
            ? new Document(id, Long.MAX_VALUE, source, null)
            : documents.of(id, source, record);
    history.addTerms(document);
    for (Citation citation : description.citations()) {
      document.add(Fields.CITES, citation.key());
    }

    // A change to a document's own resource or to a member, or to what cites either, always has it
    // read again.
    Set<String> own = new HashSet<>();
    own.add(id);
    if (record != null) {
      addMember(document, record.id(), own);
      for (Member member : record.members()) {
        addMember(document, member.id(), own);
      }
    }
    for (String read : walk.idsRead()) {
      if (!own.contains(read)) {
        document.add(Fields.READS, Keys.hashed(read));
      }
    }
    for (Citation sought : walk.citationsSought(own)) {
      document.add(Fields.READS, sought.key());
    }
    return document;
  }

  private static void addMember(Document document, String id, Set<String> own) {
    if (own.add(id)) {
      document.add(Fields.MEMBER, Keys.hashed(id));
    }
  }
}
