package org.titledex.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import org.titledex.model.BadRequestException;

/** Percent-encoding. */
public final class Urls {
  private Urls() {}

  /** Text made safe for a path segment or a query value. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  /**
   * Decodes part of a query string, whose characters stand for bytes. Unlike the JDK's decoder it
   * refuses what is not UTF-8, which would else be searched for as something it is not.
   */
  public static String decode(String parameter, String raw) {
    byte[] bytes = new byte[raw.length()];
    int length = 0;
    boolean ascii = true;
    for (int at = 0; at < raw.length(); at++) {
      int next = raw.charAt(at);
      if (next == '+') {
        next = ' ';
      } else if (next == '%') {
        if (at + 2 >= raw.length()
            || !HexFormat.isHexDigit(raw.charAt(at + 1))
            || !HexFormat.isHexDigit(raw.charAt(at + 2))) {
          throw new BadRequestException(
              parameter, "has a malformed percent-escape; write a percent sign as %25");
        }
        next = HexFormat.fromHexDigits(raw, at + 1, at + 3);
        at += 2;
      }
      ascii &= next < 0x80;
      bytes[length++] = (byte) next;
    }
    try {
      return ascii
          ? new String(bytes, 0, length, UTF_8)
          : UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
    } catch (CharacterCodingException e) {
      throw new BadRequestException(parameter, "is not percent-encoded UTF-8");
    }
  }
}
