package org.titledex.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.gdcc.xoai.dataprovider.DataProvider;
import io.gdcc.xoai.dataprovider.filter.ScopedFilter;
import io.gdcc.xoai.dataprovider.model.Context;
import io.gdcc.xoai.dataprovider.model.Item;
import io.gdcc.xoai.dataprovider.model.ItemIdentifier;
import io.gdcc.xoai.dataprovider.model.MetadataFormat;
import io.gdcc.xoai.dataprovider.model.Set;
import io.gdcc.xoai.dataprovider.repository.ItemRepository;
import io.gdcc.xoai.dataprovider.repository.Repository;
import io.gdcc.xoai.dataprovider.repository.RepositoryConfiguration;
import io.gdcc.xoai.dataprovider.repository.ResultsPage;
import io.gdcc.xoai.model.oaipmh.DeletedRecord;
import io.gdcc.xoai.model.oaipmh.Granularity;
import io.gdcc.xoai.model.oaipmh.ResumptionToken;
import io.gdcc.xoai.model.oaipmh.results.record.Metadata;
import io.gdcc.xoai.services.impl.SimpleResumptionTokenFormat;
import io.gdcc.xoai.xml.EchoElement;
import io.gdcc.xoai.xml.XmlWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.titledex.Titledex;
import org.titledex.model.HarvestReport;
import org.titledex.model.HarvestRequest;
import org.titledex.model.Hit;
import org.titledex.model.SearchRequest;

/** Harvests from XOAI, the server inside Dataverse, which was written without us in mind. */
class XoaiTest {
  private record StoredBook(int number, String title, Instant changed, String prefix)
      implements Item {
    @Override
    public Metadata getMetadata() {
      return new Metadata(new EchoElement(MockRepository.metadata(prefix, "" + number, title)));
    }

    @Override
    public String getIdentifier() {
      return "oai:xoai:" + number;
    }

    @Override
    public Instant getDatestamp() {
      return changed;
    }

    @Override
    public List<Set> getSets() {
      return List.of();
    }

    @Override
    public boolean isDeleted() {
      return title.isEmpty();
    }
  }

  private final Map<Integer, StoredBook> books = new ConcurrentSkipListMap<>();

  @ParameterizedTest
  @EnumSource(names = {"Day", "Second"})
  void followsItsTokensChangesAndDeletions(Granularity granularity, @TempDir Path folder)
      throws IOException {
    for (int i = 0; i < 25; i++) {
      put(i, "Book " + i, Instant.now().minus(Duration.ofDays(3 + i * 7 % 25)));
    }
    HttpServer server = serve(granularity);
    URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/oai");
    HarvestRequest request = new HarvestRequest(url).environment(Map.of());
    try (Titledex index = Titledex.open(folder)) {
      HarvestReport first = index.harvest(request);
      assertThat(first.prefix()).isEqualTo("marcxml");
      assertThat(first.indexed().added()).isEqualTo(25);
      assertThat(first.notices()).isEmpty();
      assertThat(index.harvest(request).fetched()).isZero();

      put(3, "Book 3, revised", Instant.now());
      put(4, "", Instant.now());
      put(25, "Book 25", Instant.now());
      assertThat(index.harvest(request).fetched()).isEqualTo(3);
      books.remove(7);
      assertThat(index.harvest(request.full(true)).indexed().removed()).isEqualTo(1);
      assertThat(index.search(new SearchRequest("").limit(100)).hits())
          .map(Hit::title)
          .containsExactlyInAnyOrderElementsOf(
              books.values().stream()
                  .filter(book -> !book.isDeleted())
                  .map(StoredBook::title)
                  .toList());
    } finally {
      server.stop(0);
    }
  }

  private void put(int number, String title, Instant changed) {
    books.put(number, new StoredBook(number, title, changed, ""));
  }

  private HttpServer serve(Granularity granularity) throws IOException {
    RepositoryConfiguration configuration =
        new RepositoryConfiguration.RepositoryConfigurationBuilder()
            .withRepositoryName("Books")
            .withAdminEmail("admin@library.example")
            .withBaseUrl("http://library.example/oai")
            .withEarliestDate(Instant.EPOCH)
            .withDeleteMethod(DeletedRecord.PERSISTENT)
            .withGranularity(granularity)
            .withResumptionTokenFormat(
                new SimpleResumptionTokenFormat().withGranularity(granularity))
            .withMaxListRecords(10)
            .build();
    Context context =
        new Context()
            .withMetadataFormat(format("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/"))
            .withMetadataFormat(format("marcxml", "http://www.loc.gov/MARC21/slim"));
    DataProvider provider =
        new DataProvider(
            context,
            new Repository(configuration)
                .withItemRepository(new StoredBooks())
                .withSetRepository(List::of));
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/oai", exchange -> answer(exchange, provider, configuration));
    server.start();
    return server;
  }

  private static MetadataFormat format(String prefix, String namespace) {
    return MetadataFormat.metadataFormat(prefix)
        .withNamespace(namespace)
        .withSchemaLocation(namespace)
        .withTransformer(MetadataFormat.identity());
  }

  private static void answer(
      HttpExchange exchange, DataProvider provider, RepositoryConfiguration configuration)
      throws IOException {
    Map<String, String[]> arguments = new HashMap<>();
    for (String pair : exchange.getRequestURI().getRawQuery().split("&", -1)) {
      String[] parts = pair.split("=", 2);
      arguments.put(parts[0], new String[] {URLDecoder.decode(parts[1], UTF_8)});
    }
    try (exchange) {
      byte[] reply = XmlWriter.toString(provider.handle(arguments), configuration).getBytes(UTF_8);
      exchange.getResponseHeaders().add("Content-Encoding", "gzip");
      exchange.sendResponseHeaders(200, 0);
      try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
        out.write(reply);
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private final class StoredBooks implements ItemRepository {
    @Override
    public ResultsPage<Item> getItems(
        List<ScopedFilter> filters, MetadataFormat format, int most, ResumptionToken.Value token) {
      List<Item> all =
          books.values().stream()
              .filter(book -> !token.hasFrom() || !book.changed().isBefore(token.getFrom()))
              .<Item>map(
                  book ->
                      new StoredBook(
                          book.number(), book.title(), book.changed(), format.getPrefix()))
              .toList();
      int end = (int) Math.min(all.size(), token.getOffset() + most);
      return new ResultsPage<>(
          token, end < all.size(), all.subList((int) token.getOffset(), end), all.size());
    }

    @Override
    public ResultsPage<ItemIdentifier> getItemIdentifiers(
        List<ScopedFilter> filters, MetadataFormat format, int most, ResumptionToken.Value token) {
      throw new AssertionError("a harvest lists whole records");
    }

    @Override
    public ItemIdentifier getItemIdentifier(String identifier) {
      throw new AssertionError("a harvest asks for no single record");
    }

    @Override
    public Item getItem(String identifier, MetadataFormat format) {
      throw new AssertionError("a harvest asks for no single record");
    }
  }
}
