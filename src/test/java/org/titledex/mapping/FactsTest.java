package org.titledex.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.CatalogRecord;
import org.titledex.model.Identifier;

class FactsTest {
  private static CatalogRecord book(String statements) {
    return Mapped.only(":w a bf:Work; bf:title 'Weirs'; " + statements + " .");
  }

  @Test
  void theMainCreatorComesFirstAndOtherScriptsStaySearchable() {
    CatalogRecord record =
        book(
            """
        bf:contribution [bf:agent [rdfs:label 'Wren, Jo,']], [a bf:PrimaryContribution; bf:agent [rdfs:label 'Сова, Анна', 'Sova, Anna']];
        bf:responsibilityStatement 'Anna Sova ; edited by Jo Wren.'""");
    assertThat(record.creators()).containsExactly("Sova, Anna", "Wren, Jo");
    assertThat(record.responsibility())
        .containsExactly("Сова, Анна", "Anna Sova ; edited by Jo Wren");
  }

  @Test
  void languagesAreListedOnce() {
    assertThat(
            book("bf:language lang:ger, lang:zxx, [rdf:value 'ger'], [rdfs:label 'Welsh']")
                .languages())
        .containsExactly("de", "cy");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      bf:provisionActivity [bf:date '1958'; bflc:simpleDate '1378 [1958]']               | 1958        | [1958, 1378]
      bf:provisionActivity [bflc:simpleDate '1378'], [bf:date '1958']                    | 1958        | [1958, 1378]
      bf:provisionActivity [bf:date '19XX'; bflc:simpleDate '[19--?]']                   | [19--?]     | [1900]
      bf:provisionActivity [bf:date '1970~/1973~']                                       | 1970~/1973~ | [1970, 1973]
      bf:provisionActivity [bf:date '1988/9999']                                         | 1988/9999   | [1988]
      bf:provisionActivity [bf:date '1990'], [a bf:Publication; bf:date '1991']          | 1991        | [1991, 1990]
      bf:originDate '1850'; bf:provisionActivity [bf:date '2001']; bf:copyrightDate '©2000' | 2001     | [2001, 1850, 2000]
      bf:date '١٩٦٢'                                                                     | ١٩٦٢        | [1962]
      bf:date '-0490-01-01T00:00:00'                                                     | -0490-01-01 | [-490]
      bf:date 'undated'                                                                  | undated     | []
      """)
  void dates(String statements, String shown, String years) {
    assertThat(book(statements).date()).isEqualTo(shown);
    assertThat(book(statements).years()).hasToString(years);
  }

  @Test
  void identifiersAreTypedByTheirClass() {
    assertThat(
            book("bf:identifiedBy [a bf:Isbn; rdf:value '0000000000'], [a bf:Lccn; rdf:value '  85-2 '], [a bf:IssnL; rdf:value '2434-561X'], [a bf:Local; rdf:value 'b12'; bf:assigner [bf:code 'XX']]")
                .identifiers())
        .containsExactly(
            new Identifier("isbn", "0000000000", null, null),
            new Identifier("lccn", "85-2", null, null),
            new Identifier("issn-l", "2434-561X", null, null),
            new Identifier("local", "b12", "XX", null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ISBN 978-1-900000-01-7 (pbk.) | isbn | 978-1-900000-01-7
      ISBN 978 1 900000 01 7 12.99  | isbn | 9781900000017
      ISBN 978–1–900000–01–7        | isbn | 978-1-900000-01-7
      ISBN 1 900000 01 X            | isbn | 190000001X
      ISBN 10: 190000001X           | isbn | 190000001X
      ISBN-13 9781900000017         | isbn | 9781900000017
      ISSN 1000 0019                | issn | 10000019
      """)
  void aLabelledNumberIsReadWhole(String written, String type, String value) {
    assertThat(book("dct:identifier '" + written + "'").identifiers())
        .containsExactly(new Identifier(type, value, null, null));
  }
}
