package org.example;

import org.graphalign.api.contract.AlignerContract;

class AnchoredTest extends AlignerContract {
  AnchoredTest() {
    super("anchored");
  }
}
