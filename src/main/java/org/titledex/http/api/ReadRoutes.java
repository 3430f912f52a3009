package org.titledex.http.api;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.titledex.Titledex;
import org.titledex.http.server.Parameters;
import org.titledex.http.server.Problem;
import org.titledex.json.AnswerJson;
import org.titledex.model.BadRequestException;
import org.titledex.model.BrowseRequest;
import org.titledex.model.Filters;
import org.titledex.model.PagedRequest;
import org.titledex.model.RecordType;
import org.titledex.model.SearchRequest;
import org.titledex.model.SeriesRequest;
import org.titledex.model.SuggestRequest;
import org.titledex.model.TitleKind;
import org.titledex.model.VolumesRequest;

/** The routes that read the index: parameters in, JSON out. */
final class ReadRoutes {
  private static final List<String> ALL_FACETS =
      List.of("format", "type", "model", "language", "kind", "series", "decade");

  private final Supplier<Titledex> index;

  ReadRoutes(Supplier<Titledex> index) {
    this.index = index;
  }

  byte[] search(Parameters given) {
    SearchRequest request =
        paged(new SearchRequest(given.orEmpty("q")), given)
            .locale(given.optional("locale"))
            .filters(filters(given))
            .facets(facets(given))
            .groupByWork(isGrouped(given))
            .explain(given.flag("explain", false));
    String sort = given.optional("sort");
    if (sort != null) {
      request.sort(Parameters.choice("sort", sort, SearchRequest.Sort.values()));
    }
    return AnswerJson.of(index.get().search(request));
  }

  byte[] suggest(Parameters given) {
    return AnswerJson.of(index.get().suggest(paged(new SuggestRequest(given.orEmpty("q")), given)));
  }

  byte[] browse(Parameters given) {
    BrowseRequest request =
        paged(new BrowseRequest(given.orEmpty("from")), given)
            .locale(given.optional("locale"))
            .filters(filters(given))
            .groupByWork(isGrouped(given))
            .variants(given.flag("variants", true));
    return AnswerJson.of(index.get().browse(request), request);
  }

  byte[] alphabet(Parameters given) {
    return AnswerJson.of(index.get().alphabet(given.optional("locale")));
  }

  byte[] series(Parameters given) {
    return AnswerJson.of(index.get().series(paged(new SeriesRequest(given.orEmpty("q")), given)));
  }

  byte[] volumes(Parameters given) {
    VolumesRequest request =
        paged(new VolumesRequest(given.required("series")), given)
            .number(given.optional("number"))
            .around(given.optional("around"))
            .from(given.optional("from"));
    return AnswerJson.of(index.get().volumes(request));
  }

  byte[] record(Parameters given) {
    return AnswerJson.of(
        index.get().record(given.required("id")).orElseThrow(Problem::noSuchRecord));
  }

  byte[] status() {
    return AnswerJson.forReaders(index.get().status());
  }

  private static <R extends PagedRequest<R>> R paged(R request, Parameters given) {
    given.integer("limit").ifPresent(request::limit);
    return request.cursor(given.optional("cursor"));
  }

  private static boolean isGrouped(Parameters given) {
    return switch (given.orEmpty("group").toLowerCase(Locale.ROOT)) {
      case "work" -> true;
      case "", "none" -> false;
      default -> throw new BadRequestException("group", "must be work or none");
    };
  }

  private static Filters filters(Parameters given) {
    Filters filters = new Filters();
    for (String type : given.all("type")) {
      filters.type(Parameters.choice("type", type, RecordType.values()));
    }
    for (String kind : given.all("kind")) {
      filters.kind(Parameters.choice("kind", kind, TitleKind.values()));
    }
    given.all("model").forEach(filters::model);
    given.all("language").forEach(filters::language);
    given.all("format").forEach(filters::format);
    given.all("work").forEach(filters::work);
    given.all("series").forEach(filters::series);
    given.all("exhibition").forEach(filters::exhibition);
    given.all("part_of").forEach(filters::partOf);
    given.all("heading").forEach(filters::heading);
    given.integer("from_year").ifPresent(filters::fromYear);
    given.integer("to_year").ifPresent(filters::toYear);
    return filters;
  }

  private static List<String> facets(Parameters given) {
    String names = String.join(",", given.all("facets"));
    return switch (names) {
      case "", "false" -> List.of();
      case "true" -> ALL_FACETS;
      default ->
          Stream.of(names.split(",", -1))
              .map(String::strip)
              .filter(name -> !name.isEmpty())
              .distinct()
              .toList();
    };
  }
}
