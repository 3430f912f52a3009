package org.titledex.input.marc;

import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.titledex.input.marc.fields.FieldBuilder;
import org.titledex.input.marc.fields.MarcField;
import org.titledex.input.marc.fields.MarcRecord;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.input.xml.SafeXml;

/** Reads MARCXML and MarcXchange. A record is any element that has fields, in any namespace. */
public final class MarcXml {
  private MarcXml() {}

  public static boolean isNamespace(String namespace) {
    return namespace.endsWith("loc.gov/MARC21/slim") || namespace.contains("/marcxchange-v");
  }

  /** Whether the element that is starting is a leader or a field. */
  public static boolean atField(XMLStreamReader xml) {
    return switch (xml.getLocalName()) {
      case "controlfield", "datafield" -> true;
      case "leader" -> xml.getNamespaceURI().isEmpty() || isNamespace(xml.getNamespaceURI());
      default -> false;
    };
  }

  /**
   * Reads from the start of a record's first field to the end of the record.
   *
   * @param item its identifier in an OAI-PMH reply
   */
  public static void readRecord(SafeXml source, @Nullable String item, MarcBatches batches) {
    long line = source.line();
    int depth = source.depth() - 1;
    MarcRecord record = new MarcRecord();
    try {
      readFields(source, record);
    } catch (UnreadableException e) {
      if (!source.skipBrokenRecord(depth)) {
        throw new UnreadableException(
            MarcBatches.named(batches.count() + 1, record.text("001")) + ": " + e.getMessage(),
            e.line());
      }
      record.lose(
          "at line "
              + e.line()
              + ", "
              + e.getMessage()
              + "; reading goes on at line "
              + source.line());
    }
    batches.add(line, item, record.size(), () -> record);
  }

  private static void readFields(SafeXml source, MarcRecord record) {
    XMLStreamReader xml = source.reader();
    do {
      String tag = String.valueOf(xml.getAttributeValue(null, "tag")).strip();
      switch (xml.getLocalName()) {
        case "leader" -> record.add(MarcField.control(MarcField.LEADER, leader(source.text())));
        case "controlfield" -> record.add(MarcField.control(tag, source.text()));
        case "datafield" -> record.add(dataField(source, tag));
        case "record" -> throw new UnreadableException("another record starts before it has ended");
        default -> source.skip();
      }
    } while (source.nextChild());
  }

  /** A leader may have been indented, or have lost the blanks that stood for its length. */
  private static String leader(String text) {
    String leader = text.strip();
    return leader.isEmpty() || Character.isLetter(leader.charAt(0)) ? "00000" + leader : leader;
  }

  private static MarcField dataField(SafeXml source, String tag) {
    XMLStreamReader xml = source.reader();
    FieldBuilder field =
        new FieldBuilder(
            tag, xml.getAttributeValue(null, "ind1"), xml.getAttributeValue(null, "ind2"));
    for (long size = 0; source.nextChild(); ) {
      String code = xml.getAttributeValue(null, "code");
      String text = source.text();
      size += text.length() + 2;
      if (size > DocumentLimits.TOKEN) {
        throw DocumentLimits.tokenTooLong();
      }
      field.add(code, text);
    }
    return field.build();
  }
}
