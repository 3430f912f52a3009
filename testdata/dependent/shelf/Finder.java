package shelf;

import java.nio.file.Path;
import org.titledex.Titledex;
import org.titledex.model.SearchRequest;

/** A program of someone else's, which searches an index that the command has built. */
public class Finder {
  public static void main(String[] args) {
    try (Titledex index = Titledex.open(Path.of(args[0]))) {
      System.out.println(index.search(new SearchRequest(args[1])).hits().get(0).title());
      System.out.println(index.status().version());
      index.status().notices().forEach(System.out::println);
    }
  }
}
