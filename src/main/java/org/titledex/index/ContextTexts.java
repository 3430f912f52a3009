package org.titledex.index;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Link;
import org.titledex.model.SeriesEntry;
import org.titledex.model.Showing;

/**
 * The texts other than titles by which a record is found. Indexing and ranking must agree on them.
 */
public final class ContextTexts {
  private ContextTexts() {}

  /** Creators' names and statements of responsibility. */
  public static List<String> creators(CatalogRecord record) {
    List<String> names = new ArrayList<>(record.creators());
    names.addAll(record.responsibility());
    return names;
  }

  /** Each name of each series, and each number. */
  public static Set<String> series(CatalogRecord record) {
    Set<String> texts = new LinkedHashSet<>();
    for (SeriesEntry entry : record.series()) {
      texts.add(entry.name());
      texts.addAll(entry.otherNames());
      if (entry.authorizedName() != null) {
        texts.add(entry.authorizedName());
      }
      if (entry.number() != null) {
        texts.add(entry.number());
      }
    }
    return texts;
  }

  /**
   * Descriptions, places, and the title of the set that the record is in, without which
   * "Correspondence" says little.
   */
  public static List<String> descriptions(CatalogRecord record) {
    List<String> texts = new ArrayList<>(record.places());
    record.descriptions().forEach(description -> texts.add(description.text()));
    for (Showing showing : record.exhibitions()) {
      texts.addAll(showing.places());
      texts.addAll(showing.activities());
    }
    record.partOf().map(Link::title).ifPresent(texts::add);
    return texts;
  }
}
