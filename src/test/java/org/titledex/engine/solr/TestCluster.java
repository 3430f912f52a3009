package org.titledex.engine.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.titledex.engine.Samples;
import org.titledex.engine.solr.client.SolrCall;
import org.titledex.engine.solr.client.SolrNodes;

/** A real SolrCloud, started through scripts/cluster. */
final class TestCluster implements AutoCloseable {
  private final int port;
  private final Process process;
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
          .getOrComputeIfAbsent(TestCluster.class, unused -> new TestCluster(), TestCluster.class);
    }
  }

  TestCluster(String... options) {
    port = freePort();
    process = script(options);
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    String ready =
        process
            .inputReader()
            .lines()
            .filter(line -> line.startsWith("Ready: "))
            .findFirst()
            .orElseThrow(() -> new AssertionError("scripts/cluster did not start"));
    nodes = Pattern.compile(" ").splitAsStream(ready).skip(1).map(URI::create).toList();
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
    return Path.of("target", "cluster", "" + port, "keys.p12");
  }

  /** Stops or starts one node. */
  void order(String action, int node) throws InterruptedException {
    assertThat(script(action, "" + node).waitFor()).isZero();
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

  private Process script(String... arguments) {
    List<String> command = new ArrayList<>(List.of("scripts/cluster", "" + port));
    command.addAll(List.of(arguments));
    try {
      return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
