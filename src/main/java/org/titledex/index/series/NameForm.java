package org.titledex.index.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One way in which records name a series. It is written into the index whole, so that forms can be
 * joined into series and shown without reading a record.
 *
 * @param code the form as the index holds it
 * @param names as shown: the authorized name, else the transcribed one, and then the others
 * @param heading the key of the name that tells this series from its namesakes
 * @param wholeHeading the same with its article
 * @param recorded the keys of its names, the heading first, without their articles
 * @param shortened further keys that find it: without a qualifier, responsibility or subtitle
 * @param withArticle the keys of its names as they stand, where an article was taken off
 * @param bare the key of each name in its shortest form, which is what gets abbreviated
 * @param shared whether its records name a series in some other form too
 */
public record NameForm(
    String code,
    @Nullable String issn,
    boolean authorized,
    boolean shared,
    List<String> names,
    String heading,
    String wholeHeading,
    List<String> recorded,
    List<String> shortened,
    List<String> withArticle,
    List<String> bare) {

  /** What its volumes are listed under: the key of its ISSN, else its heading. */
  public String identity() {
    return issn != null ? NameKeys.issnKey(issn) : heading;
  }

  /** Whether this is its heading, with the article or without. */
  public boolean isHeadedBy(String key) {
    return heading.equals(key) || wholeHeading.equals(key);
  }

  /** The keys of its whole names, with their articles and without. */
  public List<String> wholeKeys() {
    List<String> keys = new ArrayList<>(recorded);
    keys.addAll(withArticle);
    return keys;
  }

  /** The words of its names. */
  public Set<String> words() {
    Set<String> words = new LinkedHashSet<>();
    wholeKeys().forEach(key -> Collections.addAll(words, key.split(" ", -1)));
    words.remove("");
    return words;
  }

  /** Every key that it is found under. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(recorded);
    keys.addAll(shortened);
    keys.addAll(withArticle);
    if (issn != null) {
      keys.add(identity());
    }
    return keys;
  }
}
