package org.titledex.text.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.text.forms.Matching.matches;
import static org.titledex.text.forms.Matching.title;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.rules.Rules;
import org.titledex.text.words.Wording;

/** Spellings that must meet, whichever the title has and whichever is typed. */
class SpellingsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      Sulphur in fibre crops | Sulfur in fiber crops
      Watercolours of the neighbourhood | Watercolor of the neighborhood
      Paediatric anaesthesia and haematology | Pediatric anesthesia and hematology
      Travellers modelling jewellery | Travelers modeling jewelry
      Organising and analysing | Organize and analyze
      Manoeuvres of aluminium aeroplanes | Maneuver of aluminum airplanes
      Ploughs, tyres and moulds | Plows, tires and molds
      Cataloguing programmes | Cataloging programs
      Ground water | Groundwater
      Data bases | Database
      Health-care | Health care
      Water colour | Watercolor
      Non fiction on line | Nonfiction online
      St. Brannock | Saint Brannock
      Dr Pellow of Mt. Hope | Doctor Pellow of Mount Hope
      Gen. Lee and Hart Bros. | General Lee and Hart Brothers
      Tugboats of World War II | Tugboats of WWII
      The Second World War | The WW2
      U.S. Army | United States Army
      The Koran | The Qurʼān
      Czars of Peking | Tsar of Beijing
      δ-opioid | Delta opioid
      TNFα | TNF-alpha
      NF-κB | NF-kappaB
      Platform 7½ | Platform seven and a half
      4×4 driving | 4x4 driving
      8 x 10 prints | 8x10 prints
      Quintet in B♭ major | Quintet in Bb major
      Trio in E flat major | Trio in Eb major
      Trio in E♭ | Trio in E-flat
      Mazurkas, op. 7, no. 3 | Mazurkas opus 7 number 3
      Sonata K. 331 | Sonata KV 331
      滿洲の綜合 | 満州の総合
      """)
  void meetBothWays(String one, String other) {
    assertThat(matches(title(one), other)).as("%s finds %s", other, one).isTrue();
    assertThat(matches(title(other), one)).as("%s finds %s", one, other).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      a German compound | Kleines Pflanzenlexikon@de | pflanzen lexikon; pflanzen-lexikon
      its parts | Pflanzen Lexikon für Kinder@de | pflanzenlexikon
      a compound that no list has | Quillwort@en | quill wort
      a German key | Sinfonie Es-Dur@de | sinfonie e flat dur
      early vv, i and u | The hovsevvife and her maiesties subiects@en | housewife majesties subjects
      """)
  void finds(String fact, String title, String queries) {
    assertThat(queries.split(";", -1)).as(fact).allMatch(query -> matches(title(title), query));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      two meanings of one abbreviation | Ives Street@en | saint ives
      a word is not an abbreviation | No country for us@en | number country; united states
      an abbreviation without its period | Gen und Umwelt@de | general
      a Greek article is not a letter | Η ιστορία@el | eta
      a little word joins nothing | Therapist@en | the rapist
      a flat needs its key | Ab initio@la | a flat
      another war | World War I@en | wwii; ww2
      """)
  void doesNotFind(String fact, String title, String queries) {
    assertThat(queries.split(";", -1)).as(fact).noneMatch(query -> matches(title(title), query));
  }

  @Test
  void aLibraryAddsAFileOfItsOwn() {
    Analysis own =
        new Analysis(Rules.of(Map.of("analyzers/synonyms/ours.txt", "Tern Navigation Trust, TNT")));
    Wording title = own.ofTitle("TNT and St. Ives", "en", List.of());
    assertThat(matches(title, own.ofQuery("tern navigation trust saint ives"))).isTrue();
  }
}
