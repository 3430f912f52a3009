package org.titledex.input.parsing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says in our words what a library's parser found wrong. Each syntax has pairs of a pattern for the
 * parser's message and our wording, which may quote its groups. A message that none matches is
 * never shown, since it may name tokens and classes.
 */
public enum SyntaxFaults {
  XML(
      "the XML is not well formed here",
      "Unexpected (EOF|end of input)|Unexpected end of",
      UnreadableException.CUT_SHORT,
      "Unexpected close tag (\\S+); expected (\\S+)\\.",
      "found $1 where $2 should close an element",
      "Undeclared namespace prefix \"(.*?)\"",
      "the prefix $1: is not declared",
      "Undeclared general entity \"(.*?)\"",
      "the entity &$1; is not declared; write the character itself",
      "reference to external entity \"(.*?)\"",
      "the entity &$1; lies outside the file, and is never read",
      "missing name\\?|semi-colon after the reference",
      "an & in text must be written &amp;",
      "malformed start element|Unexpected '<'|expected space, or '>'",
      "a tag is malformed, or a < in text is not written &lt;",
      "Duplicate attribute '(?:\\{.*?})?(.*?)'",
      "the attribute $1 is given twice",
      "expected a quote|expected '='",
      "an attribute needs a name, an = and a value in quotation marks",
      "Illegal character entity",
      "a character reference names a character that XML forbids",
      "in (prolog|epilog)",
      "there is text outside the XML document"),
  TURTLE(
      "this is not valid Turtle or N-Triples",
      "\\[EOF]|Broken (long )?(string|token|IRI).*(End of file|EOF)|Broken long string",
      "a statement or a string is not finished; is the file truncated?",
      "Broken token|Broken string|newline in string",
      "a string has no closing quotation mark",
      "Broken IRI",
      "an IRI has no closing >",
      "(?i)Illegal (string |unicode )?escape|hex",
      "a backslash starts no known escape; write \\\\\\\\ for a backslash",
      "not terminated by (a )?(DOT|dot)",
      "a statement does not end with a full stop, or a string in it has a bare quotation mark",
      "(?i)(@prefix|prefix) .*requires",
      "a prefix is declared as in: @prefix ex: <http://example.org/> .",
      "\\[KEYWORD:(.*?)]|Unrecognized keyword: (\\S+)",
      "the word \"$1$2\" needs a prefix or quotation marks",
      "(?i)(Illegal|Expected BNode or IRI).*(subject|STRING)",
      "a literal cannot be a subject or a predicate"),
  JSON(
      "this is not valid JSON",
      "Unexpected end-of-input",
      UnreadableException.CUT_SHORT,
      "expecting comma",
      "a comma is missing, or a string has a bare quotation mark",
      "expecting double-quote",
      "a name in double quotation marks should stand here; is there a comma too many?",
      "expecting a colon",
      "a colon is missing after a name",
      "Unrecognized token '(.*?)'",
      "the word \"$1\" needs double quotation marks",
      "Illegal unquoted character",
      "a string holds a line break or a tab that is not escaped",
      "Unrecognized character escape",
      "a backslash starts no known escape; write \\\\\\\\ for a backslash",
      "Unexpected close marker",
      "a bracket or brace closes what it did not open",
      "expected a (valid )?value",
      "a value should stand here; is there a comma too many?");

  private static final Pattern TOO_LONG =
      Pattern.compile("^(String value length|Name length|Text size limit|Maximum attribute size)");

  private final String otherwise;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed once it is built.
  private final List<Map.Entry<Pattern, String>> wordings = new ArrayList<>();

  SyntaxFaults(String otherwise, String... pairs) {
    this.otherwise = otherwise;
    for (int i = 0; i < pairs.length; i += 2) {
      wordings.add(Map.entry(Pattern.compile(pairs[i]), pairs[i + 1]));
    }
  }

  /** Our wording of a parser's message. */
  public String of(@Nullable String message) {
    String start = UnreadableException.oneLine(String.valueOf(message));
    if (start.contains("nesting depth")) {
      return String.valueOf(DocumentLimits.tooDeep().getMessage());
    } else if (TOO_LONG.matcher(start).find()) {
      return String.valueOf(DocumentLimits.tokenTooLong().getMessage());
    }
    for (Map.Entry<Pattern, String> wording : wordings) {
      Matcher found = wording.getKey().matcher(start);
      if (found.find()) {
        StringBuilder replaced = new StringBuilder();
        found.appendReplacement(replaced, wording.getValue());
        return replaced.substring(found.start());
      }
    }
    return otherwise;
  }
}
