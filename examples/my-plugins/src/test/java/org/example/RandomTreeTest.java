package org.example;

import org.graphalign.api.contract.GeneratorContract;

class RandomTreeTest extends GeneratorContract {
  RandomTreeTest() {
    super("random-tree");
  }
}
