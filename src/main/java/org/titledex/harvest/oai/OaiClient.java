package org.titledex.harvest.oai;

import java.io.IOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;
import org.titledex.input.parsing.UnreadableException;
import org.titledex.model.HarvestRequest;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * Asks a repository until it has a whole reply, or has tried enough. The body decides: an OAI-PMH
 * error is an answer whatever its status, and a good reply is one even with Retry-After, which some
 * servers put on everything. For one thread.
 */
public final class OaiClient {
  private static final int TRIES = 6;

  /** A repository that names its own wait is pacing us rather than failing. */
  private static final int TRIES_WHEN_PACED = 12;

  private static final Duration LONGEST_WAIT = Duration.ofMinutes(15);

  /** Why a try failed, and whether that may well be a mistake in the address. */
  private record Setback(String why, @Nullable Duration retryAfter, boolean likeAWrongAddress) {}

  private final RepositoryAddress address;
  private final HarvestRequest request;
  private final HttpDownload download;
  private boolean hasAnswered;
  private int tries;
  private boolean gaveUpOnAFault;

  public OaiClient(RepositoryAddress address, HarvestRequest request) {
    this.address = address;
    this.request = request;
    download =
        new HttpDownload(address, new ProxySettings(request.environment()), request.credentials());
  }

  /** Sends a verb, and leaves the reply in a file, gzipped. The reply may be an OAI-PMH error. */
  public OaiReply ask(String verb, Map<String, String> arguments, Path file) {
    Map<String, String> query = new LinkedHashMap<>(Map.of("verb", verb));
    query.putAll(arguments);
    for (tries = 1; ; tries++) {
      Duration retryAfter = null;
      gaveUpOnAFault = false;
      Setback setback;
      try {
        HttpDownload.ReplyHead head = download.fetch(address.request(query), file);
        retryAfter = head.retryAfter();
        gaveUpOnAFault = tries >= TRIES && retryAfter == null && !isBusy(head.status());
        OaiReply reply = isBusy(head.status()) ? null : OaiReply.read(file);
        if (reply != null
            && reply.answers(verb)
            && (head.status() == 200 || !reply.error().isEmpty())) {
          hasAnswered = true;
          return reply;
        }
        setback = setbackOf(head);
      } catch (UnreadableException e) {
        setback =
            new Setback(
                "sent a reply that is cut or ill-formed: " + e.getMessage(), retryAfter, false);
      } catch (IOException e) {
        setback = setbackOf(e);
      }
      waitOrGiveUp(setback);
    }
  }

  /** Whether the last request reached the repository more than once, or may have. */
  public boolean hadToRetry() {
    return tries > 1;
  }

  /** Whether a request was given up because it made the server fail, rather than found it busy. */
  public boolean gaveUpOnAFault() {
    return gaveUpOnAFault;
  }

  private static boolean isBusy(int status) {
    return status == 408 || status == 429 || status == 503;
  }

  private Setback setbackOf(HttpDownload.ReplyHead head) {
    int status = head.status();
    if (status == 401 || status == 403) {
      throw new TitledexException(
          address
              + (request.credentials() != null
                  ? " refused the user name and password (status " + status + ")"
                  : " refused the request (status "
                      + status
                      + "); if it wants a user name and password, give --credentials"));
    } else if (status == 407) {
      throw new TitledexException("the proxy wants a user name and password that it accepts");
    } else if (isBusy(status) || status >= 500) {
      return new Setback("answered with status " + status, head.retryAfter(), false);
    }
    return new Setback(
        "did not answer in OAI-PMH (status " + status + ")",
        head.retryAfter(),
        head.retryAfter() == null);
  }

  private Setback setbackOf(IOException e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException) {
        throw new TitledexException(
            address
                + " has a certificate that is not trusted for its name (see javax.net.ssl.trustStore)",
            e);
      }
    }
    if (e instanceof UnknownHostException) {
      return new Setback("cannot be reached: no host is called " + e.getMessage(), null, true);
    } else if (e instanceof ConnectException) {
      return new Setback("cannot be reached: it or the proxy takes no connection", null, true);
    } else if (e instanceof SSLHandshakeException) {
      return new Setback("cannot be reached: TLS failed", null, true);
    } else if (e instanceof SocketTimeoutException) {
      return new Setback("did not answer in time", null, true);
    }
    // Java puts the whole URL, which may hold a key, in some of its messages.
    String said = String.valueOf(e.getMessage()).replaceAll("https?://\\S+", "the URL");
    return new Setback("gave no whole reply (" + said + ")", null, false);
  }

  private void waitOrGiveUp(Setback setback) {
    String fault = address + " " + setback.why();
    Duration asked = setback.retryAfter();
    if (setback.likeAWrongAddress() && !hasAnswered && tries > 1) {
      throw new TitledexException(fault + "; is that the repository's base URL?");
    } else if (tries >= (asked == null ? TRIES : TRIES_WHEN_PACED)) {
      throw new UnavailableException(fault + ", in " + tries + " tries");
    } else if (asked != null && asked.compareTo(LONGEST_WAIT) > 0) {
      throw new UnavailableException(
          fault + " and asks for a wait of " + asked.toMinutes() + " minutes");
    }
    Duration wait = asked != null ? asked : request.retryPause().multipliedBy(1L << (tries - 1));
    if (hasAnswered || !setback.likeAWrongAddress()) {
      request.log().accept(fault + "; trying again in " + wait.toSeconds() + " s");
    }
    try {
      Thread.sleep(wait.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnavailableException("the harvest was interrupted", e);
    }
  }
}
