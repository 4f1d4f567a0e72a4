package org.kd2r.protege.ui;

import java.util.Locale;

/** Numbers as the views write them. */
public final class Words {
  private Words() {}

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 class" or "2 classes". */
  public static String count(long count, String one, String many) {
    return number(count) + " " + (count == 1 ? one : many);
  }

  /** A share from 0 to 1. Only all is 100%, and only nothing is 0%. */
  public static String percent(double share) {
    long rounded = Math.round(share * 100);
    if (rounded == 0 && share > 0) {
      return "<1%";
    }
    return (rounded == 100 && share < 1 ? 99 : rounded) + "%";
  }
}
