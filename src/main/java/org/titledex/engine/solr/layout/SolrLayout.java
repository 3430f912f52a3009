package org.titledex.engine.solr.layout;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Document;
import org.titledex.engine.Field;

/** How a document lies in Solr, as schema.xml declares. */
public final class SolrLayout {
  /** Starts every term, since Solr's query parsers cannot name an empty one. */
  public static final String MARK = "_";

  private SolrLayout() {}

  public static String name(Field field) {
    return field.kind().name().toLowerCase(Locale.ROOT) + "_" + field.name();
  }

  public static String term(Field field, BytesRef value) {
    return field.kind() == Field.FieldKind.KEYS || field.kind() == Field.FieldKind.SORT
        ? key(value)
        : MARK + value.utf8ToString();
  }

  /** By way of UTF-8, which replaces a stray surrogate just as the embedded engine does. */
  public static String word(String word) {
    return MARK + new BytesRef(word).utf8ToString();
  }

  /** In hexadecimal, keys sort as text just as they do as bytes, and keep their prefixes. */
  public static String key(BytesRef key) {
    return MARK + HexFormat.of().formatHex(key.bytes, key.offset, key.offset + key.length);
  }

  public static BytesRef keyOf(String term) {
    return new BytesRef(HexFormat.of().parseHex(term, MARK.length(), term.length()));
  }

  public static BytesRef bytesOf(JsonNode stored) {
    return new BytesRef(Base64.getDecoder().decode(stored.asText()));
  }

  /**
   * Solr routes by what stands before an exclamation mark. So the id is a digest, which has none,
   * and a record's group comes first: Solr counts groups exactly only if each lies on one shard.
   */
  public static String uniqueKey(Document document) {
    String digest =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(Arrays.copyOf(DigestUtils.sha256(document.id()), 18));
    return document.record() == null ? digest : Long.toHexString(document.group()) + "!" + digest;
  }

  public static Map<String, Object> of(Document document) {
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

  public static String run(List<String> words) {
    return words.stream().map(SolrLayout::word).collect(Collectors.joining(" "));
  }
}
