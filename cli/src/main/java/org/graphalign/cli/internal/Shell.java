package org.graphalign.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.graphalign.formats.internal.write.MappingWriter;

/** The standard streams, for a person or a script. */
record Shell(PrintWriter out, PrintWriter err, boolean interactive) implements Terminal {
  @Override
  public void notice(String message) {
    err.println("note: " + message);
  }

  @Override
  public void fail(String message) {
    err.println("graphalign: " + message);
  }

  @Override
  public void aligned(AlignResult result) {
    if (!result.saved()) {
      try {
        MappingWriter.TSV.write(result.rows(), out);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      out.flush();
    }
    result.summary().print(err);
  }
}
