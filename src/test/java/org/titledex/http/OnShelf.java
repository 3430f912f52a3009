package org.titledex.http;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.titledex.Titledex;
import org.titledex.http.server.ServerOptions;

/** Gives a test class an index of the shelf, and a server of it with no options. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OnShelf {
  Titledex index;
  Served served;

  @BeforeAll
  final void start(@TempDir Path folder) throws IOException {
    index = Served.shelf(folder);
    served = new Served(index, options());
  }

  ServerOptions options() {
    return new ServerOptions();
  }

  @AfterAll
  final void stop() {
    served.close();
    index.close();
  }
}
