package org.titledex.input.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.titledex.input.ReadResult.titled;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.titledex.input.ReadResult;
import org.titledex.model.Input;

/** However a file was saved, it gives the same statements or says why not. */
class SavedFormsTest {
  private static final List<String> SAMPLE =
      List.of(
          "ex:books/1#Work type http://id.loc.gov/ontologies/bibframe/Work",
          "ex:books/1#Work title _:1",
          "_:1 type http://id.loc.gov/ontologies/bibframe/Title",
          "_:1 mainTitle \"Les Misérables\"@fr",
          "_:1 subtitle \"l’édition « complète »\"@fr-ca",
          "ex:books/1#Work summary \"Two lines,\nwith \"quotes\" & <brackets>\"",
          "ex:books/1#Work hasSeries ex:series/pléiade",
          "ex:series/pléiade label \"Bibliothèque de la Pléiade\"");

  @ParameterizedTest
  @ValueSource(strings = {"sample.ttl", "sample.rdf", "sample.jsonld", "sample.nt"})
  void everyOrdinaryWayOfSavingGivesTheSameStatements(String sample) throws IOException {
    byte[] clean = ReadResult.sample(sample);
    String text = new String(clean, UTF_8);
    Map<String, byte[]> forms = new LinkedHashMap<>();
    for (String name :
        List.of(
            sample,
            "no-extension",
            "wrong.ttl",
            "wrong.rdf",
            "wrong.nt",
            "wrong.jsonld",
            "wrong.gz")) {
      forms.put(name, clean);
    }
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      forms.put(charset, text.getBytes(Charset.forName(charset)));
      forms.put(charset + " with a mark", ("\uFEFF" + text).getBytes(Charset.forName(charset)));
    }
    forms.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
    forms.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
    forms.put("blank first line, no last", ("\n " + text.strip()).getBytes(UTF_8));
    forms.put("gzip", ReadResult.gzip(clean));
    forms.put("gzip twice", ReadResult.gzip(ReadResult.gzip(clean)));
    forms.put("bzip2", ReadResult.bzip2(clean));
    forms.put("zip", ReadResult.zip(Map.of("export/" + sample, clean)));
    forms.put("tar.gz", ReadResult.gzip(tar(sample, clean)));
    forms.forEach(
        (name, bytes) -> {
          ReadResult reading = ReadResult.of(name, bytes);
          assertThat(reading.statements()).as(name).containsExactlyInAnyOrderElementsOf(SAMPLE);
          assertThat(reading.warnings()).as(name).isEmpty();
        });

