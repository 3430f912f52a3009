package org.titledex.text.forms;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.titledex.text.Languages;

/**
 * What a record says of the language of a title, as primary language subtags.
 *
 * @param ofTitle the language of the title's own tag, if it has one
 * @param taggedLatin whether that tag names the Latin script, as that of a romanized title does
 */
public record StatedLanguages(List<String> ofTitle, boolean taggedLatin, List<String> ofRecord) {
  public static final StatedLanguages NONE = new StatedLanguages(List.of(), false, List.of());

  /** From BCP 47 tags. */
  public static StatedLanguages of(@Nullable String titleTag, List<String> recordTags) {
    List<String> ofRecord = new ArrayList<>(recordTags.size());
    for (String tag : recordTags) {
      ofRecord.add(Languages.primary(tag));
    }
    return titleTag == null || titleTag.isEmpty()
        ? new StatedLanguages(List.of(), false, ofRecord)
        : new StatedLanguages(
            List.of(Languages.primary(titleTag)), titleTag.contains("-Latn"), ofRecord);
  }

  /** The title's language if it is known, else the record's. */
  List<String> best() {
    return ofTitle.isEmpty() ? ofRecord : ofTitle;
  }
}
