package org.titledex.index;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.titledex.engine.Condition;
import org.titledex.engine.Document;
import org.titledex.engine.Field;
import org.titledex.model.BadRequestException;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Title;
import org.titledex.text.filing.FilingKeys;
import org.titledex.text.filing.FilingOrder;
import org.titledex.text.filing.FilingText;

/** The fields that file a record's titles, a set for each order. Thread-safe. */
public final class Headings {
  /** Records whose titles agree in about so many letters sort by title in no useful order. */
  private static final int MAX_SORT_BYTES = 500;

  /**
   * The fields of one order; {@link HeadingKeys} gives the bytes of the first two.
   *
   * @param written the keys as written of the titles that file by a reading, which are never listed
   *     but lead typed characters to that reading
   */
  public record OrderFields(Field entries, Field signposts, Field sort, Field written) {}

  private final FilingKeys keys;
  private final Map<String, OrderFields> fields = new HashMap<>();

  /** Files in the orders of these keys. */
  public Headings(FilingKeys keys) {
    this.keys = keys;
    for (FilingOrder order : keys.orders()) {
      String suffix = order.name().toLowerCase(Locale.ROOT).replace('-', '_');
      fields.put(
          order.name(),
          new OrderFields(
              new Field("heading_" + suffix, Field.FieldKind.KEYS),
              new Field("signpost_" + suffix, Field.FieldKind.KEYS),
              new Field("title_sort_" + suffix, Field.FieldKind.SORT),
              new Field("written_" + suffix, Field.FieldKind.KEYS)));
    }
  }

  /** Adds a record's headings and sort keys to its document. */
  public void add(Document document, CatalogRecord record) {
    for (FilingOrder order : keys.orders()) {
      OrderFields to = fields(order);
      for (Title title : record.titles()) {
        if (title.reading() != null) {
          document.add(to.written(), order.key(FilingText.written(title)));
        }
      }
      for (BytesRef entry : entries(record, order)) {
        document.add(to.entries(), entry);
        BytesRef key = HeadingKeys.keyOf(entry);
        if (HeadingKeys.hasSignpost(key)) {
          document.add(to.signposts(), HeadingKeys.flipped(HeadingKeys.entry(key, true)));
        }
        if (HeadingKeys.isPreferred(entry)) {
          document.add(to.sort(), FilingOrder.shortened(key, MAX_SORT_BYTES));
        }
      }
    }
  }

  /**
   * A record's entries in the title list, no two under one heading. A title that only repeats
   * another without its subtitle or its accents makes none, nor does a variant of mere punctuation.
   */
  public static List<BytesRef> entries(CatalogRecord record, FilingOrder order) {
    BytesRef preferred = order.key(record.preferredTitle());
    List<BytesRef> variants = new ArrayList<>();
    for (Title title : record.titles().subList(1, record.titles().size())) {
      if (hasLetterOrDigit(title.filing())) {
        variants.add(order.key(title));
      }
    }
    Collections.sort(variants);
    List<BytesRef> entries = new ArrayList<>();
    entries.add(HeadingKeys.entry(preferred, true));
    for (int i = 0; i < variants.size(); i++) {
      BytesRef key = variants.get(i);
      if (!repeats(key, preferred)
          && !(i + 1 < variants.size() && repeats(key, variants.get(i + 1)))) {
        entries.add(HeadingKeys.entry(key, false));
      }
    }
    return entries;
  }

  /** The fields of one of the index's orders. */
  public OrderFields fields(FilingOrder order) {
    return requireNonNull(fields.get(order.name()));
  }

  /**
   * The field that sorts records by title in a locale; in the neutral order for null.
   *
   * @throws BadRequestException if no indexed locale sorts as this one does
   */
  public Field sortField(@Nullable String locale) {
    return fields(keys.order(locale)).sort();
  }

  /**
   * The URL-safe name by which {@link #under} knows a heading, with or without its see-references.
   */
  public String token(FilingOrder order, BytesRef key, boolean variants) {
    byte[] bytes = BytesRef.deepCopyOf(HeadingKeys.entry(key, !variants)).bytes;
    return order.name() + "." + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  /**
   * Matches the records that a heading of the title list counts.
   *
   * @throws BadRequestException if this is no {@link #token}
   */
  public Condition under(String heading) {
    int dot = heading.indexOf('.');
    OrderFields in = dot < 0 ? null : fields.get(heading.substring(0, dot));
    byte[] bytes = decode(heading.substring(dot + 1));
    if (in == null
        || bytes.length < 2
        || bytes.length > FilingOrder.MAX_KEY_BYTES + 1
        || (bytes[bytes.length - 1] & ~1) != 0) {
      throw new BadRequestException("heading", "not a heading of this index; take one from browse");
    }
    BytesRef last = new BytesRef(bytes);
    return HeadingKeys.isPreferred(last)
        ? Condition.has(in.entries(), last)
        : new Condition.Has(
            in.entries(), List.of(HeadingKeys.entry(HeadingKeys.keyOf(last), true), last));
  }

  /** The indexed locales, the neutral order first. */
  public List<String> locales() {
    return keys.locales();
  }

  private static boolean hasLetterOrDigit(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Character.isLetterOrDigit(text.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean repeats(BytesRef key, BytesRef other) {
    return key.equals(other) || FilingOrder.isShortFormOf(key, other);
  }

  private static byte[] decode(String base64) {
    try {
      return Base64.getUrlDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      return new byte[0];
    }
  }
}
