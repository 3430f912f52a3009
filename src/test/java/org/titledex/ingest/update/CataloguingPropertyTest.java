package org.titledex.ingest.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.titledex.TestCatalog;
import org.titledex.Titledex;
import org.titledex.model.DeleteRequest;
import org.titledex.model.IndexReport;

/**
 * A catalog changes, and tells the index in the ways that libraries do: whole records, new members
 * with a stub of their record, links, citations, moves and withdrawals. The index then answers as a
 * fresh build of the catalog would, in every model, and has had no cause to warn.
 */
class CataloguingPropertyTest {
  private static final List<String> WORDS =
      List.of("Tide", "salt", "harbour", "lights", "Éire", "maps", "quay", "nets");
  private static final int STEPS = 36;

  /** Which end of the link between a record and a member says so. */
  private enum Linked {
    UP,
    DOWN,
    BOTH
  }

  private record Edition(String title, Linked linked, boolean cameAlone) {}

  private static final class Book {
    String title = "";
    String rest = "";
    final Set<String> links = new TreeSet<>();
    final Map<String, Edition> members = new TreeMap<>();
  }

  @TempDir Path folder;
  private final Map<String, Book> catalog = new TreeMap<>();
  private final StringBuilder told = new StringBuilder();
  private ModelTerms model;
  private Random random;
  private Titledex index;
  private int ids;

  static List<ModelTerms> models() {
    return ModelTerms.ALL;
  }

  @ParameterizedTest
  @MethodSource("models")
  void updatesEqualAFreshBuild(ModelTerms terms) {
    model = terms;
    random = new Random(terms.name().hashCode() + Long.getLong("titledex.seed", 0));
    String first = inFull(":a") + inFull(":b") + inFull(":c");
    told.append(first);
    try (Titledex updated = TestCatalog.of(folder, ModelTerms.PREFIXES + first)) {
      index = updated;
      for (int step = 1; step <= STEPS; step++) {
        changeSomething();
        if (step % 12 == 0) {
          assertLikeAFreshBuild();
        }
      }
    }
  }

  private void changeSomething() {
    String id = any(catalog.keySet());
    Book book = catalog.get(id);
    int choice = random.nextInt(model.up() == null ? 5 : 9);
    if (choice <= 1) {
      send(inFull(id));
    } else if (choice == 2) {
      String part = ":r" + ids++;
      String description = inFull(part);
      catalog.get(part).links.add(model.partOf() + " " + id);
      send(description + part + " " + model.partOf() + " " + id + " .\n" + inPassing(id));
    } else if (choice == 3) {
      String part = ":r" + ids++;
      book.links.add(model.hasPart() + " " + part);
      send(inFull(part) + id + " " + model.hasPart() + " " + part + " .\n" + inPassing(id));
    } else if (choice == 4 && catalog.size() > 2) {
      catalog.remove(id);
      delete(new DeleteRequest(List.of(iri(id))));
    } else if (choice == 5 || choice == 6) {
      String member = ":m" + ids++;
      book.members.put(member, new Edition(text(), anyLink(), true));
      send(memberOf(id, member) + inPassing(id));
    } else if (choice == 7 && !book.members.isEmpty()) {
      String member = any(book.members.keySet());
      String other = any(catalog.keySet());
      if (!other.equals(id)) {
        Edition moved = new Edition(book.members.remove(member).title(), Linked.UP, true);
        catalog.get(other).members.put(member, moved);
        String link = member + " " + model.up() + " " + other + " .\n";
        send((random.nextBoolean() ? link : memberOf(other, member)) + inPassing(other));
      }
    } else if (choice == 8 && !book.members.isEmpty()) {
      String member = any(book.members.keySet());
      book.members.remove(member);
      delete(new DeleteRequest(List.of(iri(member))).only(true));
    }
  }

