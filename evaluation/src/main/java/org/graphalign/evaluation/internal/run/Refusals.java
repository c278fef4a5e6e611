package org.graphalign.evaluation.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.memory.MemoryGuard;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.evaluation.internal.worker.Ending;
import org.graphalign.store.internal.Status;

/** Tells how a run ends without being started, if it does not apply or would not fit in memory. */
final class Refusals {
  private final MemoryGuard guard;
  private final Status tooLarge;
  private final Map<List<Object>, Optional<String>> estimates = new HashMap<>();

  Refusals(Plan plan, MemoryLimit memory) {
    guard = new MemoryGuard(plan.plugins(), memory);
    tooLarge = plan.experiment().skipsTooLarge() ? Status.DOES_NOT_FIT : Status.OUT_OF_MEMORY;
  }

  Optional<Ending> of(Task task) {
    Optional<String> objection = task.contender().objection(task.survey().inputs());
    if (objection.isPresent()) {
      return Optional.of(Ending.badly(Status.NOT_APPLICABLE, objection.get()));
    }
    List<Optional<Ending>> points =
        task.grid().stream().map(method -> of(method, task.size())).toList();
    return points.stream().allMatch(Optional::isPresent) ? points.get(0) : Optional.empty();
  }

  Optional<Ending> of(Method method, ProblemSize size) {
    return estimates
        .computeIfAbsent(List.of(method, size), unknown -> excess(method, size))
        .map(why -> Ending.badly(tooLarge, why));
  }

  private Optional<String> excess(Method method, ProblemSize size) {
    return method.parts().entrySet().stream()
        .flatMap(
            part ->
                guard
                    .refusal(part.getKey(), part.getValue().id(), part.getValue().params(), size)
                    .stream())
        .findFirst();
  }
}
