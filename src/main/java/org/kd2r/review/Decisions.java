package org.kd2r.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** The keys and links that an engineer rejected, and their comments on keys. Not thread-safe. */
public final class Decisions {
  private final SortedSet<ClassKey> rejectedKeys = new TreeSet<>();
  private final SortedMap<ClassKey, String> comments = new TreeMap<>();
  private final SortedSet<List<String>> rejectedLinks =
      new TreeSet<>(
          Comparator.comparing((List<String> pair) -> pair.get(0))
              .thenComparing(pair -> pair.get(1)));

  public boolean isRejected(ClassKey key) {
    return rejectedKeys.contains(key);
  }

  public void setRejected(ClassKey key, boolean rejected) {
    if (rejected) {
      rejectedKeys.add(key);
    } else {
      rejectedKeys.remove(key);
    }
  }

  /** Empty when there is none. */
  public String comment(ClassKey key) {
    return comments.getOrDefault(key, "");
  }

  /** A blank comment removes the old one. */
  public void setComment(ClassKey key, String comment) {
    if (comment.isBlank()) {
      comments.remove(key);
    } else {
      comments.put(key, comment);
    }
  }

  /** Whether any key is rejected or has a comment. */
  public boolean hasKeys() {
    return !rejectedKeys.isEmpty() || !comments.isEmpty();
  }

  /** The keys that are rejected or have a comment. */
  public SortedSet<ClassKey> keys() {
    SortedSet<ClassKey> keys = new TreeSet<>(rejectedKeys);
    keys.addAll(comments.keySet());
    return keys;
  }

  /** Whether the link between two IRIs, in either order, is rejected. */
  public boolean isLinkRejected(String first, String second) {
    return rejectedLinks.contains(pair(first, second));
  }

  public void setLinkRejected(String first, String second, boolean rejected) {
    if (rejected) {
      rejectedLinks.add(pair(first, second));
    } else {
      rejectedLinks.remove(pair(first, second));
    }
  }

  /** Pairs of IRIs, the lesser first. */
  public SortedSet<List<String>> rejectedLinks() {
    return Collections.unmodifiableSortedSet(rejectedLinks);
  }

  private static List<String> pair(String first, String second) {
    return first.compareTo(second) <= 0 ? List.of(first, second) : List.of(second, first);
  }
}
