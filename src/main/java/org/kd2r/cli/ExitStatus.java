package org.kd2r.cli;

/** What scripts can rely on. */
public final class ExitStatus {
  public static final int DONE = 0;

  /** {@code check} refuted a key, or {@code link} met a conflict. */
  public static final int REFUTED = 1;

  public static final int BAD_INPUT = 2;

  /** Stopped at a limit, with partial results. */
  public static final int PARTIAL = 3;

  /** A fault of ours; EX_SOFTWARE in sysexits.h. */
  public static final int INTERNAL_ERROR = 70;

  private ExitStatus() {}
}
