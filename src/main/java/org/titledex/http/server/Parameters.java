package org.titledex.http.server;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.json.Urls;
import org.titledex.model.BadRequestException;

/**
 * The parameters of a query string or a form. One with an empty value counts as absent, as a form's
 * empty box means. A wrong value is a {@link BadRequestException} that names the parameter.
 */
public final class Parameters {
  static final int MAX_QUERY_STRING = 32 << 10;

  private final Map<String, List<String>> values = new HashMap<>();

  private Parameters() {}

  static Parameters of(String encoded) {
    Parameters parameters = new Parameters();
    for (String pair : encoded.split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0 && equals < pair.length() - 1) {
        String rawName = pair.substring(0, equals);
        String name = Urls.decode(rawName, rawName);
        parameters
            .values
            .computeIfAbsent(name, unused -> new ArrayList<>(1))
            .add(Urls.decode(name, pair.substring(equals + 1)));
      }
    }
    return parameters;
  }

  /** The refusal of an overlong query string, which blames its longest parameter. */
  static Problem tooLong(String encoded) {
    String longest =
        Collections.max(List.of(encoded.split("&", -1)), Comparator.comparingInt(String::length));
    return Problem.in(
        longest.split("=", 2)[0],
        414,
        "makes the query string longer than " + MAX_QUERY_STRING + " bytes");
  }

  /** Every value of a parameter that may be repeated. */
  public List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  public @Nullable String optional(String name) {
    List<String> given = all(name);
    if (given.size() > 1) {
      throw new BadRequestException(name, "may be given only once");
    }
    return given.isEmpty() ? null : given.get(0);
  }

  public String orEmpty(String name) {
    return Objects.requireNonNullElse(optional(name), "");
  }

  public String required(String name) {
    String value = optional(name);
    if (value == null) {
      throw new BadRequestException(name, "is required");
    }
    return value;
  }

  public OptionalInt integer(String name) {
    String value = optional(name);
    try {
      return value == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(value.strip()));
    } catch (NumberFormatException e) {
      throw new BadRequestException(name, "must be a whole number of at most 9 digits");
    }
  }

  public boolean flag(String name, boolean unlessGiven) {
    return switch (orEmpty(name).toLowerCase(Locale.ROOT)) {
      case "" -> unlessGiven;
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw new BadRequestException(name, "must be true or false");
    };
  }

  /** The constant that a value names. */
  public static <E extends Enum<E>> E choice(String name, String value, E[] choices) {
    for (E choice : choices) {
      if (choice.name().equalsIgnoreCase(value)) {
        return choice;
      }
    }
    throw new BadRequestException(
        name,
        Stream.of(choices)
            .map(E::toString)
            .collect(Collectors.joining(", ", "must be one of ", "")));
  }
}
