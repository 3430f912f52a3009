package org.titledex.index.works;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.Hashes;
import org.titledex.index.works.WorkWords.WorkClue;
import org.titledex.model.CatalogRecord;
import org.titledex.model.RecordType;
import org.titledex.model.SeriesEntry;
import org.titledex.model.TitleParts;
import org.titledex.model.WorkIdentity;
import org.titledex.rules.Rules;
import org.titledex.text.Lazy;
import org.titledex.text.forms.Analysis;

/**
 * Gives the editions of a work one key. It comes from the record alone, so that groups are the same
 * after any history of updates.
 *
 * <pre>
 * The quillwort year         Renwick, Ada, 1870-1941               quillwortyear | renwick a
 * Quillwort year : a novel   Renwick, A.                           quillwortyear | renwick a
 * Das Brachsenkrautjahr      Renwick, Ada; Hub "Quillwort year"    quillwortyear | renwick a
 * The quillwort year. 2      Renwick, Ada                          quillwortyear | renwick a | 2
 * The quillwort year         Renwick, Ada; Field report ; no. 7    quillwortyear | renwick a | 7
 * The quillwort year         no creator                            its own IRI
 * </pre>
 *
 * A false merge hides a book, so in doubt a record stays alone. Thread-safe.
 */
public final class WorkKeys {
  private static final Set<RecordType> PUBLISHED =
      EnumSet.of(RecordType.WORK, RecordType.INSTANCE, RecordType.TEXT);
  private static final Pattern DATED = Pattern.compile("\\(\\d{4}\\)");

  private final Lazy<WorkWords> words;

  public WorkKeys(Rules rules, Analysis analysis) {
    words = new Lazy<>(() -> new WorkWords(rules, analysis));
  }

  /** The key that a record shares with the other editions of its work. */
  public long of(CatalogRecord record) {
    TitleParts title = record.preferredTitle().parts();
    List<String> part = new ArrayList<>(0);
    for (String number : title.partNumbers()) {
      part.addAll(words.get().of(number));
    }
    for (String name : title.partNames()) {
      part.addAll(words.get().of(name));
    }
    boolean unnamedPart = part.isEmpty() && record.partOf().isPresent();
    String work = record.work().collective() || unnamedPart ? null : work(record);
    List<String> medium = new ArrayList<>(0);
    for (String format : record.formats()) {
      if (words.get().is(WorkClue.OWN_MEDIUM, format)) {
        medium.add(format);
      }
    }
    Collections.sort(medium);
    return Hashes.of(Objects.requireNonNullElse(work, record.id()) + "|" + part + medium);
  }

  /** A key as the {@code work} filter takes it. */
  public static String token(long key) {
    return HexFormat.of().toHexDigits(key);
  }

  /** The key that a text names, if it is a {@link #token}. */
  public static OptionalLong fromToken(String text) {
    return text.length() == 2 * Long.BYTES && text.chars().allMatch(HexFormat::isHexDigit)
        ? OptionalLong.of(HexFormat.fromHexDigitsToLong(text))
        : OptionalLong.empty();
  }

  /** What names the record's work; null if nothing can be trusted to. */
  private @Nullable String work(CatalogRecord record) {
    WorkIdentity stated = record.work();
    if (stated.title() != null && DATED.matcher(stated.title()).find()) {
      // "Census of housing (1980)" heads a whole set, whose volumes differ by their own titles.
      return words.get().letters(stated.title()) + "|" + ownTitle(record);
    }
    if (stated.title() != null && isExtract(record, stated.title())) {
      return null;
    }
    // A shared work that has a name goes by it, so that editions which lack the link join too.
    if (stated.id() != null && (stated.title() == null || stated.creator() == null)) {
      return stated.id();
    }
    String name =
        stated.creator() != null
            ? stated.creator()
            : record.creators().isEmpty() ? "" : record.creators().get(0);
    CreatorKey creator = CreatorKey.of(name, words.get());
    if (stated.title() == null) {
      return byOwnTitle(record, creator);
    }
    // A uniform title is made to be unique, so it can stand without a creator.
    String title = words.get().letters(stated.title());
    return title.isEmpty() ? stated.id() : title + "|" + creator.text();
  }

  /** Cataloguers often give "Scenes from Faust" the uniform title of the whole. */
  private boolean isExtract(CatalogRecord record, String uniform) {
    List<String> whole = words.get().of(uniform);
    List<String> fromClue =
        words.get().of(record.preferredTitle().text()).stream()
            .dropWhile(word -> !words.get().is(WorkClue.EXTRACT, word) || whole.contains(word))
            .toList();
    return !whole.isEmpty() && fromClue.contains(whole.get(0));
  }

  private @Nullable String byOwnTitle(CatalogRecord record, CreatorKey creator) {
    String title = ownTitle(record);
    if (title.isEmpty()
        || creator.text().isEmpty()
        || !PUBLISHED.contains(record.type())
        || words.get().has(WorkClue.UNIQUE, record.formats())) {
      return null;
    }
    int year = record.years().isEmpty() ? Integer.MIN_VALUE : record.years().get(0);
    String work = title + "|" + creator.text();
    if (creator.body()) {
      if (words.get().of(record.preferredTitle().filing()).size() < 2) {
        // A name such as "Vermont" is on many of one body's publications.
        return null;
      }
      boolean recurring = record.edition() == null && !record.formats().contains("serial");
      work += recurring ? "|" + year : "";
    }
    return year > creator.died() ? work : work + volumeNumbers(record);
  }

  /** Reports and comics repeat a title under each number; a reprint's number says nothing. */
  private String volumeNumbers(CatalogRecord record) {
    Set<String> numbers = new TreeSet<>();
    for (SeriesEntry entry : record.series()) {
      if (entry.number() != null
          && !words.get().has(WorkClue.REPRINTS, words.get().of(entry.name()))) {
        numbers.add(withoutCaption(entry.number()));
      }
    }
    return String.join("", numbers);
  }

  private String withoutCaption(String number) {
    List<String> all = words.get().of(number);
    int first = WorkWords.firstNumber(all);
    return "|" + (first == all.size() ? all : all.subList(first, all.size()));
  }

  /** With its subtitles, since they may be all that tells one book from the next. */
  private String ownTitle(CatalogRecord record) {
    TitleParts parts = record.preferredTitle().parts();
    StringBuilder key = new StringBuilder(words.get().letters(parts.main()));
    for (String subtitle : parts.subtitles()) {
      List<String> written = words.get().of(subtitle);
      if (!isAside(written)) {
        written.forEach(key::append);
      }
    }
    return key.toString();
  }

  private boolean isAside(List<String> subtitle) {
    if (subtitle.isEmpty() || WorkWords.firstNumber(subtitle) < subtitle.size()) {
      return false;
    }
    int reach = words.get().is(WorkClue.INDEFINITE, subtitle.get(0)) ? 3 : 1;
    return words.get().is(WorkClue.ALTERNATIVE, subtitle.get(0))
        || words.get().has(WorkClue.GENRE, subtitle.subList(0, Math.min(reach, subtitle.size())));
  }
}
