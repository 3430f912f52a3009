package org.titledex.input.marc.fields;

/**
 * UNIMARC has two ways to write a link. This turns {@code 410 $12001 $aQue sais-je?$v12}, with its
 * embedded field, into {@code 410 $tQue sais-je?$v12}.
 */
final class EmbeddedFields {
  private EmbeddedFields() {}

  static MarcField asSubfields(MarcField field) {
    if (!field.tag().startsWith("4") || field.first('1') == null) {
      return field;
    }
    FieldBuilder link =
        new FieldBuilder(field.tag(), field.indicators(), field.indicators().substring(1));
    String embedded = "";
    boolean titled = false;
    boolean inTitle = false;
    for (int i = 0; i < field.codes().length(); i++) {
      char code = field.codes().charAt(i);
      String value = field.values().get(i);
      if (code == '1') {
        embedded = value;
        inTitle = !titled && value.matches("(200|225|500|530).*");
        titled |= inTitle;
      } else if (code == 'a' && (inTitle || embedded.startsWith("011"))) {
        link.add(inTitle ? "t" : "x", value);
      } else if (code == 'v' || embedded.isEmpty() || (inTitle && "hix".indexOf(code) >= 0)) {
        link.add(String.valueOf(code), value);
      }
    }
    return link.build();
  }
}
