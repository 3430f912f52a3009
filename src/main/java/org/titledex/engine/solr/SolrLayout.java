package org.titledex.engine.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Document;
import org.titledex.engine.Field;

/** How a document lies in Solr, as schema.xml declares. */
final class SolrLayout {
  /** Starts every term, since Solr's query parsers cannot name an empty one. */
  static final String MARK = "_";

  /** Base64 in the order of ASCII, so that keys sort as text just as they do as bytes. */
  private static final String ORDERED =
      "-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";

  private static final String STANDARD =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final char[] TO_ORDERED = table(STANDARD, ORDERED);
  private static final char[] TO_STANDARD = table(ORDERED, STANDARD);

  private SolrLayout() {}

  static String name(Field field) {
    return field.kind().name().toLowerCase(Locale.ROOT) + "_" + field.name();
  }

  static String term(Field field, BytesRef value) {
    return field.kind() == Field.FieldKind.KEYS || field.kind() == Field.FieldKind.SORT
        ? key(value)
        : MARK + value.utf8ToString();
  }

  /** By way of UTF-8, which replaces a stray surrogate just as the embedded engine does. */
  static String word(String word) {
    return MARK + new BytesRef(word).utf8ToString();
  }

  static String key(BytesRef key) {
    return MARK
        + translate(
            Base64.getEncoder().withoutPadding().encodeToString(BytesRef.deepCopyOf(key).bytes),
            TO_ORDERED);
  }

  static BytesRef keyOf(String term) {
    return new BytesRef(
        Base64.getDecoder().decode(translate(term.substring(MARK.length()), TO_STANDARD)));
  }

  static BytesRef bytesOf(JsonNode stored) {
    return new BytesRef(Base64.getDecoder().decode(stored.asText()));
  }

  /**
   * Solr routes by what stands before an exclamation mark. So the id is a digest, which has none,
   * and a record's group comes first: Solr counts groups exactly only if each lies on one shard.
   */
  static String uniqueKey(Document document) {
    String digest =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(Arrays.copyOf(DigestUtils.sha256(document.id()), 18));
    return document.record() == null ? digest : Long.toHexString(document.group()) + "!" + digest;
  }

  static Map<String, Object> of(Document document) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("id", uniqueKey(document));
    fields.put("resource", document.id());
    fields.put("rank", document.rank());
    fields.put("source", document.source());
    byte[] record = document.record();
    if (record != null) {
      fields.put("record", record);
      fields.put("group", document.group());
      fields.put(name(Document.GROUP), key(Document.groupKey(document.group())));
    }
    fields.put(name(Document.ID), word(document.id()));
    document
        .terms()
        .forEach(
            (field, values) ->
                fields.put(
                    name(field),
                    field.kind() == Field.FieldKind.SORT
                        ? key(values.get(0))
                        : values.stream().distinct().map(value -> term(field, value)).toList()));
    document
        .phrases()
        .forEach(
            (field, runs) -> fields.put(name(field), runs.stream().map(SolrLayout::run).toList()));
    return fields;
  }

  static String run(List<String> words) {
    return words.stream().map(SolrLayout::word).collect(Collectors.joining(" "));
  }

  private static char[] table(String from, String to) {
    char[] table = new char[128];
    for (int i = 0; i < from.length(); i++) {
      table[from.charAt(i)] = to.charAt(i);
    }
    return table;
  }

  private static String translate(String text, char[] table) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = table[letters[i]];
    }
    return new String(letters);
  }
}