    ReadResult legacy = ReadResult.of(sample, text.getBytes(Encodings.WESTERN));
    assertThat(legacy.statements()).containsExactlyInAnyOrderElementsOf(SAMPLE);
    assertThat(legacy.warnings()).singleElement().asString().contains("guessed", "windows-1252");
  }

  @Test
  void statementsFollowTheDocument() throws IOException {
    assertThat(ReadResult.of("in", ReadResult.sample("sample.jsonld")).statements())
        .isEqualTo(SAMPLE);
    assertThat(ReadResult.of("in", ReadResult.sample("sample.nt")).statements()).isEqualTo(SAMPLE);
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-2, Zbrodnia i kara: powieść",
    "KOI8-R, Война и мир",
    "Shift_JIS, 源氏物語",
    "ISO-8859-1, Café"
  })
  void aDeclaredEncodingIsUsed(String charset, String title) {
    ReadResult reading =
        ReadResult.of("in", xml(charset, title).getBytes(Charset.forName(charset)));
    assertThat(reading.statements()).containsExactly("ex:a title \"" + title + '"');
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aMediaTypeMayDeclareTheEncoding() {
    InputStream body =
        new ByteArrayInputStream(titled("a", "Łódź").getBytes(Charset.forName("ISO-8859-2")));
    Input input = Input.of("body", body, "text/turtle; charset=ISO-8859-2", 1000);
    assertThat(new ReadResult(Map.of(), List.of(input)).statements())
        .containsExactly("ex:a title \"Łódź\"");
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, UTF-8", "UTF-8, ISO-8859-1"})
  void aWrongDeclarationIsAWarning(String declared, String actual) {
    ReadResult reading =
        ReadResult.of("in", xml(declared, "Café").getBytes(Charset.forName(actual)));
    assertThat(reading.statements()).containsExactly("ex:a title \"Café\"");
    assertThat(reading.warnings()).hasSize(1);
  }

  @Test
  void anUnknownEncodingIsRefused() {
    assertThat(ReadResult.of(xml("ISO-5426", "A")).error())
        .contains("line 1", "\"ISO-5426\"", "UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Преступление и наказание: роман в шести частях с эпилогом",
    "Shift_JIS, 吾輩は猫である。名前はまだ無い。どこで生れたかとんと見当がつかぬ",
    "windows-1252, Größenwahn"
  })
  void anUndeclaredEncodingIsGuessedAloudEvenLateInAFile(String charset, String title) {
    String text = titled("a", "Plain").repeat(3000) + titled("b", title);
    ReadResult reading = ReadResult.of("in", text.getBytes(Charset.forName(charset)));
    assertThat(reading.statements()).hasSize(3001).endsWith("ex:b title \"" + title + '"');
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains(charset, title.substring(0, 8));
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, A history of the novel and of its readers in the west: 红楼梦",
    "GBK, The first of the stories that they told: 一个人的故事",
    "GBK, Les Misérables et la fête",
    "GBK, The reader’s guide — with notes",
    "GBK, Thinking in Java编程思想",
    "Big5, The romance of the three kingdoms: 三國演義",
    "Big5, A history of the literature of China: 中國文學史",
    "Shift_JIS, The tale of the shining prince: 源氏物語",
    "Shift_JIS, The wood and the other stories: ノルウェイの森",
    "windows-31j, The tale of the shining prince: 源氏物語①",
    "EUC-JP, The cat and the other stories: 吾輩は猫である",
    "EUC-KR, The history of the land and its people: 한국의 역사",
    "windows-1252, It’s the reader’s “Guide” to l’été",
    "windows-1252, INFORMAÇÃO e educação",
    "windows-1255, סיפור על אהבה וחושך",
    "windows-1252, Ås at 20 °C",
    "windows-1252, ¿Él? «À la carte»"
  })
  void aFewCharactersAmongLatinOnesShowTheEncoding(String charset, String title) {
    String text = titled("a", "Plain") + titled("b", title);
    ReadResult reading = ReadResult.of("in", text.getBytes(Charset.forName(charset)));
    assertThat(reading.statements()).endsWith("ex:b title \"" + title + '"');
    assertThat(reading.warnings()).singleElement().asString().startsWith("encoding guessed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " "})
  void theBytesThatAGuessRestsOnMayEndInMidCharacter(String shift) {
    String title = "中国文学史".repeat(DocumentFormat.HEAD / 8);
    String text = titled("a", "红") + shift + titled("b", title);
    assertThat(ReadResult.of("in", text.getBytes(Charset.forName("GBK"))).statements())
        .endsWith("ex:b title \"" + title + '"');
  }

  @Test
  void strayBytesMayOutnumberTheUtf8BeforeThem() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write(titled("a", "Café").getBytes(UTF_8));
    mixed.write(titled("b", "Größe l’été").getBytes(Encodings.WESTERN));
    assertThat(ReadResult.of("in", mixed.toByteArray()).statements())
        .containsExactly("ex:a title \"Café\"", "ex:b title \"Größe l’été\"");
  }

  @Test
  void iso2022JpIsKnownByItsEscapes() {
    // The bytes of あ and ぼ hold a quotation mark and a backslash.
    byte[] bytes = titled("a", "あけぼの 2").getBytes(Charset.forName("ISO-2022-JP"));
    ReadResult reading = ReadResult.of("in", bytes);
    assertThat(reading.statements()).containsExactly("ex:a title \"あけぼの 2\"");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aStrayByteDoesNotSpoilTheUtf8RoundIt() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.write(titled("a", "Żółć 𠮷").repeat(3000).getBytes(UTF_8));
    mixed.write(titled("b", "Café").getBytes(Encodings.WESTERN));
    mixed.write(titled("c", "Ærø").getBytes(UTF_8));
    ReadResult reading = ReadResult.of("in", mixed.toByteArray());
    assertThat(reading.statements().stream().distinct())
        .containsExactly("ex:a title \"Żółć 𠮷\"", "ex:b title \"Café\"", "ex:c title \"Ærø\"");
    assertThat(reading.warnings()).singleElement().asString().contains("stray byte", "Café");
  }

  private static String xml(String charset, String title) {
    return "<?xml version='1.0' encoding='"
        + charset
        + "'?>"
        + ReadResult.XML_START
        + "<rdf:Description rdf:about='http://example.org/a' ex:title='"
        + title
        + "'/></rdf:RDF>";
  }

  private static byte[] tar(String name, byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(packed)) {
      TarArchiveEntry entry = new TarArchiveEntry("./" + name);
      entry.setSize(content.length);
      out.putArchiveEntry(entry);
      out.write(content);
      out.closeArchiveEntry();
    }
    return packed.toByteArray();
  }
}
