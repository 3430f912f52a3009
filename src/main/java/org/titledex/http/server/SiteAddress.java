package org.titledex.http.server;

import io.undertow.server.HttpServerExchange;
import io.undertow.util.HeaderMap;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The absolute address of the site, for the formats that cannot do with a relative one. */
public final class SiteAddress {
  private static final Pattern SCHEME = Pattern.compile("https?");
  private static final Pattern HOST =
      Pattern.compile("([\\w.-]{1,253}|\\[[\\p{XDigit}:.]{2,45}])(:\\d{1,5})?");
  private static final Pattern PREFIX = Pattern.compile("/[\\w~-][\\w.~/-]{0,200}");

  private SiteAddress() {}

  /**
   * The base URL if there is one, else what the request says, where that is well formed. Only a
   * proxy on this machine or a private network is believed. The address ends in a slash.
   */
  public static String of(HttpServerExchange exchange, @Nullable URI baseUrl) {
    if (baseUrl != null) {
      return baseUrl.toString();
    }
    HeaderMap headers = exchange.getRequestHeaders();
    InetSocketAddress own = exchange.getDestinationAddress();
    String host = header(headers, "Host", HOST, authority(own.getHostString(), own.getPort()));
    InetAddress peer = exchange.getSourceAddress().getAddress();
    if (!peer.isLoopbackAddress() && !peer.isSiteLocalAddress()) {
      return "http://" + host + "/";
    }
    String prefix = header(headers, "X-Forwarded-Prefix", PREFIX, "/");
    return header(headers, "X-Forwarded-Proto", SCHEME, "http")
        + "://"
        + header(headers, "X-Forwarded-Host", HOST, host)
        + (prefix.endsWith("/") ? prefix : prefix + "/");
  }

  public static String authority(String host, int port) {
    return (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + port;
  }

  private static String header(HeaderMap headers, String name, Pattern form, String otherwise) {
    String value = headers.getFirst(name);
    return value != null && form.matcher(value).matches() ? value : otherwise;
  }
}
