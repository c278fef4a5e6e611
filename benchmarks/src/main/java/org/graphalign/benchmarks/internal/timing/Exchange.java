package org.graphalign.benchmarks.internal.timing;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The private folder through which a {@link Stopwatch} gets its trials and gives its readings. */
record Exchange(Path folder) implements AutoCloseable {
  /** The index of the trial that comes first, and is not reported. */
  static final int WARM_UP = -1;

  private static final ObjectInputFilter OWN_TYPES =
      ObjectInputFilter.Config.createFilter(
          Exchange.class.getPackageName() + ".*;java.lang.*;java.util.*;!*");

  static Exchange temporary() throws IOException {
    return new Exchange(Files.createTempDirectory("graphalign-timing"));
  }

  void put(Stopwatch stopwatch) throws IOException {
    write("stopwatch", stopwatch);
  }

  void put(int index, Trial trial) throws IOException {
    write("trial" + index, trial);
  }

  void put(int index, Reading reading) throws IOException {
    write("reading" + index, reading);
  }

  Stopwatch stopwatch() throws IOException {
    return read("stopwatch", Stopwatch.class);
  }

  Trial trial(int index) throws IOException {
    return read("trial" + index, Trial.class);
  }

  List<Reading> readings(int count) throws IOException {
    List<Reading> readings = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      readings.add(read("reading" + index, Reading.class));
    }
    return readings;
  }

  private void write(String name, Serializable value) throws IOException {
    try (ObjectOutputStream out =
        new ObjectOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve(name))))) {
      out.writeObject(value);
    }
  }

  private <T> T read(String name, Class<T> type) throws IOException {
    try (ObjectInputStream in =
        new ObjectInputStream(
            new BufferedInputStream(Files.newInputStream(folder.resolve(name))))) {
      in.setObjectInputFilter(OWN_TYPES);
      return type.cast(in.readObject());
    } catch (ClassNotFoundException foreign) {
      throw new IOException(foreign);
    }
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
