import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.servlet.FilterChain;
import javax.servlet.ServletException;
import javax.servlet.http.HttpFilter;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.embedded.SSLConfig;
import org.apache.solr.cloud.MiniSolrCloudCluster;
import org.apache.solr.common.util.Utils;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.solr.security.Sha256AuthenticationProvider;

/** Run by scripts/cluster. Arguments: a folder, a port and, for a secure cluster, user:password. */
public final class Cluster {
  private static final String STORE_PASSWORD = "throwaway";

  /** Fails the commits that another node passes on, as a full disk would. */
  public static final class JammedCommits extends HttpFilter {
    static final Set<Integer> PORTS = ConcurrentHashMap.newKeySet();

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse reply, FilterChain rest)
        throws IOException, ServletException {
      // Between nodes, documents travel in Solr's binary form, and commits as plain forms.
      if (PORTS.contains(request.getLocalPort())
          && request.getRequestURI().endsWith("/update")
          && String.valueOf(request.getContentType()).contains("x-www-form-urlencoded")) {
        reply.sendError(500, "this node is jammed");
      } else {
        rest.doFilter(request, reply);
      }
    }
  }

  public static void main(String[] args) {
    try {
      run(args);
    } catch (Exception e) {
      // ZooKeeper's threads would keep a failed cluster alive.
      System.err.println("the cluster failed: " + e + "; see " + args[0] + "/solr.log");
      System.exit(1);
    }
  }

  private static void run(String[] args) throws Exception {
    Path home = Path.of(args[0]);
    Path data = home.resolve("data");
    boolean secure = args.length > 2;
    System.setProperty("zookeeper.admin.enableServer", "false");
    System.setProperty("zookeeper.forceSync", "no");
    System.setProperty("zookeeper.4lw.commands.whitelist", "*");
    System.setProperty(
        "solr.allowPaths", Files.createDirectory(home.resolve("backups")).toString());
    JettyConfig.Builder jetty =
        JettyConfig.builder().stopAtShutdown(false).withFilter(JammedCommits.class, "/*");
    if (secure) {
      jetty.withSSLConfig(trust(home.resolve("keys.p12").toString()));
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(data)));

    var cluster =
        new MiniSolrCloudCluster(
            0, data, MiniSolrCloudCluster.DEFAULT_CLOUD_SOLR_XML, jetty.build());
    if (secure) {
      cluster
          .getZkServer()
          .getZkClient()
          .makePath("/security.json", security(args[2]).getBytes(UTF_8), true);
    }
    List<JettySolrRunner> nodes =
        List.of(
            cluster.startJettySolrRunner(
                "node1", "/solr", jetty.setPort(Integer.parseInt(args[1])).build()),
            cluster.startJettySolrRunner("node2", "/solr", jetty.setPort(0).build()));
    cluster.waitForAllNodes(60);
    if (secure) {
      System.out.println(
          "To trust it: -Djavax.net.ssl.trustStore="
              + home.resolve("keys.p12")
              + " -Djavax.net.ssl.trustStorePassword="
              + STORE_PASSWORD);
    }
    String urls = nodes.get(0).getBaseUrl() + " " + nodes.get(1).getBaseUrl();
    Files.writeString(home.resolve("nodes"), urls);
    System.out.println("Ready: " + urls);

    while (true) {
      for (int i = 0; i < nodes.size(); i++) {
        for (String order : List.of("stop", "start", "jam", "unjam")) {
          Path file = home.resolve(order + "-" + (i + 1));
          if (Files.exists(file)) {
            obey(cluster, nodes.get(i), order);
            Files.delete(file);
          }
        }
      }
      Thread.sleep(100);
    }
  }

  private static void obey(MiniSolrCloudCluster cluster, JettySolrRunner node, String order)
      throws Exception {
    if (!node.isRunning()) {
      if (order.equals("start")) {
        cluster.waitForNode(cluster.startJettySolrRunner(node, true), 60);
      }
    } else if (order.equals("stop")) {
      cluster.waitForJettyToStop(cluster.stopJettySolrRunner(node));
    } else if (order.equals("jam")) {
      JammedCommits.PORTS.add(node.getLocalPort());
    } else if (order.equals("unjam")) {
      JammedCommits.PORTS.remove(node.getLocalPort());
    }
  }

  /** The nodes serve one self-signed certificate, and trust it when they call each other. */
  private static SSLConfig trust(String keys) {
    // Without this the test server passes over its TLS settings.
    System.setProperty("jetty.testMode", "true");
    System.setProperty("javax.net.ssl.trustStore", keys);
    System.setProperty("javax.net.ssl.trustStorePassword", STORE_PASSWORD);
    return new SSLConfig(true, false, keys, STORE_PASSWORD, keys, STORE_PASSWORD);
  }

  private static String security(String credentials) {
    String[] parts = credentials.split(":", 2);
    var users = Map.of(parts[0], Sha256AuthenticationProvider.getSaltedHashedValue(parts[1]));
    return Utils.toJSONString(
        Map.of(
            "authentication",
            Map.of("class", "solr.BasicAuthPlugin", "blockUnknown", true, "credentials", users)));
  }

  private static void discard(Path data) {
    try {
      IOUtils.rm(data);
    } catch (IOException e) {
      System.err.println("could not remove " + data);
    }
  }
}
