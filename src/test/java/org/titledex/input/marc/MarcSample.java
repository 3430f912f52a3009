package org.titledex.input.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A record to write in each form. A field is given as {@code 245 14$aThe weir} or {@code 001 b1}.
 */
public record MarcSample(String leader, List<String> fields) {
  public static MarcSample book(String... fields) {
    return new MarcSample("00000nam a2200000 a 4500", List.of(fields));
  }

  /** ISO 2709, with one byte in each {@code char}. */
  public String binary(Charset charset) {
    StringBuilder directory = new StringBuilder();
    StringBuilder data = new StringBuilder();
    for (String field : fields) {
      String text = field.substring(4).replace('$', '\u001F').replace("\u001B\u001F", "\u001B$");
      String bytes = new String(text.getBytes(charset), ISO_8859_1) + '\u001E';
      directory
          .append(field, 0, 3)
          .append(digits(bytes.length(), 4))
          .append(digits(data.length(), 5));
      data.append(bytes);
    }
    int base = 24 + directory.length() + 1;
    return digits(base + data.length() + 1, 5)
        + leader.substring(5, 12)
        + digits(base, 5)
        + leader.substring(17)
        + directory
        + '\u001E'
        + data
        + '\u001D';
  }

  public String binary() {
    return binary(UTF_8);
  }

  public String marcEdit() {
    return "=LDR  "
        + leader
        + "\n"
        + each(
            field -> "=" + tag(field) + "  " + field.substring(4).replace(' ', '\\') + "\n",
            field ->
                "="
                    + tag(field)
                    + "  "
                    + field.substring(4, 6).replace(' ', '\\')
                    + field.substring(6)
                    + "\n",
            "")
        + "\n";
  }

  public String aleph(int number) {
    String start = digits(number, 9) + " ";
    return start
        + "LDR   L "
        + leader.replace(' ', '^')
        + "\n"
        + each(
            field -> start + tag(field) + "   L " + field.substring(4).replace(' ', '^') + "\n",
            field ->
                start
                    + tag(field)
                    + field.substring(4, 6)
                    + " L "
                    + field.substring(6).replace("$", "$$")
                    + "\n",
            "");
  }

  public String xml() {
    return "<record xmlns='http://www.loc.gov/MARC21/slim'><leader>"
        + leader
        + "</leader>"
        + each(
            field ->
                "<controlfield tag='" + tag(field) + "'>" + field.substring(4) + "</controlfield>",
            field ->
                "<datafield tag='%s' ind1='%s' ind2='%s'>%s</datafield>"
                    .formatted(
                        tag(field),
                        field.charAt(4),
                        field.charAt(5),
                        field
                            .substring(6)
                            .replaceAll("\\$(.)([^$]*)", "<subfield code='$1'>$2</subfield>")),
            "\n")
        + "</record>\n";
  }

  public String json() {
    return "{\"leader\":\""
        + leader
        + "\",\"fields\":["
        + each(
            field -> "{\"" + tag(field) + "\":\"" + field.substring(4) + "\"}",
            field ->
                "{\"%s\":{\"ind1\":\"%s\",\"ind2\":\"%s\",\"subfields\":[%s]}}"
                    .formatted(
                        tag(field),
                        field.charAt(4),
                        field.charAt(5),
                        field
                            .substring(6)
                            .replaceAll("\\$(.)([^$]*)", ",{\"$1\":\"$2\"}")
                            .substring(1)),
            ",")
        + "]}";
  }

  /** The bytes of records that {@link #binary} gave. */
  public static byte[] bytes(String... records) {
    return Stream.of(records).collect(joining()).getBytes(ISO_8859_1);
  }

  private String each(
      Function<String, String> control, Function<String, String> data, String between) {
    return fields.stream()
        .map(field -> (field.startsWith("00") ? control : data).apply(field))
        .collect(joining(between));
  }

  private static String tag(String field) {
    return field.substring(0, 3);
  }

  private static String digits(int number, int count) {
    return String.format(Locale.ROOT, "%0" + count + "d", number);
  }
}
