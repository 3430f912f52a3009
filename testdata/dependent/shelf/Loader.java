package shelf;

import java.nio.file.Path;
import java.util.List;
import org.titledex.Titledex;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;

/** A program of someone else's, which builds an index. */
public class Loader {
  public static void main(String[] args) {
    try (Titledex index = Titledex.open(Path.of(args[0]))) {
      var report = index.index(new IndexRequest(List.of(Input.of(Path.of(args[1])))));
      System.out.println(report.records() + " " + report.errors());
    }
  }
}
