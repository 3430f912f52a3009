package org.titledex.http.api;

import io.undertow.util.Headers;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import org.titledex.Titledex;
import org.titledex.http.server.HttpCall;
import org.titledex.http.server.Parameters;
import org.titledex.http.server.Problem;
import org.titledex.http.server.Reply;
import org.titledex.http.server.ServerOptions;
import org.titledex.json.AnswerJson;
import org.titledex.model.BadRequestException;
import org.titledex.model.DeleteRequest;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.Input;
import org.titledex.model.TitledexException;

/** The routes that change the index. Each request is one commit. */
final class WriteRoutes {
  private static final String MAX_LOSS = "--max-loss ";

  private final Supplier<Titledex> index;
  private final ServerOptions options;

  WriteRoutes(Supplier<Titledex> index, ServerOptions options) {
    this.index = index;
    this.options = options;
  }

  Reply post(HttpCall request) {
    Parameters parameters = request.parameters();
    boolean strict = parameters.flag("strict", false);
    String mediaType = request.exchange().getRequestHeaders().getFirst(Headers.CONTENT_TYPE);
    try (InputStream body =
        UploadBuffer.of(request.exchange(), options.maxBody, options.bodyTime)) {
      Input input = Input.of("body", body, mediaType, options.maxBody);
      IndexReport report =
          index.get().index(requestOf(input, parameters).strict(strict).contexts(options.contexts));
      if (report.errors().stream().anyMatch(error -> error.contains(MAX_LOSS))
          && report.removed() > 0) {
        throw Problem.in("max_loss", 409, report.errors().get(0).replace(MAX_LOSS, "max_loss="));
      }
      if (!report.errors().isEmpty() || (strict && report.warningCount() > 0)) {
        throw Problem.in("body", 400, firstFault(report).replaceFirst("^body[:,] ", ""));
      }
      return Reply.json(AnswerJson.of(report));
    } catch (BadRequestException e) {
      boolean large = String.valueOf(e.getMessage()).endsWith("bytes when unpacked");
      throw large ? Problem.tooLarge(options.maxBody) : e;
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
    boolean only = request.parameters().flag("only", false);
    boolean dryRun = request.parameters().flag("dry_run", false);
    IndexReport report = index.get().delete(new DeleteRequest(ids).only(only).dryRun(dryRun));
    if (report.removed() + report.changed() == 0) {
      throw report.warnings().stream().allMatch(group -> group.kind().equals("no such record"))
          ? Problem.noSuchRecord()
          : Problem.in("id", 409, firstFault(report));
    }
    return Reply.json(AnswerJson.of(report));
  }

  private static IndexRequest requestOf(Input body, Parameters parameters) {
    IndexRequest request =
        new IndexRequest(List.of(body))
            .allOrNothing(true)
            .base(parameters.optional("base"))
            .source(parameters.optional("source"))
            .prune(parameters.flag("prune", false))
            .dryRun(parameters.flag("dry_run", false));
    String maxLoss = parameters.optional("max_loss");
    if (maxLoss != null) {
      request.maxLoss(maxLoss.matches("\\d{1,3}(\\.\\d+)?") ? Double.parseDouble(maxLoss) : -1);
    }
    return request;
  }

  private static String firstFault(IndexReport report) {
    if (!report.errors().isEmpty()) {
      return report.errors().get(0);
    }
    IndexReport.WarningGroup warning = report.warnings().get(0);
    return warning.kind() + ": " + String.join("; ", warning.places());
  }
}
