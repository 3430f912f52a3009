package org.titledex.text.filing;

import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IllformedLocaleException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.titledex.model.BadRequestException;
import org.titledex.model.TitledexException;
import org.titledex.text.Languages;
import org.titledex.text.folding.Letters;

/**
 * The orders that an index files its titles in: the neutral one, and one for each locale that sorts
 * in another way. Thread-safe.
 */
public final class FilingKeys {
  /** The name of the neutral order, which suits English, French, German and many more. */
  public static final String NEUTRAL = "und";

  private static final int LONGEST_TAG = 60;

  private final List<FilingOrder> orders = new ArrayList<>();
  private final Map<String, FilingOrder> byLocale = new LinkedHashMap<>();

  /**
   * Keys for the neutral order and for these locales.
   *
   * @param partNumbers puts the part numbers of a title into figures
   * @throws TitledexException if one of them is not a locale
   */
  public FilingKeys(List<String> locales, Letters letters, UnaryOperator<FilingText> partNumbers) {
    orders.add(new FilingOrder(NEUTRAL, letters, partNumbers));
    byLocale.put(NEUTRAL, orders.get(0));
    for (String locale : locales) {
      String tag = tag(locale);
      if (tag == null) {
        throw new TitledexException(
            "--locales: \""
                + locale
                + "\" is not a locale; give language tags such as sv,da or de-u-co-phonebk");
      }
      FilingOrder order = sortingAs(tag);
      if (order == null) {
        order = new FilingOrder(tag, letters, partNumbers);
        orders.add(order);
      }
      byLocale.put(tag, order);
    }
  }

  /** The locales asked for as BCP 47 tags, after {@value #NEUTRAL}. */
  public List<String> locales() {
    return List.copyOf(byLocale.keySet());
  }

  /** The distinct orders, the neutral one first. */
  public List<FilingOrder> orders() {
    return Collections.unmodifiableList(orders);
  }

  /**
   * The indexed order that sorts as a locale does; the neutral one for null.
   *
   * @throws BadRequestException if there is none
   */
  public FilingOrder order(@Nullable String locale) {
    if (locale == null || locale.isBlank()) {
      return orders.get(0);
    }
    String tag = byLocale.containsKey(locale) ? locale : tag(locale);
    FilingOrder order = tag == null ? null : sortingAs(tag);
    if (order == null) {
      throw new BadRequestException(
          "locale",
          (tag == null ? "not a known locale" : "titles are not filed for " + tag)
              + "; this index has "
              + String.join(", ", locales())
              + ", and indexing with --locales adds others");
    }
    return order;
  }

  private @Nullable FilingOrder sortingAs(String tag) {
    FilingOrder named = byLocale.get(tag);
    if (named != null) {
      return named;
    }
    RuleBasedCollator collator = FilingOrder.collator(tag);
    return orders.stream().filter(order -> order.isThatOf(collator)).findFirst().orElse(null);
  }

  /** The canonical tag, with no extension but the choice of collation; null for nonsense. */
  private static @Nullable String tag(String locale) {
    String given = locale.strip().replace('_', '-');
    if (given.equalsIgnoreCase("root") || given.equalsIgnoreCase(NEUTRAL)) {
      return NEUTRAL;
    }
    if (given.length() > LONGEST_TAG) {
      return null;
    }
    try {
      Locale parsed = new Locale.Builder().setLanguageTag(given).build();
      ULocale base = ULocale.createCanonical(ULocale.forLocale(parsed.stripExtensions()));
      if (!Languages.isRegistered(base.getLanguage())) {
        return null;
      }
      String collation = parsed.getUnicodeLocaleType("co");
      return base.toLanguageTag()
          + (collation == null || collation.isEmpty() ? "" : "-u-co-" + collation);
    } catch (IllformedLocaleException | IllegalArgumentException e) {
      return null;
    }
  }
}
