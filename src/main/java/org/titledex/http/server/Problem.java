package org.titledex.http.server;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.undertow.util.StatusCodes;
import org.jspecify.annotations.Nullable;
import org.titledex.json.AnswerJson;
import org.titledex.model.BadRequestException;
import org.titledex.model.UnavailableException;

/** A refusal, sent as an RFC 9457 problem document. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  @JsonInclude(JsonInclude.Include.NON_NULL)
  private record ProblemDocument(
      String type, String title, int status, String detail, @Nullable String parameter) {}

  private final int status;
  private final String detail;
  private final @Nullable String parameter;

  public Problem(int status, String detail) {
    this(status, detail, null);
  }

  private Problem(int status, String detail, @Nullable String parameter) {
    super(detail, null, false, false);
    this.status = status;
    this.detail = detail;
    this.parameter = parameter;
  }

  public static Problem in(String parameter, int status, String fault) {
    return new Problem(status, parameter + ": " + fault, parameter);
  }

  public static Problem noSuchRecord() {
    return in("id", 404, "no record has this IRI");
  }

  public static Problem noSuchAddress() {
    return new Problem(404, "there is nothing at this address; /api/v1/openapi.json lists the API");
  }

  public static Problem tooLarge(long maxBytes) {
    return in("body", 413, "may be at most " + maxBytes + " bytes, packed or unpacked");
  }

  /** What to tell the client of a fault. The server's own troubles are for its log only. */
  static Problem of(Throwable fault) {
    if (fault instanceof Problem problem) {
      return problem;
    }
    if (fault instanceof BadRequestException bad) {
      return new Problem(400, String.valueOf(bad.getMessage()), bad.parameter());
    }
    if (fault instanceof UnavailableException) {
      return new Problem(503, String.valueOf(fault.getMessage()));
    }
    if (fault instanceof OutOfMemoryError) {
      return new Problem(503, "the server is short of memory");
    }
    return new Problem(500, "the request failed; the server's log says why");
  }

  Reply reply() {
    byte[] body =
        AnswerJson.of(
            new ProblemDocument(
                "about:blank", StatusCodes.getReason(status), status, detail, parameter));
    return new Reply(status, "application/problem+json", body);
  }
}
