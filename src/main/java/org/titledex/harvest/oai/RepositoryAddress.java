package org.titledex.harvest.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.model.BadRequestException;

/** A repository's base URL. People often paste a whole request, so its arguments are taken out. */
public final class RepositoryAddress {
  private static final Set<String> ARGUMENTS =
      Set.of("verb", "metadataPrefix", "set", "from", "until", "identifier", "resumptionToken");

  private final URI base;
  private final Map<String, String> pasted = new HashMap<>();

  /** The repository's own parameters. They may hold a key, so they are never shown. */
  private final List<String> own = new ArrayList<>();

  public RepositoryAddress(URI url) {
    String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
    if (url.getHost() == null || !scheme.matches("https?") || url.getPort() > 65_535) {
      throw new BadRequestException("url", "must be like https://library.example/oai");
    } else if (url.getUserInfo() != null) {
      throw new BadRequestException("url", "must not hold a password; use --credentials");
    }
    base =
        URI.create(
            scheme + "://" + url.getRawAuthority().toLowerCase(Locale.ROOT) + url.getRawPath());
    for (String parameter : Objects.toString(url.getRawQuery(), "").split("&", -1)) {
      String[] pair = parameter.split("=", 2);
      if (pair.length == 2 && ARGUMENTS.contains(pair[0])) {
        pasted.put(pair[0], URLDecoder.decode(pair[1], UTF_8).replaceAll("\\R", " ").strip());
      } else if (!parameter.isEmpty()) {
        own.add(parameter);
      }
    }
  }

  /** The value of an OAI-PMH argument that came with the URL. */
  public @Nullable String pasted(String argument) {
    return pasted.get(argument);
  }

  /** A name for the repository that outlasts its move to https. */
  public String name() {
    String place = base.getRawAuthority() + base.getRawPath().replaceFirst("/+$", "");
    return own.isEmpty()
        ? place
        : place + "?" + DigestUtils.sha256Hex(String.join("&", own)).substring(0, 8);
  }

  URI request(Map<String, String> arguments) {
    List<String> query = new ArrayList<>(own);
    arguments.forEach(
        (name, value) ->
            query.add(name + "=" + URLEncoder.encode(value, UTF_8).replace("+", "%20")));
    return URI.create(base.toASCIIString() + "?" + String.join("&", query));
  }

  /** Whether a URL is on the same server, or on its secure port. */
  boolean covers(URI url) {
    if (!base.getHost().equalsIgnoreCase(url.getHost())) {
      return false;
    }
    return base.getScheme().equalsIgnoreCase(url.getScheme())
        ? port(base) == port(url)
        : "https".equalsIgnoreCase(url.getScheme()) && port(base) == 80 && port(url) == 443;
  }

  static int port(URI url) {
    return url.getPort() >= 0
        ? url.getPort()
        : "https".equalsIgnoreCase(url.getScheme()) ? 443 : 80;
  }

  @Override
  public String toString() {
    return base.toString();
  }
}
