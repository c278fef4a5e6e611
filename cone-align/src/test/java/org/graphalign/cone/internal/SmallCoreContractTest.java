package org.graphalign.cone.internal;

import java.util.Map;
import org.graphalign.api.contract.AlignerContract;

/** With so small a core, the contract's graphs take the way of large ones. */
class SmallCoreContractTest extends AlignerContract {
  SmallCoreContractTest() {
    super("cone-align-plus", Map.of("core", 4, "landmarks", 1, "dimension", 8));
  }
}