  /** Catalogs a record afresh, and describes it with the members that are part of that. */
  private String inFull(String id) {
    Book book = catalog.computeIfAbsent(id, unused -> new Book());
    book.title = book.title.isEmpty() || random.nextBoolean() ? text() : book.title;
    book.rest = model.summary().formatted(text()) + maybe(model.variant()) + maybe(model.creator());
    book.links.removeIf(link -> link.startsWith(model.hasPart()) || random.nextBoolean());
    if (model.up() != null) {
      book.members.values().removeIf(member -> !member.cameAlone() && random.nextInt(3) == 0);
      book.members.replaceAll(
          (name, old) -> old.cameAlone() ? old : new Edition(text(), old.linked(), false));
      // With no member at all, it could be a correction of the record alone.
      if (random.nextBoolean() || book.members.values().stream().allMatch(Edition::cameAlone)) {
        book.members.put(":m" + ids++, new Edition(text(), anyLink(), false));
      }
    }
    return described(id, member -> !member.cameAlone());
  }

  private String described(String id, Predicate<Edition> with) {
    Book book = catalog.get(id);
    StringBuilder turtle = new StringBuilder(stub(id) + id + " " + book.rest + " .\n");
    book.links.forEach(link -> turtle.append(id + " " + link + " .\n"));
    book.members.forEach(
        (name, member) -> turtle.append(with.test(member) ? memberOf(id, name) : ""));
    return turtle.toString();
  }

  private String memberOf(String id, String name) {
    Edition member = catalog.get(id).members.get(name);
    return "%s a %s; %s .\n"
            .formatted(name, model.memberType(), model.memberTitle().formatted(member.title()))
        + (member.linked() == Linked.DOWN ? "" : name + " " + model.up() + " " + id + " .\n")
        + (member.linked() == Linked.UP ? "" : id + " " + model.down() + " " + name + " .\n");
  }

  /** Nothing, a class, a label, or a title. */
  private String inPassing(String id) {
    return List.of(
            "",
            id + " a " + model.type() + " .\n",
            id + " a " + model.type() + "; rdfs:label \"as cited\" .\n",
            stub(id))
        .get(random.nextInt(4));
  }

  private String stub(String id) {
    return "%s a %s; %s .\n"
        .formatted(id, model.type(), model.title().formatted(catalog.get(id).title));
  }

  private void send(String turtle) {
    told.append("# Then\n").append(turtle);
    IndexReport report = index.index(TestCatalog.request(ModelTerms.PREFIXES + turtle));
    assertThat(report.errors()).isEmpty();
    assertThat(report.warnings()).as("after\n%s", told).isEmpty();
  }

  private void delete(DeleteRequest request) {
    told.append("# Then delete ").append(request.ids()).append('\n');
    assertThat(index.delete(request).warnings()).as("after\n%s", told).isEmpty();
  }

  private void assertLikeAFreshBuild() {
    String all =
        catalog.keySet().stream()
            .map(id -> described(id, any -> true))
            .collect(Collectors.joining());
    try (Titledex fresh = TestCatalog.of(folder, ModelTerms.PREFIXES + all)) {
      assertThat(fresh.status().records()).isEqualTo(catalog.size());
      for (String id : catalog.keySet()) {
        assertThat(index.record(iri(id))).as("after\n%s", told).isEqualTo(fresh.record(iri(id)));
      }
      assertThat(UpdatePropertyTest.answers(index))
          .as("after\n%s", told)
          .isEqualTo(UpdatePropertyTest.answers(fresh));
    }
  }

  private static String iri(String name) {
    return TestCatalog.BASE + name.substring(1);
  }

  private Linked anyLink() {
    return Linked.values()[random.nextInt(Linked.values().length)];
  }

  private String any(Collection<String> names) {
    return List.copyOf(names).get(random.nextInt(names.size()));
  }

  private String maybe(String statement) {
    return random.nextBoolean() ? "; " + statement.formatted(text()) : "";
  }

  private String text() {
    return "\"" + any(WORDS) + " " + any(WORDS) + "\"";
  }
}
