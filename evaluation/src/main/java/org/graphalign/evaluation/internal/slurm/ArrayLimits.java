package org.graphalign.evaluation.internal.slurm;

import java.util.List;
import org.graphalign.api.InputException;

/**
 * What a cluster allows of a job array, by its {@code MaxArraySize} and {@code max_array_tasks}.
 */
record ArrayLimits(int highestIndex, int mostJobs) {
  void require(SortedShards shards) {
    List<Integer> indices = shards.indices();
    if (indices.size() > mostJobs || indices.stream().anyMatch(index -> index > highestIndex)) {
      int most = Math.min(highestIndex, mostJobs);
      throw new InputException(
          most < 1
              ? "this cluster allows no job arrays, so nothing was submitted. Submit jobs of your own, each with --shard I/N."
              : "this cluster's "
                  + (mostJobs < highestIndex ? "max_array_tasks" : "MaxArraySize")
                  + " allows at most "
                  + most
                  + " shards, so nothing was submitted. Lower 'shards' in the config's 'slurm' section; finished runs are kept.");
    }
  }
}
