package org.titledex.harvest.oai;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.titledex.model.TitledexException;

/**
 * The variables {@code http_proxy}, {@code https_proxy}, {@code all_proxy} and {@code no_proxy}, in
 * either case. Where they name no proxy, Java's own settings apply.
 */
public record ProxySettings(Map<String, String> environment) {
  private static final String IPV4 = "\\d{1,3}(\\.\\d{1,3}){3}";

  HttpURLConnection open(URI url) throws IOException {
    String name = url.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    String variable = value(name).isEmpty() ? "all_proxy" : name;
    if (value(variable).isEmpty()) {
      return (HttpURLConnection) url.toURL().openConnection();
    } else if (Stream.of(value("no_proxy").split("[,\\s]+", -1))
        .anyMatch(rule -> names(rule, url))) {
      return (HttpURLConnection) url.toURL().openConnection(Proxy.NO_PROXY);
    }
    URI proxy = address(variable);
    boolean socks = proxy.getScheme().startsWith("socks");
    int port = proxy.getPort() >= 0 ? proxy.getPort() : socks ? 1080 : 80;
    HttpURLConnection connection =
        (HttpURLConnection)
            url.toURL()
                .openConnection(
                    new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        new InetSocketAddress(proxy.getHost(), port)));
    if (proxy.getUserInfo() != null) {
      connection.setAuthenticator(new ProxyLogin(proxy.getUserInfo()));
    }
    return connection;
  }

  private String value(String variable) {
    return environment
        .getOrDefault(variable, environment.getOrDefault(variable.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  private URI address(String variable) {
    String text = value(variable);
    try {
      URI proxy = new URI(text.contains("://") ? text : "http://" + text);
      if (proxy.getHost() != null
          && proxy.getPort() <= 65_535
          && String.valueOf(proxy.getScheme()).matches("http|socks\\w*")) {
        return proxy;
      }
    } catch (URISyntaxException e) {
      // Its message would show any password.
    }
    throw new TitledexException(variable + " must be like http://proxy.example:3128");
  }

  /** A rule is {@code *}, a host or domain with or without a port, or a range of addresses. */
  private static boolean names(String rule, URI url) {
    String host = url.getHost().toLowerCase(Locale.ROOT);
    if (rule.matches(IPV4 + "/([12]?\\d|3[0-2])") && host.matches(IPV4)) {
      int slash = rule.indexOf('/');
      int hostBits = 32 - Integer.parseInt(rule.substring(slash + 1));
      return number(rule.substring(0, slash)) >> hostBits == number(host) >> hostBits;
    }
    String domain = rule.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "");
    return rule.equals("*")
        || Stream.of(
                host, host + ":" + RepositoryAddress.port(url), host.replaceAll("[\\[\\]]", ""))
            .anyMatch(name -> name.equals(domain) || name.endsWith("." + domain));
  }

  private static long number(String address) {
    return Stream.of(address.split("\\.", -1))
        .mapToLong(Long::parseLong)
        .reduce(0, (high, low) -> high << 8 | low);
  }

  /** Answers the proxy alone, never the repository. */
  private static final class ProxyLogin extends Authenticator {
    private final String[] login;

    ProxyLogin(String userInfo) {
      login = userInfo.split(":", 2);
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      return getRequestorType() == RequestorType.PROXY
          ? new PasswordAuthentication(login[0], (login.length > 1 ? login[1] : "").toCharArray())
          : null;
    }
  }
}
