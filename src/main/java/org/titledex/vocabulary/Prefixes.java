package org.titledex.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.titledex.rules.Row;

/** The prefixes of all the vocabulary files. One prefix may stand for several namespaces. */
final class Prefixes {
  private static final Pattern RUN = Pattern.compile("(\\D*)(\\d{1,9})\\.\\.(\\d{1,9})");
  private static final int LONGEST_RUN = 1000;

  private final Map<String, List<String>> namespaces = new HashMap<>();

  /** Takes in a line such as {@code prefix bf: NAMESPACE...}. */
  void declare(Row row) {
    if (!row.cell(1).endsWith(":") || row.from(2).isEmpty()) {
      throw row.fault("expected a prefix with its colon, then a namespace");
    }
    for (String namespace : row.from(2)) {
      namespaces
          .computeIfAbsent(row.cell(1), prefix -> new ArrayList<>())
          .add(unbracketed(namespace));
    }
  }

  /** The IRIs that a prefixed name or an IRI stands for. */
  List<String> expand(String term, Row row) {
    if (term.startsWith("<") || term.contains("://")) {
      return List.of(unbracketed(term));
    }
    int name = term.indexOf(':') + 1;
    List<String> known = namespaces.get(term.substring(0, name));
    if (known == null) {
      throw row.fault(term + " is neither an IRI nor a name with a declared prefix");
    }
    List<String> iris = new ArrayList<>(known.size());
    for (String local : namesIn(term.substring(name), row)) {
      known.forEach(namespace -> iris.add(namespace.concat(local)));
    }
    return iris;
  }

  /** One name, or each of a run such as P10415..10458. */
  private static List<String> namesIn(String name, Row row) {
    Matcher run = name.contains("..") ? RUN.matcher(name) : null;
    if (run == null) {
      return List.of(name);
    }
    int first = run.matches() ? Integer.parseInt(run.group(2)) : 0;
    int last = run.matches() ? Integer.parseInt(run.group(3)) : -1;
    if (last < first || last - first > LONGEST_RUN) {
      throw row.fault(name + " is not a run of at most " + LONGEST_RUN + " numbered terms");
    }
    return IntStream.rangeClosed(first, last).mapToObj(number -> run.group(1) + number).toList();
  }

  private static String unbracketed(String iri) {
    return iri.startsWith("<") && iri.endsWith(">") ? iri.substring(1, iri.length() - 1) : iri;
  }
}
