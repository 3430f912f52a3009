package org.titledex.mapping.facts;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.titledex.graph.Literal;
import org.titledex.graph.Node;
import org.titledex.mapping.members.Family;
import org.titledex.mapping.values.Agents;
import org.titledex.mapping.values.Texts;
import org.titledex.text.Recent;
import org.titledex.vocabulary.Property;
import org.titledex.vocabulary.Type;
import org.titledex.vocabulary.Vocabulary;

/**
 * Tells a book from an e-book, a serial or a video.
 *
 * <p>Data gives signs of a format in three places, which are believed in this order: classes,
 * content types, and carriers. So a {@code bf:Text} on a volume and an audio disc is a book, though
 * the disc alone would make it audio. Two signs count wherever they stand: that it is a serial, and
 * that it is online, which makes an e-book of a book.
 */
final class FormatReader {
  private static final String SERIAL = "serial";
  private static final String BOOK = "book";
  private static final String TEXT = "text";
  private static final String ONLINE = "online";

  private final Vocabulary vocabulary;
  private final Recent<IriSign> recent = new Recent<>(1 << 10);

  private record IriSign(String iri, @Nullable String sign) {}

  FormatReader(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The formats of all of a record's Instances, in alphabetical order. */
  List<String> read(Family family) {
    FormatSigns shared = new FormatSigns();
    List<Node> instances = family.instances();
    for (Family.Relative member : family.relatives()) {
      if (member.level() == 0
          || member.node().is(Type.PROXY)
          || family.isExpression(member.node())) {
        shared.add(member.node());
      }
    }
    Set<String> formats = new TreeSet<>(instances.isEmpty() ? shared.formats() : Set.of());
    for (Node instance : instances) {
      FormatSigns own = shared.copy();
      own.add(instance);
      formats.addAll(own.formats());
    }
    return List.copyOf(formats);
  }

  private final class FormatSigns {
    private final Set<String> classes = new HashSet<>();
    private final Set<String> content = new HashSet<>();
    private final Set<String> carriers = new HashSet<>();

    FormatSigns copy() {
      FormatSigns copy = new FormatSigns();
      copy.classes.addAll(classes);
      copy.content.addAll(content);
      copy.carriers.addAll(carriers);
      return copy;
    }

    void add(Node node) {
      // schema.org calls every edition a Book, and tells them apart by their format.
      boolean vague = node.is(Type.CREATIVE_WORK) && node.has(Property.FORMAT);
      for (String iri : node.typeIris()) {
        note(byIri(iri), vague ? carriers : classes);
      }
      addValues(node, Property.CONTENT, content);
      addValues(node, Property.KIND, content);
      addValues(node, Property.FORMAT, carriers);
    }

    Set<String> formats() {
      Set<String> formats = new HashSet<>();
      boolean online = false;
      boolean serial = false;
      for (Set<String> signs : List.of(classes, content, carriers)) {
        if (signs.isEmpty()) {
          continue;
        }
        online |= signs.contains(ONLINE);
        serial |= signs.contains(SERIAL);
        // "Text" and "object" say so little that the next sort of sign may say more.
        if (formats.isEmpty() || formats.equals(Set.of(TEXT)) || formats.equals(Set.of("object"))) {
          Set<String> said = new HashSet<>(signs);
          said.removeAll(Set.of(ONLINE, SERIAL));
          if (said.contains(BOOK) || said.contains(TEXT) || formats.contains(TEXT)) {
            said.remove("image"); // Its illustrations.
          }
          formats = said.isEmpty() ? formats : said;
        }
      }
      if (serial) {
        formats.add(SERIAL);
      }
      for (String general : List.of("object", TEXT, BOOK)) {
        if (formats.size() > 1) {
          formats.remove(general);
        }
      }
      return online && (formats.contains(BOOK) || formats.contains(TEXT))
          ? Set.of("ebook")
          : formats;
    }
  }

  private void addValues(Node node, Property property, Set<String> signs) {
    if (!node.has(property)) {
      return;
    }
    for (Literal value : node.literals(property)) {
      String text = value.text().strip();
      note(text.contains(":") ? byIri(text) : vocabulary.formatCalled(text), signs);
    }
    for (Node value : node.nodes(property)) {
      String sign = value.isBlank() ? null : byIri(requireNonNull(value.id()));
      // Most IRIs are of the standard lists, whose descriptions need not be read.
      String name = sign == null ? Agents.name(value) : null;
      note(name == null ? sign : vocabulary.formatCalled(name), signs);
    }
  }

  private @Nullable String byIri(String iri) {
    IriSign known = recent.at(iri.hashCode());
    if (known == null || !known.iri().equals(iri)) {
      String listed = vocabulary.format(iri);
      known =
          new IriSign(iri, listed != null ? listed : vocabulary.formatCalled(Texts.localName(iri)));
      recent.put(iri.hashCode(), known);
    }
    return known.sign();
  }

  private static void note(@Nullable String sign, Set<String> signs) {
    if (sign != null && !sign.equals("none")) {
      signs.add(sign);
    }
  }
}
