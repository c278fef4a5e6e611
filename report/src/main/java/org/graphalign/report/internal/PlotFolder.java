package org.graphalign.report.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.graphalign.report.internal.chart.Figure;
import org.graphalign.report.internal.chart.Sizes;
import org.graphalign.report.internal.draw.Pdf;
import org.graphalign.report.internal.draw.Picture;
import org.graphalign.report.internal.draw.Png;
import org.graphalign.report.internal.draw.Svg;
import org.graphalign.report.internal.draw.Typeface;
import org.graphalign.report.internal.plot.Plots;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.store.internal.DerivedFiles;

/** Writes {@code plots/}, and takes away the plots of an earlier report that no longer apply. */
final class PlotFolder {
  static final String NAME = "plots";

  /** Lists the plots that we wrote, since the folder may hold the user's own too. */
  private static final String INDEX = ".index";

  private static final List<String> FORMATS = List.of(".svg", ".pdf", ".png");
  private static final Pattern STEM = Pattern.compile("[a-z0-9-]+");
  private static final int LONGEST_STEM = 80;

  private final Path folder;
  private final DerivedFiles files;
  private final Typeface typeface;
  private final Map<String, Picture> pictures = new LinkedHashMap<>();

  /** A plot as the HTML page shows it. */
  record Shown(Plots.Group group, String stem, String caption, boolean wide, String svg) {}

  private PlotFolder(Path folder, DerivedFiles files) throws IOException {
    this.files = files;
    this.folder = Files.createDirectories(folder);
    typeface = new Typeface();
  }

  /**
   * Returns the plots to show. What a Java runtime without graphics cannot draw is left out, with a
   * notice.
   */
  static List<Shown> write(
      Summary summary, Path reportFolder, DerivedFiles files, Consumer<String> notices)
      throws IOException {
    List<Shown> shown = new ArrayList<>();
    String lost = "plots";
    try {
      PlotFolder plots = new PlotFolder(reportFolder.resolve(NAME), files);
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
        String stem = freeStem(figure.name());
        Picture picture = figure.layOut(typeface);
        String svg = Svg.of(picture, typeface);
        pictures.put(stem, picture);
        files.write(folder.resolve(stem + ".svg"), svg);
        files.write(folder.resolve(stem + ".pdf"), out -> Pdf.write(picture, typeface, out));
        if (group.role() != Plots.Role.REPEAT) {
          shown.add(new Shown(group, stem, figure.caption(), picture.width() > Sizes.COLUMN, svg));
        }
      }
    }
    removeStale();
    return shown;
  }

  private void writePngs() throws IOException {
    for (Map.Entry<String, Picture> plot : pictures.entrySet()) {
      files.write(
          folder.resolve(plot.getKey() + ".png"), out -> Png.write(plot.getValue(), typeface, out));
    }
  }

  /** Returns a name that is safe on every file system and in LaTeX, and not yet taken. */
  private String freeStem(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String base = plain.substring(0, Math.min(LONGEST_STEM, plain.length())).replaceFirst("-$", "");
    String stem = base;
    for (int count = 2; pictures.containsKey(stem); count++) {
      stem = base + "-" + count;
    }
    return stem;
  }

  private void removeStale() throws IOException {
    Path index = folder.resolve(INDEX);
    List<String> earlier =
        Files.exists(index) ? Files.readAllLines(index, StandardCharsets.ISO_8859_1) : List.of();
    for (String stem : earlier) {
      if (STEM.matcher(stem).matches() && !pictures.containsKey(stem)) {
        for (String format : FORMATS) {
          files.delete(folder.resolve(stem + format));
        }
      }
    }
    files.write(index, String.join("\n", pictures.keySet()) + "\n");
  }
}
