package org.titledex.ingest.update;

import java.util.Arrays;
import java.util.Set;
import org.titledex.graph.Graph;
import org.titledex.graph.Walk;
import org.titledex.ingest.documents.DocumentBuilder;
import org.titledex.vocabulary.Property;

/**
 * Exports give what they link to a type, a label or a short citation. Such a reference must not
 * wipe out the description.
 */
record References(DocumentBuilder cataloguer, Graph arriving) {
  private static final Set<Property> TYPES = Set.of(Property.TYPE);
  private static final Set<Property> TYPES_AND_LABELS =
      Set.of(Property.TYPE, Property.KIND, Property.LABEL);

  /** Whether what arrives about a resource only refers to what the index has. */
  boolean onlyRefersTo(Walk old, Walk fresh) {
    if (fresh.start().saysOnly(TYPES)) {
      return !old.start().saysOnly(TYPES) || fresh.start().stored().bytes().length == 0;
    }
    if (fresh.start().saysOnly(TYPES_AND_LABELS)) {
      // A BIBFRAME series may be renamed by a label alone; the other models name things by label
      // only in passing.
      boolean named =
          Arrays.stream(Property.values())
              .anyMatch(
                  property ->
                      property != Property.TITLE
                          && property.is(Property.Trait.NAMES)
                          && old.node().has(property));
      if (named
          || (old.node().has(Property.TITLE)
              && arriving.isCited(fresh.start().id(), any -> true))) {
        return true;
      }
    }
    return !old.start().saysOnly(TYPES) && cataloguer.isMention(fresh) && !cataloguer.isStub(old);
  }
}
