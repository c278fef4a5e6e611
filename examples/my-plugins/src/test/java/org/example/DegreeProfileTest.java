package org.example;

import org.graphalign.api.contract.EmbedderContract;

class DegreeProfileTest extends EmbedderContract {
  DegreeProfileTest() {
    super("degree-profile");
  }
}
