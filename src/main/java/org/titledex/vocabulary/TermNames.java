package org.titledex.vocabulary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.titledex.model.TitledexException;
import org.titledex.rules.Row;

/** The properties, types and concepts by name: the shared ones, and those that files declare. */
final class TermNames {
  private final Map<String, Property> properties = new HashMap<>();
  private final Map<String, Type> types = new HashMap<>();
  private final Map<String, Concept> concepts = new HashMap<>();

  TermNames() {
    Stream.of(Property.values()).forEach(property -> properties.put(property.name(), property));
    Type.values().forEach(type -> types.put(type.name(), type));
    Concept.values().forEach(concept -> concepts.put(concept.name(), concept));
  }

  /** Takes in a line such as {@code new property proxyFor followedBack}. */
  void declare(Row row) {
    String name = row.cell(2);
    List<String> rest = row.from(3);
    Object earlier =
        switch (row.cell(1)) {
          case "property" ->
              properties.put(
                  name,
                  new Property(
                      name,
                      rest.stream()
                          .map(word -> constant(Property.Trait.values(), word, row))
                          .toList()));
          case "type" ->
              types.put(
                  name,
                  new Type(
                      name,
                      rest.isEmpty()
                          ? Type.JoiningRole.DETAIL
                          : constant(Type.JoiningRole.values(), rest.get(0), row)));
          case "concept" -> concepts.put(name, new Concept(name));
          default -> throw row.fault("expected property, type or concept after new");
        };
    if (earlier != null) {
      throw row.fault("there is a " + row.cell(1) + " called " + name + " already");
    }
  }

  Property property(String name, Function<String, TitledexException> fault) {
    return named(properties, "property", name, fault);
  }

  Type type(String name, Function<String, TitledexException> fault) {
    return named(types, "type", name, fault);
  }

  Concept concept(String name, Function<String, TitledexException> fault) {
    return named(concepts, "concept", name, fault);
  }

  private static <T> T named(
      Map<String, T> all, String noun, String name, Function<String, TitledexException> fault) {
    T term = all.get(name);
    if (term == null) {
      throw fault.apply(
          "no " + noun + " is called " + name + "; the bundled files show those that there are");
    }
    return term;
  }

  private static <E extends Enum<E>> E constant(E[] all, String word, Row row) {
    return Stream.of(all)
        .filter(constant -> constant.name().replace("_", "").equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> row.fault(word + " is not a word of this line; common.txt lists them"));
  }
}
