package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphalign.api.InputException;
import org.graphalign.report.internal.Report;
import org.graphalign.store.internal.ResultFiles;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.RunsCsv;
import org.jspecify.annotations.Nullable;

/** Writes the report again from stored results, merging folders. It runs no aligner. */
@Parameters(
    commandNames = "report",
    commandDescription = "Write the tables and plots again from result folders, merging them.")
final class ReportCommand implements Command {
  private static final String MERGED = "merged-report";

  @Parameter(description = "DIR...", splitter = Verbatim.class)
  private List<String> operands = new ArrayList<>();

  @Parameter(
      names = "--out",
      description =
          "DIR  Where to write. By default the folder itself, or ./" + MERGED + " for several.")
  private @Nullable String out;

  @ParametersDelegate private MemoryFlag memoryFlag = new MemoryFlag();

  @Override
  public int run(Terminal terminal) {
    memoryFlag.check();
    if (operands.isEmpty()) {
      throw new InputException(
          "give at least one result folder, as in 'graphalign report results/noise-sweep'.");
    }
    List<Path> folders = operands.stream().map(Path::of).distinct().toList();
    Path destination =
        out != null ? Path.of(out) : folders.size() == 1 ? folders.get(0) : Path.of(MERGED);
    Results results = Results.read(folders);
    prepare(destination, folders);
    new ResultFiles(destination).claim(Report.fileNames(results));
    RunsCsv.write(destination, results);
    Report.write(results, destination, terminal::notice);
    Report.print(results, terminal.out());
    if (!results.missing().isEmpty()) {
      terminal.notice(
          results.missing().size()
              + " of "
              + results.runs().size()
              + " runs are missing, and the report names them.");
    }
    terminal.err().println("The report is " + destination.resolve("report.html"));
    return DONE;
  }

  private static void prepare(Path destination, List<Path> folders) {
    try {
      Files.createDirectories(destination);
      boolean isInput = false;
      for (Path folder : folders) {
        isInput |= Files.isSameFile(folder, destination);
      }
      if (!isInput && new ResultFiles(destination).isResultFolder()) {
        throw new InputException(
            destination + " holds another experiment's results. Choose another folder with --out.");
      }
    } catch (IOException failure) {
      throw new InputException(
          destination + ": cannot make this folder. Choose another with --out.", failure);
    }
    if (!Files.isWritable(destination)) {
      throw new InputException(
          destination + ": cannot write the report here. Choose another folder with --out.");
    }
  }
}
