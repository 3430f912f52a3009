package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.titledex.engine.Samples;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;

/**
 * A real SolrCloud, started through scripts/cluster. To use one that is running already, give its
 * folder: {@code -Dtitledex.cluster=target/cluster/8983}.
 */
final class TestCluster implements AutoCloseable {
  /**
   * The tests are over before the optimizing compiler would pay, and need not wait half a minute
   * for a replica that copies.
   */
  private static final String BRISK =
      "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m -Dtitledex.autoCommitMillis=4000";

  private final Path home;
  private final @Nullable Process process;
  private final List<URI> nodes;

  /** Gives tests one cluster, which is stopped when the last of them is over. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == TestCluster.class;
    }

    @Override
    public TestCluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(TestCluster.class, unused -> runningOrNew(), TestCluster.class);
    }
  }

  private TestCluster(Path home, @Nullable Process process) {
    this.home = home.toAbsolutePath();
    this.process = process;
    try {
      nodes =
          Stream.of(Files.readString(home.resolve("nodes")).split(" ", -1))
              .map(URI::create)
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TestCluster runningOrNew() {
    String running = System.getProperty("titledex.cluster");
    return running == null ? start() : new TestCluster(Path.of(running), null);
  }

  static TestCluster start(String... options) {
    Path home = Path.of("target", "cluster", "" + freePort());
    Process process = script(home, options);
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    assertThat(process.inputReader().lines().anyMatch(line -> line.startsWith("Ready: ")))
        .as("scripts/cluster has started")
        .isTrue();
    return new TestCluster(home, process);
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String newName() {
    return "test_" + UUID.randomUUID().toString().substring(24);
  }

  List<URI> nodes() {
    return nodes;
  }

  Path keys() {
    return home.resolve("keys.p12");
  }

  /** Where the nodes may write backups. */
  Path backups() {
    return home.resolve("backups");
  }

  /** The collection behind an index's alias. */
  String generation(String name) {
    return admin("LISTALIASES").path("aliases").path(name).asText();
  }

  CollectionShape shape(String name) {
    return CollectionShape.of(admin("CLUSTERSTATUS").path("cluster"), generation(name));
  }

  /** Gives one node an order: stop, start, jam or unjam. */
  void order(String action, int node) throws InterruptedException {
    assertThat(script(home, action, "" + node).waitFor()).isZero();
  }

  /** Starts a node again, and waits until it has caught up. */
  void restart(int node) throws InterruptedException {
    order("start", node);
    Samples.await(
        () -> admin("CLUSTERSTATUS").findValuesAsText("health").stream().allMatch("GREEN"::equals));
  }

  /** The collections of an index. */
  List<String> collections(String name) {
    return admin("LIST")
        .path("collections")
        .valueStream()
        .map(JsonNode::asText)
        .filter(collection -> collection.startsWith(name))
        .toList();
  }

  /** Deletes an index, so that later tests do not wait for its cores. */
  void drop(String name) {
    admin("DELETEALIAS&name=" + name);
    collections(name).forEach(collection -> admin("DELETE&name=" + collection));
  }

  JsonNode admin(String action) {
    return new SolrNodes(nodes, null)
        .tell(new SolrCall("/admin/collections?action=" + action, "", null));
  }

  private static Process script(Path home, String... arguments) {
    Path script = home.resolve("../../../scripts/cluster").normalize();
    List<String> command =
        new ArrayList<>(List.of(script.toString(), home.getFileName().toString()));
    command.addAll(List.of(arguments));
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().put("CLUSTER_JAVA_OPTS", BRISK);
      return builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroy();
      process.onExit().join();
    }
  }
}
