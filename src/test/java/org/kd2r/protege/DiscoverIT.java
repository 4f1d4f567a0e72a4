package org.kd2r.protege;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kd2r.protege.harness.InProtege;
import org.kd2r.protege.harness.Protege;

@InProtege
class DiscoverIT {
  @Test
  void theKeysTabOpens(Protege protege) {
    protege.open(protege.sample("museums.ttl"));
    protege.menu("Tools", "Discover keys");
    protege.screenshot("first");

    assertThat(protege.isShowing("Discover keys")).isTrue();
  }
}
