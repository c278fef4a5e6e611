package org.example;

import org.graphalign.api.contract.AlignerContract;

class ConeVariantTest extends AlignerContract {
  ConeVariantTest() {
    super("cone-variant");
  }
}
