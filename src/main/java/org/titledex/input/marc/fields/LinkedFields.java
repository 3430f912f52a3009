package org.titledex.input.marc.fields;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.titledex.input.marc.fields.MarcRecord.Harm;

/**
 * The 880s of a MARC 21 record, each of which gives another field in another script. Their {@code
 * $6} pairs them: {@code 245 $6880-01} goes with every {@code 880 $6245-01}.
 */
final class LinkedFields {
  /** An 880 under the tag that it stands for, with a language tag that names its script. */
  record OtherScript(MarcField field, String language) {}

  private static final Pattern LINK = Pattern.compile("\\W*+(\\d{3})(?:-0*(\\d*+))?");

  private static final int TAGS_REMEMBERED = 4096;

  private record ScriptOfLanguage(int script, String language) {}

  /** ICU takes longer to tell a language's script than the rest of a record takes to convert. */
  private static final Map<ScriptOfLanguage, String> TAGS = new ConcurrentHashMap<>();

  private final Map<String, List<OtherScript>> unclaimed = new LinkedHashMap<>();

  LinkedFields(MarcRecord record) {
    if (record.first("880") == null || record.isUnimarc()) {
      return;
    }
    String fixed = record.text("008");
    String language = fixed.length() >= 38 ? fixed.substring(35, 38) : "";
    for (MarcField field : record.fields()) {
      if (field.tag().equals("880")) {
        Matcher link = LINK.matcher(String.valueOf(field.first('6')));
        if (link.lookingAt()) {
          MarcField as =
              new MarcField(link.group(1), field.indicators(), field.codes(), field.values());
          unclaimed
              .computeIfAbsent(key(link.group(1), link), unused -> new ArrayList<>(2))
              .add(new OtherScript(as, tagOf(field, language)));
        } else {
          record.note(Harm.DOUBT, "field left out", "an 880 has no $6 to say which field it is");
        }
      }
    }
  }

  /** The 880s that go with a field, which are then no other's. */
  List<OtherScript> claim(MarcField field) {
    if (unclaimed.isEmpty()) {
      return List.of();
    }
    String written = field.first('6');
    if (written == null && !field.tag().equals("245")) {
      return List.of();
    }
    Matcher link = LINK.matcher(String.valueOf(written));
    boolean linked = link.lookingAt() || field.tag().equals("245");
    List<OtherScript> own = linked ? unclaimed.remove(key(field.tag(), link)) : null;
    return own == null ? List.of() : own;
  }

  /** Those that no field has claimed. */
  List<OtherScript> rest() {
    List<OtherScript> rest = new ArrayList<>();
    unclaimed.values().forEach(rest::addAll);
    return rest;
  }

  /** A record has one 245, so its 880s are its own even when the numbers are wrong. */
  private static String key(String tag, Matcher link) {
    return tag.equals("245") ? tag : tag + link.group(2);
  }

  /** The script is taken from the text, since {@code $6} has one code for all of East Asia. */
  private static String tagOf(MarcField field, String language) {
    int script = UScript.LATIN;
    for (String value : field.values()) {
      for (int i = 0, c; i < value.length(); i += Character.charCount(c)) {
        c = value.codePointAt(i);
        int own = c >= 0x80 && Character.isLetter(c) ? UScript.getScript(c) : UScript.COMMON;
        if (own > UScript.INHERITED && (script == UScript.LATIN || own == UScript.HAN)) {
          script = own;
        }
      }
    }
    return TAGS.size() < TAGS_REMEMBERED
        ? TAGS.computeIfAbsent(new ScriptOfLanguage(script, language), LinkedFields::tagFor)
        : tagFor(new ScriptOfLanguage(script, language));
  }

  private static String tagFor(ScriptOfLanguage found) {
    String language = found.language();
    int script = found.script();
    boolean known = language.matches("[a-z]{3}") && !language.matches("mul|zxx");
    // The record of an English book may still give a title in Chinese.
    boolean fits =
        known
            && (script == UScript.LATIN
                || !ULocale.addLikelySubtags(new ULocale(language)).getScript().equals("Latn"));
    return (fits ? language : "und") + "-" + UScript.getShortName(script);
  }
}
