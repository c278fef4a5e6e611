package org.graphalign.report.internal;

import static org.graphalign.store.internal.ResultFiles.PLOTS;
import static org.graphalign.store.internal.ResultFiles.PLOT_FORMATS;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.graphalign.report.internal.chart.Figure;
import org.graphalign.report.internal.chart.Sizes;
import org.graphalign.report.internal.draw.Pdf;
import org.graphalign.report.internal.draw.Picture;
import org.graphalign.report.internal.draw.Png;
import org.graphalign.report.internal.draw.Svg;
import org.graphalign.report.internal.draw.Typeface;
import org.graphalign.report.internal.plot.PlotNames;
import org.graphalign.report.internal.plot.Plots;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.store.internal.DerivedFiles;

/** Writes {@code plots/}, and takes away the plots of an earlier report that no longer apply. */
final class PlotFolder {
  private static final int LONGEST_STEM = 80;

  private final DerivedFiles files;
  private final Typeface typeface;
  private final Map<String, Picture> pictures = new LinkedHashMap<>();

  /** A plot as the HTML page shows it. */
  record Shown(Plots.Group group, String stem, String caption, boolean wide, String svg) {}

  private PlotFolder(DerivedFiles files) throws IOException {
    this.files = files;
    typeface = new Typeface();
  }

  /** Names every file that the plots may have. */
  static List<String> fileNames(Summary summary) {
    Set<String> stems = new LinkedHashSet<>();
    PlotNames.possible(summary).forEach(name -> stems.add(freeStem(name, stems)));
    return filesOf(stems);
  }

  /**
   * Returns the plots to show. What a Java runtime without graphics cannot draw is left out, with a
   * notice.
   */
  static List<Shown> write(Summary summary, DerivedFiles files, Consumer<String> notices)
      throws IOException {
    List<Shown> shown = new ArrayList<>();
    String lost = "plots";
    try {
      PlotFolder plots = new PlotFolder(files);
      shown.addAll(plots.writeVectors(Plots.of(summary)));
      lost = "PNG plots";
      plots.writePngs();
    } catch (LinkageError noGraphics) {
      notices.accept(
          "The report has no "
              + lost
              + ", as this Java runtime lacks graphics ("
              + noGraphics
              + "). Run 'graphalign report' with a whole JDK to add them.");
    }
    return shown;
  }

  private List<Shown> writeVectors(List<Plots.Group> groups) throws IOException {
    List<Shown> shown = new ArrayList<>();
    for (Plots.Group group : groups) {
      for (Figure figure : group.figures()) {
        String stem = freeStem(figure.name(), pictures.keySet());
        Picture picture = figure.layOut(typeface);
        String svg = Svg.of(picture, typeface);
        pictures.put(stem, picture);
        files.write(PLOTS + stem + ".svg", svg);
        files.write(PLOTS + stem + ".pdf", out -> Pdf.write(picture, typeface, out));
        if (group.role() != Plots.Role.REPEAT) {
          shown.add(new Shown(group, stem, figure.caption(), picture.width() > Sizes.COLUMN, svg));
        }
      }
    }
    List<String> current = filesOf(pictures.keySet());
    files.delete(name -> name.matches(PLOTS + "[^/]+") && !current.contains(name));
    return shown;
  }

  private void writePngs() throws IOException {
    for (Map.Entry<String, Picture> plot : pictures.entrySet()) {
      files.write(PLOTS + plot.getKey() + ".png", out -> Png.write(plot.getValue(), typeface, out));
    }
  }

  /** Returns a name that is safe on every file system and in LaTeX, and not yet taken. */
  private static String freeStem(String name, Set<String> taken) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String base = plain.substring(0, Math.min(LONGEST_STEM, plain.length())).replaceFirst("-$", "");
    String stem = base;
    for (int count = 2; taken.contains(stem); count++) {
      stem = base + "-" + count;
    }
    return stem;
  }

  private static List<String> filesOf(Set<String> stems) {
    return stems.stream()
        .flatMap(stem -> PLOT_FORMATS.stream().map(format -> PLOTS + stem + format))
        .toList();
  }
}
