package org.kd2r.discovery;

/** Hears of each class, on the thread that runs discovery. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** A class is next, with {@code done} of {@code total} finished. */
  default void starting(String classIri, int done, int total) {}

  default void finished(ClassResult result) {}
}
