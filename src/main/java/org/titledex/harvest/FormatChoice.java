package org.titledex.harvest;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.titledex.harvest.oai.OaiReply.OfferedFormat;

/** The formats that can be read, richest first. Repositories name them as they please. */
enum FormatChoice {
  MARC(".*(marc21/slim|marcxchange).*", "marc(21)?[-_]?(xml)?|unimarc"),
  RDF(
      ".*(rdf-syntax-ns|bibframe|oai/2.0/rdf|schemas/edm|dcndl).*",
      "(oai_)?rdf([-_]?xml)?|bibframe|edm"),
  DUBLIN_CORE(".*oai/2.0/oai_dc.*", "oai_dc");

  private final String namespaces;
  private final String prefixes;

  FormatChoice(String namespaces, String prefixes) {
    this.namespaces = namespaces;
    this.prefixes = prefixes;
  }

  /** Of two alike, the shorter prefix: {@code marc21} rather than {@code marc21_withholdings}. */
  static Optional<String> richest(List<OfferedFormat> offered) {
    return List.of(values()).stream()
        .flatMap(
            choice ->
                offered.stream()
                    .filter(choice::fits)
                    .map(OfferedFormat::prefix)
                    .sorted(Comparator.comparingInt(String::length)))
        .findFirst();
  }

  private boolean fits(OfferedFormat format) {
    String namespace = format.namespace().toLowerCase(Locale.ROOT);
    // OAI's own MARC schema is from before MARCXML, and has nothing in common with it.
    return !namespace.contains("oai_marc")
        && (namespace.matches(namespaces)
            || format.prefix().toLowerCase(Locale.ROOT).matches(prefixes));
  }
}
