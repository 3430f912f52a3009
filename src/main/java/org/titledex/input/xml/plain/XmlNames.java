package org.titledex.input.xml.plain;

import static org.titledex.input.xml.plain.NotPlainException.unless;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.titledex.bytes.ByteArrays;
import org.titledex.input.parsing.DocumentLimits;
import org.titledex.input.xml.plain.XmlName.BoundPrefix;

/** The names that a text uses, found by their bytes, and the namespaces in force. */
final class XmlNames {
  private static final int SLOTS = 1 << 12;
  private static final int MOST_NAMES = SLOTS / 2;
  private static final int MOST_PROBES = 32;
  private static final int LONGEST_NAME = 200;
  private static final boolean[] IN_NAME = new boolean[256];

  static {
    for (char c = 0; c < 0x80; c++) {
      IN_NAME[c] = Character.isLetterOrDigit(c) || "_:.-".indexOf(c) >= 0;
    }
  }

  /** What a prefix stood for outside the element at some depth. */
  private record Hidden(int depth, BoundPrefix prefix, String namespace) {}

  private final @Nullable XmlName[] slots = new XmlName[SLOTS];
  private final Map<String, BoundPrefix> prefixes = new HashMap<>();
  private final Deque<Hidden> hidden = new ArrayDeque<>();
  private int count;

  XmlNames() {
    prefix("xml").namespace = XMLConstants.XML_NS_URI;
  }

  /** The name that starts here. */
  XmlName at(byte[] in, int start) {
    int hash = 0;
    int end = start;
    for (; IN_NAME[in[end] & 0xFF]; end++) {
      hash = 31 * hash + in[end];
    }
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      int slot = (hash + probe) & (SLOTS - 1);
      XmlName name = slots[slot];
      if (name == null) {
        return add(slot, in, start, end);
      } else if (name.written.length == end - start
          && ByteArrays.same(name.written, 0, in, start, end - start)) {
        return name;
      }
    }
    throw new NotPlainException();
  }

  BoundPrefix prefix(String written) {
    return prefixes.computeIfAbsent(written, unused -> new BoundPrefix());
  }

  /** Takes a declaration on the element at this depth. */
  void declare(XmlName attribute, String namespace, int depth) {
    unless(
        !namespace.isEmpty()
            && namespace.length() < DocumentLimits.IRI - LONGEST_NAME
            && !namespace.equals(XMLConstants.XML_NS_URI)
            && !namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI));
    if (!namespace.equals(attribute.prefix.namespace)) {
      hidden.push(new Hidden(depth, attribute.prefix, attribute.prefix.namespace));
      attribute.prefix.namespace = namespace;
    }
  }

  /** Undoes the declarations of the element at this depth. */
  void leave(int depth) {
    while (!hidden.isEmpty() && hidden.getFirst().depth() == depth) {
      Hidden outer = hidden.pop();
      outer.prefix().namespace = outer.namespace();
    }
  }

  private XmlName add(int slot, byte[] in, int start, int end) {
    unless(++count <= MOST_NAMES && end - start <= LONGEST_NAME);
    XmlName name = new XmlName(Arrays.copyOfRange(in, start, end), this);
    slots[slot] = name;
    return name;
  }
}
