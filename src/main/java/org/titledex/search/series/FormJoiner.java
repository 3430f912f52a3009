package org.titledex.search.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.titledex.index.series.NameForm;
import org.titledex.index.series.NameKeys;
import org.titledex.model.SeriesPage;

/**
 * Works out which forms are one series. Forms with one ISSN are, and so are those with no ISSN and
 * one heading. The latter then join the one other series that has their heading for a name, if
 * there is just one. A series is the same whichever of its forms it is reached from.
 *
 * <pre>
 *   form                                    identity       joins
 *   Canal papers, 0000-0019 = Cahiers       0000-0019      nothing: an ISSN is a root
 *   Canal papers                            canal papers   0000-0019
 *   Cahiers                                 cahiers        0000-0019
 *   Circular, 0000-0027                     0000-0027
 *   Circular, 0000-0035                     0000-0035
 *   Circular                                circular       nothing: two series have the name
 * </pre>
 *
 * "Die Reihe" has the heading "reihe" in a German record and "die reihe" in an English one, so a
 * heading with its article counts as a name too.
 */
final class FormJoiner {
  /** What the id of a series with no ISSN starts with. */
  static final String ID_START = "series:";

  /** One series: the identity that the others joined, and all their forms, the commonest first. */
  record Joined(String root, List<NameForm> forms) {
    String id() {
      String issn = NameKeys.issnOf(root);
      return issn != null ? issn : ID_START + root;
    }

    /** The form that it is shown by: an authorized one, if it has any. */
    NameForm shown() {
      return forms.get(0);
    }
  }

  private final FormDirectory directory;
  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, Joined> byRoot = new HashMap<>();

  FormJoiner(FormDirectory directory) {
    this.directory = directory;
  }

  /** The series that these forms belong to, each once. */
  List<Joined> seriesOf(Collection<NameForm> forms) {
    Set<String> identities = new LinkedHashSet<>();
    forms.forEach(form -> identities.add(form.identity()));
    directory.prefetch(linksOf(forms));
    Set<String> roots = new LinkedHashSet<>();
    identities.forEach(identity -> roots.add(rootOf(identity)));
    directory.prefetch(roots);
    List<NameForm> rootForms = new ArrayList<>();
    roots.forEach(root -> rootForms.addAll(formsOf(root)));
    directory.prefetch(linksOf(rootForms));
    return roots.stream().map(root -> byRoot.computeIfAbsent(root, this::gather)).toList();
  }

  /** The forms that have this identity. */
  List<NameForm> formsOf(String identity) {
    List<NameForm> forms = new ArrayList<>(directory.under(identity));
    forms.removeIf(form -> !form.identity().equals(identity));
    return forms;
  }

  /** The series as a reply shows it. */
  SeriesPage.Series describe(Joined series) {
    Set<String> names = new LinkedHashSet<>();
    series.forms().forEach(form -> names.addAll(form.names()));
    List<String> all = List.copyOf(names);
    return new SeriesPage.Series(
        series.id(),
        all.get(0),
        NameKeys.issnOf(series.root()),
        directory.records(series.forms()),
        all.subList(1, all.size()));
  }

  private static List<String> linksOf(Collection<NameForm> forms) {
    List<String> links = new ArrayList<>();
    for (NameForm form : forms) {
      links.add(form.identity());
      links.addAll(form.wholeKeys());
    }
    return links;
  }

  private Joined gather(String root) {
    List<NameForm> forms = formsOf(root);
    Set<String> tried = new HashSet<>(List.of(root));
    for (int at = 0; at < forms.size(); at++) {
      for (String name : mayJoin(forms.get(at))) {
        if (tried.add(name) && rootOf(name).equals(root)) {
          forms.addAll(formsOf(name));
        }
      }
    }
    forms.sort(
        Comparator.comparing((NameForm form) -> !form.authorized())
            .thenComparingLong(form -> -directory.records(form))
            .thenComparing(NameForm::code));
    return new Joined(root, forms);
  }

  /** The headings that could have joined a form. */
  private List<String> mayJoin(NameForm form) {
    List<String> headings = form.wholeKeys();
    if (form.issn() != null) {
      directory.under(form.heading()).stream()
          .filter(other -> other.wholeHeading().equals(form.heading()))
          .forEach(other -> headings.add(other.heading()));
    }
    return headings;
  }

  /** Follows the joins to their end; of headings that join in a ring, the first is the root. */
  private String rootOf(String identity) {
    List<String> path = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    String at = identity;
    while (seen.add(at)) {
      path.add(at);
      at = parents.computeIfAbsent(at, this::parentOf);
    }
    return Collections.min(path.subList(path.indexOf(at), path.size()));
  }

  /** The identity that a heading joins; itself if it joins none. */
  private String parentOf(String heading) {
    if (NameKeys.issnOf(heading) != null) {
      return heading;
    }
    List<NameForm> own = formsOf(heading);
    if (own.isEmpty()) {
      return heading;
    }
    Set<String> candidates = alsoNamed(heading, own);
    if (candidates.isEmpty()) {
      for (NameForm form : own) {
        for (NameForm other : directory.under(form.wholeHeading())) {
          if (other.issn() != null && other.heading().equals(form.wholeHeading())) {
            candidates.add(other.identity());
          }
        }
      }
    }
    return candidates.size() == 1 ? candidates.iterator().next() : heading;
  }

  /** The other identities that have a heading for a name. */
  private Set<String> alsoNamed(String heading, List<NameForm> own) {
    List<NameForm> others = new ArrayList<>(directory.under(heading));
    others.removeIf(form -> form.identity().equals(heading) || !form.wholeKeys().contains(heading));
    boolean authorized = own.stream().anyMatch(NameForm::authorized);
    if (authorized
        || others.stream().anyMatch(form -> form.isHeadedBy(heading) && form.authorized())) {
      others.removeIf(form -> !form.isHeadedBy(heading));
    }
    Set<String> headingsWithIssn = new HashSet<>();
    others.stream()
        .filter(form -> form.issn() != null)
        .forEach(form -> headingsWithIssn.add(form.heading()));
    Set<String> identities = new HashSet<>();
    for (NameForm form : others) {
      if (form.issn() != null
          || !(headingsWithIssn.contains(form.heading())
              || headingsWithIssn.contains(form.wholeHeading()))) {
        identities.add(form.identity());
      }
    }
    return identities;
  }
}
