package org.graphalign.view.internal.verdict;

import static org.graphalign.common.internal.text.Printable.markup;
import static org.graphalign.common.internal.text.Printable.oneLine;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What an alignment comes to.
 *
 * @param headline whether to believe it, in a sentence or two
 * @param convincing whether the headline is good news
 */
public record Verdict(String headline, boolean convincing, List<Finding> findings) {
  /** Some sentences on one topic, and the items that they announce. */
  public record Finding(String topic, String text, List<String> items) {
    Finding(String topic, String text) {
      this(topic, text, List.of());
    }

    private String plain() {
      return topic
          + ": "
          + oneLine(text)
          + "\n"
          + items.stream().map(item -> "  - " + oneLine(item) + "\n").collect(Collectors.joining());
    }

    private String html() {
      String list =
          items.stream().map(item -> "<li>" + markup(item) + "</li>").collect(Collectors.joining());
      return "<dt>"
          + markup(topic)
          + "</dt><dd>"
          + markup(text)
          + (list.isEmpty() ? "" : "<ul>" + list + "</ul>")
          + "</dd>\n";
    }
  }

  /** Returns plain text, with a line a finding. */
  public String text() {
    return headline + "\n" + findings.stream().map(Finding::plain).collect(Collectors.joining());
  }

  /** Returns a fragment of HTML that needs no style and no script, as a notebook takes it. */
  public String html() {
    return "<p class=\"headline"
        + (convincing ? "" : " warning")
        + "\"><strong>"
        + markup(headline)
        + "</strong></p>\n<dl class=\"verdict\">\n"
        + findings.stream().map(Finding::html).collect(Collectors.joining())
        + "</dl>\n";
  }
}
