package org.graphalign.store.internal;

import java.util.List;
import java.util.Locale;
import org.graphalign.api.Citation;

/**
 * A publication to credit for a method or dataset.
 *
 * @param subject the id or name of what it is cited for
 * @param kind {@code article}, {@code proceedings} or {@code other}
 */
public record Reference(
    String subject, String kind, List<String> authors, String title, String venue, int year) {
  public static Reference of(String subject, Citation citation) {
    return new Reference(
        subject,
        citation.kind().name().toLowerCase(Locale.ROOT),
        citation.authors(),
        citation.title(),
        citation.venue(),
        citation.year());
  }
}
