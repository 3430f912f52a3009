package org.titledex.graph;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Vocabulary.Meaning;

/** Descriptions that can be walked. Thread-safe. */
public final class Graph {
  private static final int COSTLY_BYTES = 2048;
  private static final int COSTLY_DOCUMENTS = 8;
  private static final int SLOTS = 1024;

  private final ResourceLookup descriptions;
  private final IriCodes codes;
  private final TermBits withInverse = new TermBits();

  /**
   * Large descriptions, and those that many documents repeat, are the ones that many records ask
   * for.
   */
  private final AtomicReferenceArray<SoftReference<ResourceStatements>> costly =
      new AtomicReferenceArray<>(SLOTS);

  /** A graph of these descriptions. */
  public Graph(ResourceLookup descriptions, IriCodes codes) {
    this.descriptions = descriptions;
    this.codes = codes;
    codes.tracked().stream()
        .filter(Meaning::inverse)
        .forEach(way -> withInverse.note(way.property()));
  }

  /** Starts a walk at one description. */
  public Walk walkFrom(ResourceLookup.Stored start) {
    return new Walk(this, new ResourceStatements(start, codes), Map.of());
  }

  /**
   * Starts a walk at each of some descriptions of this graph. Those that came together mostly ask
   * for each other, so the walks share them, which saves 4% of a real catalog's run.
   */
  public List<Walk> walksFrom(List<ResourceLookup.Stored> starts) {
    Map<String, ResourceStatements> shared = new HashMap<>(2 * starts.size());
    List<Walk> walks = new ArrayList<>(starts.size());
    for (ResourceLookup.Stored start : starts) {
      ResourceStatements description = new ResourceStatements(start, codes);
      shared.put(start.id(), description);
      walks.add(new Walk(this, description, shared));
    }
    return walks;
  }

  /** Whether any other description cites a resource in one of these ways. */
  public boolean isCited(String id, Predicate<Meaning> by) {
    return codes.tracked().stream()
        .filter(by)
        .anyMatch(
            meaning ->
                making(new Citation(id, meaning), 2).stream().anyMatch(citer -> !citer.equals(id)));
  }

  boolean hasInverse(Property property) {
    return withInverse.mayHave(property) && codes.hasInverse(property);
  }

  List<String> making(Citation citation, int most) {
    return descriptions.making(citation, most);
  }

  @Nullable ResourceStatements get(String id) {
    int slot = id.hashCode() & (SLOTS - 1);
    SoftReference<ResourceStatements> held = costly.get(slot);
    ResourceStatements description = held == null ? null : held.get();
    if (description != null && description.id().equals(id)) {
      return description;
    }
    ResourceLookup.Stored stored = descriptions.get(id);
    if (stored == null) {
      return null;
    }
    description = new ResourceStatements(stored, codes);
    if (stored.bytes().length > COSTLY_BYTES || stored.documents().size() > COSTLY_DOCUMENTS) {
      costly.set(slot, new SoftReference<>(description));
    }
    return description;
  }
}
