package org.graphalign.evaluation.internal.config;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.Input;
import org.graphalign.api.internal.Inputs;

/**
 * What fills one column of the tables. Where it has several methods for a dataset, it is tuned.
 *
 * @param label its name in the results
 * @param perDataset what takes the grid's place on some datasets, by their names
 * @param leftOut the names of the datasets on which it is not run
 * @param needs what a dataset must have, or else the method does not apply
 */
public record Contender(
    String label,
    List<Method> grid,
    Map<String, List<Method>> perDataset,
    Set<String> leftOut,
    Set<Need> needs) {
  /** An input without which a method makes no sense. */
  public enum Need {
    KNOWN(Input.KNOWN_PAIRS),
    PRIOR(Input.PRIOR),
    ATTRIBUTES(Input.NODE_ATTRIBUTES),
    EMBEDDINGS(Input.EMBEDDINGS);

    private final Input input;

    Need(Input input) {
      this.input = input;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public List<Method> on(Dataset dataset) {
    return perDataset.getOrDefault(dataset.name(), perDataset.getOrDefault(dataset.entry(), grid));
  }

  public boolean runsOn(Dataset dataset) {
    return !leftOut.contains(dataset.name());
  }

  /** Returns every method that it may run, on any dataset. */
  public List<Method> methods() {
    return Stream.concat(grid.stream(), perDataset.values().stream().flatMap(List::stream))
        .toList();
  }

  /** Returns why it does not apply to a dataset that has these inputs, if it does not. */
  public Optional<String> objection(Set<Input> given) {
    Set<Input> lacking =
        needs.stream()
            .map(need -> need.input)
            .filter(input -> !given.contains(input))
            .collect(Collectors.toSet());
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of("The dataset has no " + Inputs.words(lacking) + ".");
  }

  boolean isTuned() {
    return methods().size() > 1 + perDataset.size();
  }

  Contender labelled(String other) {
    return new Contender(other, grid, perDataset, leftOut, needs);
  }
}
