package org.kd2r.linking.graph;

import java.text.Normalizer;

/** What is left of a text once letter case, spacing and punctuation are set aside. */
public final class Spelling {
  private Spelling() {}

  /** Signs and decimal points are not punctuation: -1.5, 1.5 and 15 stay three values. */
  public static String plain(String text) {
    String composed = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    String trimmed = composed.strip();
    boolean number = isNumber(trimmed);
    StringBuilder plain = new StringBuilder(trimmed.length());
    if (!number && trimmed.length() > 1 && trimmed.charAt(0) == '-' && isDigit(trimmed.charAt(1))) {
      plain.append('-');
    }
    for (int at = 0; at < trimmed.length(); ) {
      int character = trimmed.codePointAt(at);
      at += Character.charCount(character);
      if (number || !isSpacingOrPunctuation(character)) {
        plain.appendCodePoint(Character.toLowerCase(Character.toUpperCase(character)));
      }
    }
    return plain.toString();
  }

  /** Whether this is a decimal number, with or without an exponent. */
  public static boolean isNumber(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int end = skipDigits(text, start);
    if (text.startsWith(".", end)) {
      start = end + 1;
      end = skipDigits(text, start);
    }
    if (end > start && (text.startsWith("E", end) || text.startsWith("e", end))) {
      start = end + (text.startsWith("-", end + 1) ? 2 : 1);
      end = skipDigits(text, start);
    }
    return end > start && end == text.length();
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpacingOrPunctuation(int character) {
    switch (Character.getType(character)) {
      case Character.SPACE_SEPARATOR:
      case Character.LINE_SEPARATOR:
      case Character.PARAGRAPH_SEPARATOR:
      case Character.CONTROL:
      case Character.CONNECTOR_PUNCTUATION:
      case Character.DASH_PUNCTUATION:
      case Character.START_PUNCTUATION:
      case Character.END_PUNCTUATION:
      case Character.INITIAL_QUOTE_PUNCTUATION:
      case Character.FINAL_QUOTE_PUNCTUATION:
      case Character.OTHER_PUNCTUATION:
        return true;
      default:
        return false;
    }
  }
}
