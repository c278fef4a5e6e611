package org.example;

import org.graphalign.api.contract.NoiseModelContract;

class NodeOutageTest extends NoiseModelContract {
  NodeOutageTest() {
    super("node-outage");
  }
}
