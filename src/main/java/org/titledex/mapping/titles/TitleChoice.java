package org.titledex.mapping.titles;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.titledex.mapping.titles.TitleForm.PartRole;
import org.titledex.mapping.values.Findings;
import org.titledex.model.Title;
import org.titledex.model.TitleKind;
import org.titledex.text.Languages;

/**
 * Lists a record's titles with each repeat once, and chooses the preferred one.
 *
 * <pre>
 * Work      "The weir"              Instance 1  "The weir : a novel", cover title "Weir"
 * Hub       "Weir. French"          Instance 2  "The weir : a novel."
 * </pre>
 *
 * Each form of each title is a {@link TitleCandidate}. The two Instances' titles are one. The
 * Work's has the best claim, but gives way to that fuller form of itself, which takes over the
 * claim. So the list is "The weir : a novel", the variant "Weir" and the uniform "Weir. French".
 */
final class TitleChoice {
  static final int MOST = 1000;
  private static final int FULLER_FORMS_TRIED = 50;

  private final List<String> languages;
  private final @Nullable String label;
  private final Findings findings;

  /** A choice for a record with these languages and this label, which settle ties. */
  TitleChoice(List<String> languages, @Nullable String label, Findings findings) {
    this.languages = languages;
    this.label = label;
    this.findings = findings;
  }

  /** The titles, the preferred one first. It changes the candidates. */
  List<Title> inOrder(List<TitleCandidate> candidates) {
    List<TitleCandidate> listed = candidates;
    if (candidates.size() > 1) {
      candidates.forEach(title -> title.support = supportOf(title));
      candidates.sort(TitleCandidate.PREFERENCE);
      listed = withoutShortForms(withoutRepeats(candidates));
      listed.sort(TitleCandidate.PREFERENCE);
      if (findings.areWanted()) {
        reportRivals(listed);
      }
    }
    TitleCandidate preferred = listed.get(0);
    List<Title> titles = new ArrayList<>(listed.size());
    for (TitleCandidate title : listed) {
      // Beside a declared preferred title, a plain one is a variant.
      boolean outranked =
          title.draft.kind == TitleKind.MAIN
              && preferred.isDeclared()
              && !title.isDeclared()
              && Objects.equals(title.draft.bearer, preferred.draft.bearer);
      titles.add(title.toTitle(titles.isEmpty(), outranked ? TitleKind.VARIANT : title.draft.kind));
    }
    return findings.capped(titles, MOST, "titles");
  }

  private int supportOf(TitleCandidate title) {
    String language = title.language == null ? "" : Languages.primary(title.language);
    boolean own = !languages.isEmpty() && Languages.primary(languages.get(0)).equals(language);
    boolean labelled = label != null && label.contains(title.main.filing());
    return (own ? 8 : 0) + (labelled ? 4 : 0) + (language.equals("en") ? 1 : 0);
  }

  /** A key title is a name in its own right, even when it reads like the title proper. */
  private static List<TitleCandidate> withoutRepeats(List<TitleCandidate> titles) {
    Map<String, TitleCandidate> listed = new LinkedHashMap<>();
    for (TitleCandidate title : titles) {
      String key = title.draft.kind == TitleKind.KEY ? "\n" + keyOf(title.text) : keyOf(title.text);
      TitleCandidate earlier = listed.putIfAbsent(key, title);
      if (earlier != null) {
        earlier.absorb(title);
      }
    }
    return new ArrayList<>(listed.values());
  }

  /** A Work's title gives way to the same title with its subtitle, as an Instance has it. */
  private static List<TitleCandidate> withoutShortForms(List<TitleCandidate> titles) {
    List<TitleCandidate> plain = titles.subList(0, Math.min(titles.size(), FULLER_FORMS_TRIED));
    for (TitleCandidate brief : plain) {
      if (!brief.isPlain() || !brief.texts(PartRole.SUBTITLE).isEmpty()) {
        continue;
      }
      TitleCandidate sameParts = null;
      List<TitleCandidate> moreParts = new ArrayList<>(0);
      for (TitleCandidate full : plain) {
        if (full.listedAs == null
            && full.standing <= brief.standing
            && full.level >= brief.level
            && full.parts.size() > brief.parts.size()
            && areOne(full.main.text(), brief.main.text())) {
          if (full.texts(PartRole.NUMBER).equals(brief.texts(PartRole.NUMBER))
              && full.texts(PartRole.NAME).equals(brief.texts(PartRole.NAME))) {
            sameParts = sameParts != null ? sameParts : full;
          } else if (brief.parts.isEmpty()) {
            moreParts.add(full);
          }
        }
      }
      // One volume of several cannot stand for the whole.
      TitleCandidate fuller =
          sameParts == null && moreParts.size() == 1 ? moreParts.get(0) : sameParts;
      if (fuller != null) {
        fuller.absorb(brief);
      }
    }
    titles.removeIf(title -> title.listedAs != null);
    return titles;
  }

  /** Reports a title that lost to the preferred one by nothing but its spelling. */
  private void reportRivals(List<TitleCandidate> titles) {
    TitleCandidate preferred = titles.get(0);
    for (TitleCandidate other : titles.subList(1, titles.size())) {
      if (other.isPlain()
          && other.standing == preferred.standing
          && other.place == 0
          && !other.draft.doubtful
          && Objects.equals(other.draft.bearer, preferred.draft.bearer)
          && other.original == preferred.original
          && other.draft.proper == preferred.draft.proper
          && other.draft.attributed == preferred.draft.attributed
          && Objects.equals(other.language, preferred.language)) {
        findings.add(
            Findings.Rule.RIVAL_PREFERRED_TITLES,
            Findings.quoted(preferred.text)
                + " is shown, but "
                + Findings.quoted(other.text)
                + " has as good a claim");
        return;
      }
    }
  }

  private static boolean areOne(String text, String other) {
    return text.equals(other) || keyOf(text).equals(keyOf(other));
  }

  private static String keyOf(String text) {
    return (text.endsWith(".") ? text.substring(0, text.length() - 1) : text)
        .toLowerCase(Locale.ROOT);
  }
}
