package org.kd2r.linking.suggest;

import org.kd2r.linking.proof.Verdict;

/** What is settled about a pair of individuals before any suggestion. */
@FunctionalInterface
public interface Known {
  Verdict verdict(int first, int second);
}
