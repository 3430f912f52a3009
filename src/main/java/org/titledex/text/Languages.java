package org.titledex.text;

import com.ibm.icu.impl.ValidIdentifiers;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.titledex.rules.Row;
import org.titledex.rules.Rules;

/** Turns the many ways of naming a language into BCP 47. Thread-safe. */
public final class Languages {
  private static final int LONGEST_NAME = 300;

  private final Map<String, String> codes = new HashMap<>();
  private final List<String> defaults = new ArrayList<>();

  /** Reads {@code analyzers/languages.txt}. */
  public Languages(Rules rules) {
    for (String code : Locale.getISOLanguages()) {
      Locale language = Locale.forLanguageTag(code);
      codes.put(code, language.toLanguageTag());
      codes.put(language.getISO3Language(), language.toLanguageTag());
    }
    List<Row> rows = rules.rows("analyzers/languages.txt");
    rows.stream()
        .filter(row -> !isDefault(row))
        .forEach(
            row ->
                row.from(1).forEach(name -> codes.put(name.toLowerCase(Locale.ROOT), row.cell(0))));
    for (Row row : rows.stream().filter(Languages::isDefault).toList()) {
      for (String name : row.from(1)) {
        String language = normalize(name);
        if (language == null) {
          throw row.fault("\"" + name + "\" is not a language");
        }
        defaults.add(language);
      }
    }
  }

  /**
   * The BCP 47 tag, with any script and region, for a tag, a MARC code, an IRI that ends in one or
   * in an AAT number, or a language's English or native name. Null for nonsense, and for codes such
   * as {@code und}, {@code zxx} and {@code mul} that name no one language.
   */
  public @Nullable String normalize(String tagOrMarcCodeOrIriOrName) {
    String known = codes.get(tagOrMarcCodeOrIriOrName);
    if (known != null || tagOrMarcCodeOrIriOrName.length() > LONGEST_NAME) {
      return known;
    }
    String name =
        lastSegment(tagOrMarcCodeOrIriOrName.strip()).toLowerCase(Locale.ROOT).replace('_', '-');
    String code = primary(name);
    String language = languageOf(code);
    if (language == null) {
      return code.length() > 3
          ? Names.TAGS.get(Normalizer.normalize(name, Normalizer.Form.NFC))
          : null;
    }
    return code.length() == name.length()
        ? language
        : withSubtags(language, name.substring(code.length()));
  }

  /** The language of a tag, without script or region. */
  public static String primary(String tag) {
    int hyphen = tag.indexOf('-');
    return hyphen < 0 ? tag : tag.substring(0, hyphen);
  }

  /** The languages to assume when neither a title nor its record states one. */
  public List<String> defaults() {
    return List.copyOf(defaults);
  }

  /** Whether a lower-case code is in the IANA registry as one language. */
  public static boolean isRegistered(String code) {
    return ValidIdentifiers.isValid(
            ValidIdentifiers.Datatype.language,
            EnumSet.of(
                ValidIdentifiers.Datasubtype.regular, ValidIdentifiers.Datasubtype.deprecated),
            code)
        != null;
  }

  private @Nullable String languageOf(String code) {
    return switch (code) {
      case "und", "zxx", "mul", "mis" -> null;
      default ->
          codes.getOrDefault(
              code,
              code.length() == 3 && !codes.containsKey(code) && isRegistered(code) ? code : null);
    };
  }

  private static boolean isDefault(Row row) {
    return row.cell(0).equals("default");
  }

  private static String lastSegment(String name) {
    if (name.indexOf(':') < 0) {
      return name;
    }
    String iri = name.endsWith("/") ? name.substring(0, name.length() - 1) : name;
    return iri.substring(
        Math.max(iri.lastIndexOf('/'), Math.max(iri.lastIndexOf('#'), iri.lastIndexOf(':'))) + 1);
  }

  private static String withSubtags(String language, String subtags) {
    try {
      return new Locale.Builder()
          .setLanguageTag(language + subtags)
          .clearExtensions()
          .build()
          .toLanguageTag();
    } catch (IllformedLocaleException e) {
      return language;
    }
  }

  /** Loaded on first use, since most data has codes. */
  private static final class Names {
    static final Map<String, String> TAGS = load();

    private static Map<String, String> load() {
      Map<String, String> tags = new HashMap<>();
      for (String code : ULocale.getISOLanguages()) {
        if (isRegistered(code)) {
          ULocale language = new ULocale(code);
          String tag = language.toLanguageTag();
          tags.putIfAbsent(
              language.getDisplayLanguage(ULocale.ENGLISH).toLowerCase(Locale.ROOT), tag);
          if (code.length() == 2) {
            tags.putIfAbsent(language.getDisplayLanguage(language).toLowerCase(Locale.ROOT), tag);
          }
        }
      }
      tags.values().removeAll(Set.of("und", "zxx", "mul", "mis"));
      return Map.copyOf(tags);
    }
  }
}
