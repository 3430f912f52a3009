package org.titledex.search.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.titledex.engine.Keys;
import org.titledex.index.SeriesKeys;
import org.titledex.index.series.NameForm;
import org.titledex.index.series.NameKeys;
import org.titledex.index.series.ShortName;
import org.titledex.index.series.ShortName.Extent;
import org.titledex.model.BadRequestException;
import org.titledex.numbering.Issn;
import org.titledex.search.series.FormJoiner.Joined;

/** Works out which series a name, ISSN or id means, trying the surest reading first. */
final class NameResolver {
  /** Of the forms that a name in short could stand for, so many of the commonest are judged. */
  static final int MOST_IN_SHORT = 500;

  private static final int MOST_LANGUAGES_ASKED = 20;

  private final FormDirectory directory;
  private final FormJoiner joiner;
  private final SeriesKeys keys;
  private final NameKeys names;

  NameResolver(FormDirectory directory, FormJoiner joiner, SeriesKeys keys) {
    this.directory = directory;
    this.joiner = joiner;
    this.keys = keys;
    this.names = keys.names();
  }

  /** The series, of which there are several if they share the name. */
  List<Joined> named(String text) {
    List<Function<String, List<NameForm>>> readings =
        List.of(
            this::byId, this::byName, this::withoutForeignArticle, this::subseries, this::inShort);
    for (Function<String, List<NameForm>> reading : readings) {
      List<NameForm> forms = reading.apply(text);
      if (!forms.isEmpty()) {
        refuseIfTooMany(forms);
        return joiner.seriesOf(forms);
      }
    }
    return List.of();
  }

  private List<NameForm> byId(String text) {
    String issn = Issn.normalize(text);
    if (issn != null) {
      return directory.under(NameKeys.issnKey(issn));
    }
    return text.startsWith(FormJoiner.ID_START)
        ? joiner.formsOf(NameKeys.asKey(text.substring(FormJoiner.ID_START.length())))
        : List.of();
  }

  private List<NameForm> byName(String text) {
    return names.typedKeysOf(text).stream().flatMap(key -> directory.under(key).stream()).toList();
  }

  /** "Die Bücherei" names a German "Bücherei", but "Ke xue cong shu" no Chinese "Xue cong shu". */
  private List<NameForm> withoutForeignArticle(String text) {
    String key = names.looseKeyOf(text);
    return directory.under(key).stream()
        .limit(MOST_LANGUAGES_ASKED)
        .filter(form -> names.filingKeyOf(text, directory.languagesOf(form)).equals(key))
        .toList();
  }

  /** A main series that records name only with its subseries stands for all of those. */
  private List<NameForm> subseries(String text) {
    List<NameForm> forms = new ArrayList<>();
    for (String key : names.typedKeysOf(text)) {
      BytesRef start = new BytesRef(key + ' ');
      for (String longer :
          directory.keysFrom(start, Keys.afterAllUnder(start), null, SeriesLookup.MAX_NAMESAKES)) {
        directory.under(longer).stream()
            .filter(form -> form.names().stream().anyMatch(name -> names.isSubseriesOf(name, key)))
            .forEach(forms::add);
      }
    }
    return forms;
  }

  /**
   * "Phys. Rev." is "Physical review" sooner than "Annual physics review"; "SP" is "Special
   * publication" and "CLT special publication" alike.
   */
  private List<NameForm> inShort(String text) {
    ShortName name = keys.inShort(text);
    Map<Extent, List<NameForm>> forms =
        directory.commonestOf(name.candidates(false), MOST_IN_SHORT).stream()
            .collect(Collectors.groupingBy(name::extentIn));
    List<NameForm> found = new ArrayList<>(forms.getOrDefault(Extent.WHOLE, List.of()));
    if (found.isEmpty() || name.isBareInitials()) {
      found.addAll(forms.getOrDefault(Extent.ALL_BUT_FIRST_WORD, List.of()));
    }
    return found.isEmpty() ? forms.getOrDefault(Extent.END, List.of()) : found;
  }

  private static void refuseIfTooMany(List<NameForm> forms) {
    int most = SeriesLookup.MAX_NAMESAKES;
    if (forms.size() > most && forms.stream().map(NameForm::identity).distinct().count() > most) {
      throw new BadRequestException(
          "series", "more than " + most + " series have this name; give the id or ISSN of one");
    }
  }
}
