import java.nio.file.Path;
import java.util.List;
import org.graphalign.api.InputException;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.ConfigReader;
import org.graphalign.evaluation.internal.config.ResolvedConfig;

/** Prints a config as a result folder's manifest would hold it. Takes the config and a data folder. */
final class Resolve {
  public static void main(String[] args) {
    Path config = Path.of(args[0]);
    List<Path> data = List.of(Path.of(args[1]).toAbsolutePath());
    try {
      System.out.println(ResolvedConfig.of(ConfigReader.read(config, config, data, Plugins.load())));
    } catch (InputException mistake) {
      System.err.println(mistake.getMessage());
      System.exit(2);
    }
  }
}
