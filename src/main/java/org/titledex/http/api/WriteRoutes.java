package org.titledex.http.api;

import io.undertow.util.Headers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import org.titledex.Titledex;
import org.titledex.http.server.HttpCall;
import org.titledex.http.server.Problem;
import org.titledex.http.server.Reply;
import org.titledex.http.server.ServerOptions;
import org.titledex.json.AnswerJson;
import org.titledex.model.BadRequestException;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.TitledexException;

/** The routes that change the index. Each request is one commit. */
final class WriteRoutes {
  private final Supplier<Titledex> index;
  private final ServerOptions options;

  WriteRoutes(Supplier<Titledex> index, ServerOptions options) {
    this.index = index;
    this.options = options;
  }

  Reply post(HttpCall request) {
    boolean strict = request.parameters().flag("strict", false);
    String mediaType = request.exchange().getRequestHeaders().getFirst(Headers.CONTENT_TYPE);
    try (InputStream body =
        UploadBuffer.of(request.exchange(), options.maxBody, options.bodyTime)) {
      Input input = Input.of("body", body, mediaType, options.maxBody);
      IndexReport report =
          index
              .get()
              .index(new IndexRequest(List.of(input)).strict(strict).contexts(options.contexts));
      if (!report.errors().isEmpty() || (strict && report.warningCount() > 0)) {
        throw Problem.in("body", 400, firstFault(report).replaceFirst("^body[:,] ", ""));
      }
      return Reply.json(AnswerJson.of(report));
    } catch (IOException e) {
      throw new TitledexException(
          "cannot keep the body in the temporary folder: " + e.getMessage(), e);
    }
  }

  Reply delete(HttpCall request) {
    List<String> ids = request.parameters().all("id");
    if (ids.isEmpty()) {
      throw new BadRequestException("id", "is required");
    }
    IndexReport report = index.get().delete(ids);
    if (report.removed() == 0) {
      throw Problem.noSuchRecord();
    }
    return Reply.json(AnswerJson.of(report));
  }

  private static String firstFault(IndexReport report) {
    if (!report.errors().isEmpty()) {
      return report.errors().get(0);
    }
    IndexReport.WarningGroup warning = report.warnings().get(0);
    return warning.kind() + ": " + String.join("; ", warning.places());
  }
}
