package org.titledex.mapping.values;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.titledex.model.Finding;
import org.titledex.numbering.Issn;
import org.titledex.text.TitleText;

/** Where the faults of one record go. */
public final class Findings {
  /** The rules of {@code titledex check}. */
  public enum Rule {
    NO_TITLE,
    EMPTY_TITLE,
    NON_SORT_COUNT,
    RIVAL_PREFERRED_TITLES,
    TITLE_ELEMENTS,
    BAD_ISSN,
    UNREADABLE_NUMBERING,
    UNPAIRED_NUMBERING,
    UNTIDY_TEXT,
    /** No fault: something with a title that was not taken for a record. */
    MENTION,
    LIMIT
  }

  private final String record;
  private final Consumer<Finding> listener;
  private final boolean thorough;
  private final Set<Finding> reported = new HashSet<>();

  /** Unless it is thorough, it reports only what a limit has cut off. */
  public Findings(String record, Consumer<Finding> listener, boolean thorough) {
    this.thorough = thorough;
    this.record = record;
    this.listener = listener;
  }

  /** For reading something other than the record, whose faults are not the record's. */
  public static Findings unheard() {
    return new Findings("", finding -> {}, false);
  }

  public String record() {
    return record;
  }

  /** Whether all faults are wanted; if not, a check may be skipped. */
  public boolean areWanted() {
    return thorough;
  }

  /** Reports a fault, once however many members repeat it. */
  public void add(Rule rule, String message) {
    if (thorough || rule == Rule.LIMIT) {
      Finding finding =
          new Finding(record, rule.name().toLowerCase(Locale.ROOT).replace('_', '-'), message);
      if (reported.add(finding)) {
        listener.accept(finding);
      }
    }
  }

  /** Reports text that is not an ISSN with the right check digit. */
  public void checkIssn(String issn) {
    if (areWanted() && !Issn.isValid(issn)) {
      String fault = Issn.normalize(issn) == null ? " is not an ISSN" : " has a wrong check digit";
      add(Rule.BAD_ISSN, quoted(issn) + fault);
    }
  }

  /** Reports text that had to be mended. */
  public void checkText(String raw) {
    String fault = areWanted() ? Mending.faultOf(raw) : null;
    if (fault != null) {
      add(Rule.UNTIDY_TEXT, quoted(raw) + " " + fault);
    }
  }

  /** The first so many of a list, with a finding if that is not all. */
  public <T> List<T> capped(Collection<T> values, int most, String what) {
    if (values.size() <= most) {
      return values.isEmpty() ? List.of() : List.copyOf(values);
    }
    add(Rule.LIMIT, "only the first " + most + " " + what + " are kept");
    return values.stream().limit(most).toList();
  }

  /** The start of a text, with a finding if that is not all. */
  public String capped(String text, int most, String what) {
    if (text.length() > most) {
      add(Rule.LIMIT, what + " is cut at " + most + " characters");
    }
    return Texts.cut(text, most);
  }

  public static String quoted(String text) {
    String start = Texts.cut(text, 100);
    return '"' + TitleText.tidy(start) + (start.length() < text.length() ? "…\"" : "\"");
  }
}
