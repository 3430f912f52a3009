package org.titledex.text.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.titledex.text.forms.Matching.ANALYSIS;
import static org.titledex.text.forms.Matching.matches;
import static org.titledex.text.forms.Matching.title;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.titledex.model.TitledexException;
import org.titledex.rules.Rules;
import org.titledex.text.words.Wording;
import org.titledex.text.words.Wording.Form;
import org.titledex.text.words.Wording.FormKind;
import org.titledex.text.words.Wording.Word;

/** Each row is a fact of language, a title with its tag after "@", and queries parted by ";". */
class AnalysisTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      French elision | L'île d’Orléans@fr | l'ile d'orleans; l ile d orleans; lile dorleans; ile orleans; lʼîle
      an elided article that the title lacks | Les enfants du port@fr | l'enfant du port
      Italian elision | Storia dell'arte, cent'anni dopo@it | storia arte; dellarte; cent anni; centanni
      an elision keyed without its apostrophe | Lile mysterieuse@fr | l'île mystérieuse
      possessives | The miller's children's songs@en | millers childrens songs; miller children; miller’s
      a possessive that the title lacks | Miller songs@en | miller's songs
      several apostrophes | The fo'c's'le@en | focsle; fo csle; foc sle
      Irish names | O'Connell's Dublin@en | oconnells; o connell; o'connell
      Turkish case endings | Ankara'da kış@tr | ankara kis; ankarada; KIŞ
      the Catalan middle dot | Col·lecció@ca | colleccio; col·lecció; coŀlecció
      ayn and alif | Masāʼil al-ʻulūm wa-al-shiʻr@ar-Latn | masail ulum shir; masa'il al-'ulum; alulum; wa al shir; shi‘r
      a romanized article that the title lacks | Tārīkh Baghdād@ar-Latn | al-tarikh baghdad
      hyphens | Self-help for co-operatives@en | selfhelp cooperatives; self help; co–operatives
      a hyphen that the title lacks | Email etiquette@en | e-mail etiquette
      initialisms | N.A.T.O. and the U.S. A history@en | nato us; n a t o; N. A. T. O.
      initials parted by stars | W*R*E*N*S@en | wrens; W*R*E*N*S
      stops that the title lacks | NATO and the PhD@en | N.A.T.O.; n a t o; Ph.D.
      letters with digits | COVID19 and the B-52@en | covid 19; covid-19; b52; b 52
      an ampersand within a name | AT&T and R&D@en | at&t; att; at and t; r & d
      an ampersand in Swedish | Bröd & salt@sv | bröd och salt; brod salt; bröd and salt
      an ampersand in Russian | Кошки & собаки@ru | кошки и собаки
      an ampersand with no language | Pain & vin | pain et vin
      an ampersand that the title spells out | Pan y vino@es | pan & vino
      plus signs | Modern C++17@en | c++; c plus plus; cpp; c++ 17; Ｃ＋＋
      sharps and flats | Sonata in F♯, rondo in B flat@en | f# b♭; f sharp; fsharp; b-flat
      per cent | The 7% solution@en | seven percent solution; 7 solution
      only symbols | *** | ***
      letters with strokes | Đà Nẵng, Łomża, Ærø, Þingvellir, œuvre | da nang lomza aero thingvellir oeuvre
      decomposed accents | Cafe\u0301 Mu\u0308ller@de | café müller; cafe mueller
      a soft hyphen | Wasser\u00adkraft@de | wasserkraft
      umlauts spelt out | Über Köln nach Århus@de | ueber koeln aarhus; uber koln arhus
      umlauts that the title spells out | Muenchen@de | münchen; munchen
      British spelling | Colour in the mediaeval theatre@en | color medieval theater
      American spelling | Labor organization@en | labour organisation
      early printing | A discovrse vpon loue, by Iohn@en | discourse upon love john
      Latin u and v | De uniuerso@la | de universo
      English number words | One hundred and twenty-two days@en | 122 days; cxxii
      an ordinal before a cardinal | The first thousand words@en | 1st 1000 words; 1,000
      years | Nineteen seventy-four@en | 1974
      digits in groups | 40.000 Meilen@de | 40000; 40 000; 40,000; vierzigtausend
      German number words | Zweiundvierzig Tage im neunzehnten Jahrhundert@de | 42 tage im 19. jahrhundert
      a German compound | Tausendundeine Nacht@de | 1001 nacht
      French number words | Quatre-vingt-dix-sept et les mille et une nuits@fr | 97; 1001 nuits
      French centuries | Paris au XVIIIe siècle@fr | 18e siecle; dix-huitième siècle; xviii; 18ème
      Spanish number words | 135 poemas del siglo XX@es | ciento treinta y cinco poemas; siglo veinte; siglo 20
      Italian number words | Ventimila leghe, trentatré canti@it | 20000 leghe; 33 canti
      Dutch number words | 88 dagen@nl | achtentachtig dagen
      a short Danish number | 4 årstider@da | fire årstider
      a short Italian number | I tre moschettieri@it | i 3 moschettieri
      Russian number words | Семнадцать писем 20-го века@ru | 17 писем; двадцатого века
      Polish ordinals | Poezja XX wieku@pl | poezja dwudziestego wieku
      Latin ordinals | Liber tertius@la | liber iii; liber 3
      roman numerals | Charles V and World War I@en | charles 5; charles fifth; world war one; war 1
      roman numerals in a query | Louis 14, 1643@fr | louis xiv; mdcxliii; ⅩⅣ
      Arabic and Devanagari digits | ١٩٤٨ २०२० | 1948 2020; ۱۹۴۸
      fractions | Platform 7½ and 1/4 more@en | platform 7 1/2; 7 1⁄2; ¼ more
      Arabic ordinals | القرن الخامس عشر@ar | القرن 15
      large Chinese numerals | 三千万人と二百〇五日@ja | 30000000; 205
      Chinese numerals | 二十一世紀的一九八四@zh | 21世纪; 1984
      Arabic letter forms | أسئلة على إمرأة | اسيله علي امراه; أَسْئِلَة; اسئـــلة
      Arabic prefixes | بالقاهرة وللتاريخ والأدب@ar | قاهرة تاريخ ادب; القاهرة; و الادب
      an Arabic article that the title lacks | تاريخ مدينة@ar | التاريخ المدينة
      Arabic names | عبد الرحمن وعبدالله@ar | عبدالرحمن; عبد الله
      Persian letter forms | کتاب‌های فارسی@fa | كتابهاي فارسي; کتاب های; کتاب
      Urdu letter forms | اردو کی کہانیاں@ur | كهانيان; کہانی
      Hebrew points and prefixes | וּבַמִּדְבָּר לירושלים והארץ@he | מדבר ירושלים ארץ; הארץ; במדבר
      Hebrew full spelling | חֹדֶשׁ סִפּוּר@he | חודש סיפור; חדש ספור
      Korean particles | 조선 미술@ko | 조선의 미술
      a hard sign typed as a quotation mark | Sʺezd@ru-Latn | s"ezd; съезд
      an article with a number | 100 letters of George III@en | a hundred letters; george the third
      pinyin apart with no language | Xi you ji | xiyouji
      Hebrew abbreviations | תולדות צה״ל@he | צה"ל; צהל
      Yiddish ligatures | װײַב@yi | ווייב
      the Hindi nukta and candrabindu | ज़िंदगी चाँद@hi | जिंदगी चांद
      a Tamil two-part vowel | பொன்@ta | ப\u0bc6\u0bbeன்
      Thai words | ประวัติศาสตร์ของประเทศไทย@th | ประวัติศาสตร์; ประเทศไทย; ไทย
      traditional and simplified | 臺灣經濟與社會@zh | 台湾经济与社会; 經濟; 台灣 社會
      Japanese character forms | 経済学と芸術の歴史@ja | 經濟學; 藝術; 经济学; 历史
      kana and width | ガイドブック　ＡＢＣ@ja | がいどぶっく; ｶﾞｲﾄﾞﾌﾞｯｸ; abc; カ\u3099イド
      the length mark | コンピューター@ja | コンピュータ
      Korean spacing and jamo | 조선 시대 미술@ko | 조선시대미술; 시대 미술; \u1106\u1175\u1109\u116e\u11af
      pinyin | 中華人民共和國經濟史@zh | zhonghua renmin gongheguo; zhong hua ren min; zhonghuarenmingongheguo; zhonghua shi; jīngjì
      pinyin of polyphones | 長江銀行音樂傳@zh | changjiang yinhang yinyue zhuan
      pinyin of one character | 家@zh | jia
      pinyin with an apostrophe | 西安旅遊 | xi'an luyou; xian lüyou
      pinyin apart in the title | Hong lou meng yan jiu@zh-Latn | hongloumeng yanjiu
      pinyin joined in the title | Hongloumeng yanjiu@zh-Latn | hong lou meng yan jiu
      Russian | Юность Достоевского: щедрый объём@ru | iunost dostoevskogo shchedryi obem; i͡unostʹ; yunost dostoyevskogo; shchedry; junost'
      Russian behind its romanization | T︠S︡arʹ i i︠u︡nyĭ poėt@ru-Latn | царь и юный поэт; tsar i yunyy poet
      old Russian spelling | Міръ и вѣра@ru | мир и вера; mir i viera
      Ukrainian | Гори Київщини@uk | hory kyivshchyny
      Ukrainian by its letters | Гори і ріки | hory i riky
      Ukrainian behind its romanization | Hory Ukraïny@uk-Latn | гори україни
      Belarusian | Гісторыя ўсходу@be | historyia uskhodu
      Bulgarian | Българска къща@bg | bŭlgarska kŭshta; balgarska kashta
      Serbian | Чаршија и ђаци@sr | čaršija i đaci; carsija i djaci
      Greek | Ιστορία της Ευρώπης και της βιβλιοθήκης@el | historia tēs Eurōpēs; istoria tis evropis; vivliothēkēs; bibliothekes
      polytonic Greek | Ὁ ἄγγελος τοῦ Ὁμήρου@grc | ο αγγελος; ho angelos tou Homērou
      Greek behind its romanization | Hellēnikē poiēsē@el-Latn | ελληνική ποίηση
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
      C is not C++ or C# | Learning C@en | c++; c#
      C# is not C++ | Learning C#@en | c++
      part of a word in a query is not the whole | Ma vie@fr | ma'arif
      a range of years is not one number | 1914-18@en | 191418
      an English word is not a foreign number | 4 of the 11 and 2@en | fire; once; to; elf
      a fraction is not more digits | Platform 7½@en | 712
      an article is not a number | Une femme@fr | 1 femme; one femme
      a pronoun is not a number | I remember@en | 1 remember
      a word is not a roman numeral | Vie di mix@it | 6; 501; 1009
      part of a number is not the number | Sixty-four squares@en | 60; 4
      stems meet only in one language | Chevaux@en | cheval
      a romanized title is not stemmed as English | Kutub al-nās@ar-Latn | kutubs
      Indic vowels tell words apart | किला@hi | कुल; काल
      voicing tells kana apart | ガス@ja | カス
      one syllable is not pinyin | 太陽與龍的歷史@zh | long; yang; long march
      Japanese is not read as pinyin | 東京の歴史@ja | dongjing
      a Hebrew root letter is not a prefix in a query | דבר@he | מדבר
      """)
  void doesNotFind(String fact, String title, String queries) {
    assertThat(queries.split(";", -1)).as(fact).noneMatch(query -> matches(title(title), query));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en | libraries churches gardening women wolves | library church garden woman wolf
      de | Bücher Kindern Städte Frauen Märchens | buch kind stadt frau marchen
      fr | journaux châteaux rois françaises jeux études animaux | journal chateau roi francais jeu etude animal
      es | casas canciones luces niños ciudades países reyes | casa cancion luz nino ciudad pais rey
      it | libri amiche laghi storie città antichi | libro amica lago storia citta antico
      pt | canções animais livros homens cidades flores | cancao animal livro homem cidade flor
      nl | boeken huizen brieven bomen | boek huis brief boom
      sv | flickorna hästar städer | flicka hast stad
      da | bøgerne husene piger | bøger hus pige
      nb | guttene husene bilder | gutt hus bilde
      fi | taloissa kirjat | talo kirja
      hu | házak könyvek városban | haz konyv varos
      ro | copiilor orașele poveștile | copii oras povesti
      ca | cases llibres | casa llibre
      gl | cancións libros | cancion libro
      eu | etxeak mendiaren | etxea mendia
      ga | bhfear | fear
      cs | hradů městech knihy | hrad mesto kniha
      sk | hradov mestách | hrad mesto
      pl | domów książki polskiego | dom ksiazka polski
      sl | gradov knjige | grad knjiga
      hr | gradovi knjige | grad knjiga
      lt | miestai knygos | miestas knyga
      lv | grāmatas pilsētas | gramata pilseta
      et | raamatud linnades | raamatu linnad
      tr | kitaplar okullarda şehirler | kitap okul sehir
      id | makanan membaca | makan baca
      la | bellorum poetae | bellum poeta
      ru | книги русской городов ёлки | книга русский город елка
      uk | книжки української містах | книжка український місто
      be | кнігі беларускай | кніга беларуская
      bg | градовете книгите | град книга
      mk | градови книгите | град книга
      sr | градови књиге | град књига
      el | ανθρώπων βιβλία | άνθρωπος βιβλίο
      hy | գրքերը | գրքեր
      ar | المعلمون مكتبات | معلم مكتبة
      fa | کتابها شهرهای | کتاب شهر
      ur | کتابوں لڑکے | کتاب لڑکا
      ckb | پیاوەکان | پیاو
      he | הספרים מלחמות | ספר מלחמה
      yi | קינדער | קינד
      hi | लड़कियों किताबें | लड़की किताब
      ne | किताबहरू | किताब
      bn | মেয়েদের | মেয়ে
      ta | மரங்கள் | மரம்
      te | పుస్తకాలు | పుస్తకం
      """)
  void stems(String language, String inflected, String plain) {
    Wording title = ANALYSIS.ofTitle(inflected, language, List.of());
    assertThat(plain.split(" ", -1)).allMatch(query -> matches(title, query));
  }

  @Test
  void takesTheLanguageOfTheTagThenTheRecordThenTheScript() {
    assertThat(stemLanguages("Gärten", "de-AT", "fr")).containsExactly("de");
    assertThat(stemLanguages("Gärten", null, "de", "fr")).containsExactly("de", "fr");
    assertThat(stemLanguages("Gardens", null)).containsExactly("en");
    assertThat(stemLanguages("Сады = Gardens", null, "ru")).containsExactly("ru", "en");
    assertThat(stemLanguages("Сады", null, "en")).containsExactly("ru");
    assertThat(stemLanguages("Sady", "ru-Latn", "en")).isEmpty();
    assertThat(stemLanguages("Ḥadāʼiq Dimashq", null, "ar")).isEmpty();
  }

  @Test
  void aLineOfRulesAddsALanguage() {
    Rules rules = Rules.of(Map.of("analyzers/stemmers.txt", "eo Latn - endings:o,oj,on,ojn"));
    assertThat(new Analysis(rules).ofTitle("Birdojn", "eo", List.of()).forms())
        .containsExactly(new Form("bird\u0001eo", 0, 0, FormKind.STEM));
  }

  @Test
  void namesAreRomanizedButNotStemmed() {
    Wording name = ANALYSIS.ofName("Толстой, Лев; Müller-Lüdenscheidt");
    assertThat(List.of("tolstoi lev", "tolstoy", "mueller"))
        .allMatch(query -> matches(name, query));
    assertThat(name.forms()).noneMatch(form -> form.kind() == FormKind.STEM);
  }

  @Test
  void wordsKeepTheirAccentsAndPlaces() {
    assertThat(ANALYSIS.ofQuery("L’E\u0301te\u0301 & ‘Abd's ʻilm").words())
        .containsExactly(
            new Word("l", "l", 0, 1, false),
            new Word("ete", "été", 2, 7, false),
            new Word("&", "&", 8, 9, true),
            new Word("abds", "abd's", 11, 16, false),
            new Word("ilm", "ilm", 17, 21, false));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      letters.txt | é | é
      particles.txt | prefix x al | word
      symbols.txt | word & and | word
      stemmers.txt | en Latn - snowball:Klingon | word
      stemmers.txt | en Latn - en.NoSuchFilter | word
      spellings.txt | a=b | word
      romanization.txt | table greek Grek * sometimes | λόγος
      numbers.txt | en cardinal one | word
      compounds.txt | third word | word
      kana.txt | ka | word
      korean.txt | eo | word
      synonyms/own.txt | lonely | word
      synonyms/own.txt | opus, op [# | word
      number-words.txt | en cardinal one | word
      """)
  void aFaultyRuleIsNamed(String file, String line, String query) {
    Analysis analysis = new Analysis(Rules.of(Map.of("analyzers/" + file, line)));
    assertThatThrownBy(() -> analysis.ofQuery(query))
        .isInstanceOf(TitledexException.class)
        .hasMessageStartingWith("analyzers/" + file + ", line 1: ");
  }

  private static List<String> stemLanguages(String text, @Nullable String tag, String... record) {
    return ANALYSIS.ofTitle(text, tag, List.of(record)).forms().stream()
        .filter(form -> form.kind() == FormKind.STEM)
        .map(form -> form.term().substring(form.term().indexOf('\u0001') + 1))
        .distinct()
        .toList();
  }
}
