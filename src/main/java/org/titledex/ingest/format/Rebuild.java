package org.titledex.ingest.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Snapshot;
import org.titledex.engine.Transaction;
import org.titledex.graph.Citation;
import org.titledex.graph.ResourceLookup.Stored;
import org.titledex.graph.ResourceStatements;
import org.titledex.graph.store.StagingStore;
import org.titledex.index.Manifest;
import org.titledex.index.Scheme;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.ingest.documents.FreshBuild;
import org.titledex.ingest.documents.History;
import org.titledex.ingest.documents.RunCounts;
import org.titledex.model.Progress;
import org.titledex.model.TitledexException;
import org.titledex.rules.RuleException;
import org.titledex.rules.Rules;

/**
 * Makes every document anew from the descriptions that an index keeps. It reads neither the old
 * records nor the old bundled rules, so it serves for an index of any format.
 */
public record Rebuild(Snapshot from, Transaction into, Path scratch, Progress progress) {
  /**
   * Writes the documents, and returns the manifest to commit them with.
   *
   * @param configured null for this release's rules under the index's own files
   * @param locales empty for the index's own
   */
  public Map<String, String> write(
      @Nullable Rules configured, List<String> locales, RunCounts counts) {
    Manifest old = Manifest.read(from.manifest());
    Rules rules = old.rulesAfter(configured);
    warnOfDroppedFiles(old, rules, counts);
    try {
      Scheme scheme = Scheme.of(Manifest.of(rules, locales.isEmpty() ? old.locales() : locales));
      DocumentBuilder builder = new DocumentBuilder(scheme);
      writeDocuments(builder, counts);
      Map<String, String> manifest = new HashMap<>(from.manifest());
      manifest.putAll(scheme.manifest().toMap());
      manifest.putAll(KeptTerms.of(rules, builder.vocabulary()).entriesAfter(from.manifest()));
      if (old.format() == 1) {
        manifest.put(LocalIdTerms.ENTRY, LocalIdTerms.of(old, rules));
      }
      return manifest;
    } catch (RuleException e) {
      throw configured != null && configured.mayShapeAnIndex() ? e : ownRulesDoNotFit(old, e);
    }
  }

  /** Says what to do when this release cannot read an index's own rule files. */
  public static TitledexException ownRulesDoNotFit(Manifest old, RuleException fault) {
    return new TitledexException(
        "the index was built with its own "
            + String.join(", ", old.overridden())
            + ", which this release cannot use ("
            + fault.getMessage()
            + "). The index is as it was. In your configuration folder, make your changes again to"
            + " this release's file, or remove yours; then run `titledex rebuild --config DIR`",
        fault);
  }

  /** Warns of each of an index's own files that the rules for a new build do not have. */
  public static void warnOfDroppedFiles(Manifest old, Rules rules, RunCounts counts) {
    old.overridden().stream()
        .filter(file -> !rules.overrides(file))
        .forEach(
            file ->
                counts
                    .warnings()
                    .add(
                        "a rule file of the index's own is not in --config, and no longer applies",
                        file));
  }

  private void writeDocuments(DocumentBuilder builder, RunCounts counts) {
    try (StagingStore stage = new StagingStore(scratch)) {
      from.forEachSource(
          null,
          document -> {
            Stored description = History.description(document);
            Set<Citation> citations =
                new ResourceStatements(description, builder.codes()).citations();
            stage.add(description, citations);
            // A property may have come to lead to a Work since the description was stored.
            stage.addPlacesFor(citations, -1, new BytesRef());
          });
      stage.seal();
      new FreshBuild(builder, into, counts).write(stage, History::of, progress);
    }
  }
}
