package org.titledex.search.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.titledex.index.ContextTexts;
import org.titledex.index.StandardNumbers;
import org.titledex.model.CatalogRecord;
import org.titledex.search.judge.Meeting.Closeness;
import org.titledex.search.judge.WordAccount.Origin;
import org.titledex.search.query.Query;
import org.titledex.search.query.QueryLayout;
import org.titledex.text.words.Wording;

/** How a record explains the words of a query by all that is not a title. */
final class RecordContext {
  /** A citation is often a year or two out, by a reprint or a slip. */
  private static final int NEAR_YEARS = 2;

  private static final int MOST_WORDS_IN_NAME = 4;

  /** A body's name has parts, as in "Ohio. Senate", or a qualifier. */
  private static final Pattern BODY = Pattern.compile("\\p{L}{4}\\. \\p{L}|\\(\\D");

  private static final WordAccount NEAR_YEAR = new WordAccount(Origin.NOWHERE, 0.4, null);

  private final Judge judge;
  private final Query query;
  private final QueryLayout layout;
  private final boolean hasAllWords;
  private final WordAccount[] accounts;
  private final BitSet surnames = new BitSet();
  private final boolean editionTyped;

  RecordContext(
      Judge judge, CatalogRecord record, Supplier<CatalogRecord> whole, boolean hasAllWords) {
    this.judge = judge;
    this.hasAllWords = hasAllWords;
    query = judge.query();
    layout = judge.layout();
    accounts = new WordAccount[query.size()];
    Arrays.fill(accounts, WordAccount.UNEXPLAINED);
    readCreators(record);
    readYears(record.years());
    ContextTexts.series(record).forEach(name -> read(Origin.SERIES, name));
    if (!query.codes().isEmpty()) {
      readCodes(whole.get());
    }
    if (!hasAllWords) {
      // Their bare words will do, and cost far less than all their forms.
      imprintOf(record)
          .forEach(
              text -> read(Origin.IMPRINT, new Wording(judge.analysis().words(text), List.of())));
    }
    if (!query.isLookedUpWhole()) {
      // The index was asked for only some of so many words, so it cannot vouch for the rest.
      for (String text : ContextTexts.descriptions(whole.get())) {
        read(Origin.ELSEWHERE, judge.analysis().ofTitle(text, null, record.languages()));
      }
    }
    editionTyped = isEditionTyped(record);
    readStockPhrases();
  }

  WordAccount accountOf(int place) {
    return accounts[place];
  }

  boolean isSurname(int place) {
    return surnames.get(place);
  }

  /** Whether the query names an edition, and it is this record's. */
  boolean isEditionTyped() {
    return editionTyped;
  }

  private void readCreators(CatalogRecord record) {
    for (String name : record.creators()) {
      Wording wording = judge.analysis().ofName(name);
      List<Meeting> meetings = read(Origin.CREATOR, wording);
      int surname = meetings.isEmpty() ? -1 : surnameIn(name, wording.words());
      meetings.stream().filter(meeting -> meeting.to() == surname).forEach(this::markName);
      markNames(meetings, wording);
      readInitials(wording);
    }
    for (String statement : record.responsibility()) {
      Wording wording = judge.analysis().ofName(statement);
      markNames(read(Origin.CREATOR, wording), wording);
    }
  }

  /** The place of the word before the comma of a person's name, else of the last; -1 for a body. */
  private int surnameIn(String name, List<Wording.Word> words) {
    int comma = name.indexOf(',') < 0 ? name.length() : name.indexOf(',');
    int last = -1;
    while (last + 1 < words.size() && words.get(last + 1).start() < comma) {
      last++;
    }
    boolean personal =
        last >= 0 && last < MOST_WORDS_IN_NAME && !BODY.matcher(name).region(0, comma).find();
    return personal && !judge.isLittle(words.get(last)) ? last : -1;
  }

  /** Two words in a row name a body, or one of several authors, as a surname does a person. */
  private void markNames(List<Meeting> meetings, Wording name) {
    for (int i = 1; i < meetings.size(); i++) {
      Meeting one = meetings.get(i - 1);
      Meeting next = meetings.get(i);
      if (next.first() == one.last() + 1
          && next.from() == one.to() + 1
          && !judge.isLittle(name.words().get(one.to()))
          && !judge.isLittle(name.words().get(next.from()))) {
        markName(one);
        markName(next);
      }
    }
  }

  private void markName(Meeting meeting) {
    surnames.set(meeting.first(), meeting.last() + 1);
  }

