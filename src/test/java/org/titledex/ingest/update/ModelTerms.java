package org.titledex.ingest.update;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How each model says the things that an update test sends. {@code %s} is a quoted text.
 *
 * @param up from a member to its record; null if the model has no members
 * @param partOf from a record to the one that it is in
 */
record ModelTerms(
    String name,
    String type,
    String title,
    String variant,
    String creator,
    String summary,
    String partOf,
    String hasPart,
    @Nullable String memberType,
    @Nullable String memberTitle,
    @Nullable String up,
    @Nullable String down) {
  static final String PREFIXES =
      """
      @prefix rdaw: <http://rdaregistry.info/Elements/w/> .
      @prefix rdam: <http://rdaregistry.info/Elements/m/> .
      @prefix rdac: <http://rdaregistry.info/Elements/c/> .
      """;

  static final List<ModelTerms> ALL =
      List.of(
          bibframe("BIBFRAME", "bf:adminMetadata []; bf:summary [rdfs:label %s]"),
          bibframe("BIBFRAME without adminMetadata", "bf:summary [rdfs:label %s]"),
          new ModelTerms(
              "RiC-O",
              "rico:Record",
              "rico:title %s",
              "rico:hasOrHadTitle [a rico:Title; rico:textualValue %s]",
              "rico:hasCreator [rdfs:label %s]",
              "rico:scopeAndContent %s",
              "rico:isOrWasIncludedIn",
              "rico:includesOrIncluded",
              "rico:Instantiation",
              "rico:title %s",
              "rico:isOrWasInstantiationOf",
              "rico:hasOrHadInstantiation"),
          new ModelTerms(
              "schema.org",
              "schema:CreativeWork",
              "schema:name %s",
              "schema:alternateName %s",
              "schema:author [a schema:Person; schema:name %s]",
              "schema:description %s",
              "schema:isPartOf",
              "schema:hasPart",
              "schema:Book",
              "schema:name %s",
              "schema:exampleOfWork",
              "schema:workExample"),
          new ModelTerms(
              "RDA",
              "rdac:C10001",
              "rdaw:P10223 %s",
              "rdaw:P10086 %s",
              "rdaw:P10061 [rdfs:label %s]",
              "dct:abstract %s",
              "dct:isPartOf",
              "rdaw:P10147",
              "rdac:C10007",
              "rdam:P30156 %s",
              "rdam:P30135",
              "rdaw:P10072"),
          withoutMembers(
              "Dublin Core",
              "dct:BibliographicResource",
              "dct:title %s",
              "dct:alternative %s",
              "dct:creator %s",
              "dct:description %s",
              "dct:isPartOf",
              "dct:hasPart"),
          withoutMembers(
              "CIDOC-CRM",
              "crm:E22_Human-Made_Object",
              "crm:P102_has_title [a crm:E35_Title; crm:P190_has_symbolic_content %s]",
              "crm:P1_is_identified_by [a crm:E41_Appellation; crm:P2_has_type aat:300417227; crm:P190_has_symbolic_content %s]",
              "crm:P108i_was_produced_by [crm:P14_carried_out_by [rdfs:label %s]]",
              "crm:P3_has_note %s",
              "crm:P46i_forms_part_of",
              "crm:P46_is_composed_of"));

  private static ModelTerms bibframe(String name, String summary) {
    return new ModelTerms(
        name,
        "bf:Work",
        "bf:title [a bf:Title; bf:mainTitle %s]",
        "bf:title [a bf:VariantTitle; bf:mainTitle %s]",
        "bf:contribution [bf:agent [rdfs:label %s]]",
        summary,
        "bf:partOf",
        "bf:hasPart",
        "bf:Instance",
        "bf:title [a bf:Title; bf:mainTitle %s]",
        "bf:instanceOf",
        "bf:hasInstance");
  }

  private static ModelTerms withoutMembers(String name, String type, String... terms) {
    return new ModelTerms(
        name, type, terms[0], terms[1], terms[2], terms[3], terms[4], terms[5], null, null, null,
        null);
  }

  @Override
  public String toString() {
    return name;
  }
}
