package org.example;

import org.graphalign.api.contract.MetricContract;

class HubAccuracyTest extends MetricContract {
  HubAccuracyTest() {
    super("hub-accuracy");
  }
}