  private void readInitials(Wording name) {
    for (int i = 0; i < accounts.length && !surnames.isEmpty(); i++) {
      String typed = query.word(i).folded();
      if (typed.length() == 1
          && accounts[i].origin() == Origin.NOWHERE
          && name.words().stream().anyMatch(word -> word.folded().startsWith(typed))) {
        accounts[i] = WordAccount.of(Origin.INITIAL);
      }
    }
  }

  private void readYears(List<Integer> years) {
    for (int i = 0; i < accounts.length; i++) {
      String typed = query.word(i).folded();
      if (typed.length() <= 4 && typed.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
        for (int year : years) {
          int apart = Math.abs(year - Integer.parseInt(typed));
          if (apart <= NEAR_YEARS) {
            offer(i, apart == 0 ? WordAccount.of(Origin.DATE) : NEAR_YEAR);
          }
        }
      }
    }
  }

  private void readCodes(CatalogRecord whole) {
    Set<BytesRef> keys = new HashSet<>();
    whole.identifiers().forEach(identifier -> keys.addAll(StandardNumbers.keysOf(identifier)));
    for (Query.TypedCode code : query.codes()) {
      if (code.keys().stream().anyMatch(keys::contains)) {
        Arrays.fill(accounts, code.first(), code.last() + 1, WordAccount.of(Origin.CODE));
      }
    }
  }

  private static List<String> imprintOf(CatalogRecord record) {
    List<String> texts = new ArrayList<>(record.imprint());
    if (record.publisher() != null) {
      texts.add(record.publisher());
    }
    if (record.edition() != null) {
      texts.add(record.edition());
    }
    return texts;
  }

  private boolean isEditionTyped(CatalogRecord record) {
    String typed = layout.edition();
    if (typed == null || record.edition() == null) {
      return typed != null && typed.equals("1");
    }
    // Read as a query, since nothing says in which language its number is spelt.
    Wording edition = judge.analysis().ofQuery(record.edition());
    return IntStream.range(0, edition.words().size())
        .mapToObj(place -> Query.numberIn(edition, place))
        .filter(number -> number != null)
        .findFirst()
        .filter(typed::equals)
        .isPresent();
  }

  private void readStockPhrases() {
    for (int i = accounts.length - 1; i >= 0; i--) {
      boolean lacking = !accounts[i].origin().isIndexed() || accounts[i].mended() != null;
      boolean beforeName = i + 1 < accounts.length && namesCreator(i + 1);
      switch (layout.role(i)) {
        case EDITION ->
            accounts[i] = editionTyped ? WordAccount.of(Origin.IMPRINT) : WordAccount.PADDING;
        case PADDING -> accounts[i] = lacking ? WordAccount.PADDING : accounts[i];
        case BYLINE -> accounts[i] = lacking && beforeName ? WordAccount.PADDING : accounts[i];
        case DOUBTFUL -> accounts[i] = lacking ? WordAccount.of(Origin.DOUBTFUL) : accounts[i];
        case PLAIN -> {}
      }
      if (hasAllWords && !accounts[i].origin().isIndexed() && query.isRequired(i)) {
        accounts[i] = WordAccount.of(Origin.ELSEWHERE);
      }
    }
  }

  private boolean namesCreator(int place) {
    Origin origin = accounts[place].origin();
    return origin == Origin.CREATOR
        || origin == Origin.INITIAL
        || (origin == Origin.PADDING && layout.role(place) == QueryLayout.WordRole.BYLINE);
  }

  private void read(Origin origin, String text) {
    read(origin, judge.analysis().ofName(text));
  }

  /** Gives the meetings that are sure enough to count. */
  private List<Meeting> read(Origin origin, Wording text) {
    Alignment alignment =
        new Alignment(
            judge, text, !hasAllWords && origin != Origin.IMPRINT && origin != Origin.ELSEWHERE);
    List<Meeting> sure = new ArrayList<>();
    for (Meeting meeting : alignment.meetings()) {
      if (counts(meeting, origin)) {
        sure.add(meeting);
        for (int i = meeting.first(); i <= meeting.last(); i++) {
          offer(i, WordAccount.of(origin, meeting, i, alignment));
        }
      }
    }
    return sure;
  }

  /** No order of words bears a guess out here, so only the likelier ones are taken. */
  private boolean counts(Meeting meeting, Origin origin) {
    if (!meeting.closeness().isGuess() || meeting.closeness() == Closeness.SPACING) {
      return true;
    }
    return judge.isLikelyAlone(meeting)
        && (meeting.closeness() != Closeness.ABBREVIATION || origin == Origin.SERIES);
  }

  private void offer(int place, WordAccount account) {
    if (account.doubt() < accounts[place].doubt()) {
      accounts[place] = account;
    }
  }
}
