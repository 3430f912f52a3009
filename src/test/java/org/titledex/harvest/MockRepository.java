package org.titledex.harvest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A repository on loopback, with three records to a reply, that misbehaves as a test says. */
public final class MockRepository implements AutoCloseable {
  private static final int PAGE = 3;

  /** A request as it arrived. */
  record Asked(URI url, Map<String, String> arguments, Headers headers) {
    boolean isList() {
      return "ListRecords".equals(arguments.get("verb"));
    }

    /** Which reply of a list it asks for, from 1; 0 if it is no list. */
    int page() {
      String token = arguments.getOrDefault("resumptionToken", "0|");
      return isList() && token.contains("|") ? offset(token) / PAGE + 1 : 0;
    }
  }

  /** What to send; {@code length} is what to declare, or 0 to send in chunks. */
  record Answer(int status, String body, int length, Map<String, String> headers) {
    Answer(int status, String body) {
      this(status, body, 0, Map.of());
    }

    Answer with(String header, String value) {
      return new Answer(status, body, length, Map.of(header, value));
    }

    Answer edited(String pattern, String replacement) {
      return new Answer(status, body.replaceAll(pattern, replacement), length, headers);
    }
  }

  private record Holding(Instant changed, String title, boolean deleted) {}

  final List<Asked> asked = new CopyOnWriteArrayList<>();
  volatile Instant clock = Instant.parse("2003-04-05T15:00:00Z");
  volatile boolean inDays;

  /** Given the request and the right answer, gives the answer to send. */
  volatile BiFunction<Asked, Answer, Answer> fault = (request, right) -> right;

  private final Map<String, Holding> holdings = Collections.synchronizedMap(new LinkedHashMap<>());
  private final List<String> formats = new CopyOnWriteArrayList<>();
  private final HttpServer server;

  /** Holds the books 1 to {@code books}. */
  public MockRepository(int books) throws IOException {
    offer("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/");
    for (int i = 1; i <= books; i++) {
      put(i, "Book " + i);
    }
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  public URI url() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/oai");
  }

  /** Adds or changes a record, and lets some time go by. */
  public void put(int number, String title) {
    holdings.put("oai:test:" + number, new Holding(tick(), title, false));
  }

  public void delete(int number) {
    holdings.put("oai:test:" + number, new Holding(tick(), "", true));
  }

  /** Withdraws a record and keeps no trace of it. */
  public void forget(int number) {
    holdings.remove("oai:test:" + number);
  }

  private Instant tick() {
    clock = clock.plus(Duration.ofMinutes(2));
    return clock.minus(Duration.ofMinutes(1));
  }

  List<String> titles() {
    return holdings.values().stream().filter(held -> !held.deleted()).map(Holding::title).toList();
  }

  List<Asked> lists() {
    return asked.stream().filter(Asked::isList).toList();
  }

  public void offer(String prefix, String namespace) {
    formats.add(
        "<metadataFormat><metadataPrefix>%s</metadataPrefix><schema>s</schema><metadataNamespace>%s</metadataNamespace></metadataFormat>"
            .formatted(prefix, namespace));
  }

  Answer error(int status, String code) {
    return new Answer(status, envelope("<error code='" + code + "'>Not so</error>"));
  }

  private void serve(HttpExchange exchange) throws IOException {
    Map<String, String> arguments = new HashMap<>();
    for (String pair : exchange.getRequestURI().getRawQuery().split("&", -1)) {
      String[] parts = pair.split("=", 2);
      arguments.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
    }
    Asked request = new Asked(exchange.getRequestURI(), arguments, exchange.getRequestHeaders());
    asked.add(request);
    Answer answer = fault.apply(request, answer(arguments));
    answer.headers().forEach(exchange.getResponseHeaders()::add);
    // Without this each reply would wait for the client's delayed acknowledgement.
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(answer.status(), answer.length());
    exchange.getResponseBody().write(answer.body().getBytes(UTF_8));
    exchange.getResponseBody().flush();
    exchange.getResponseBody().close();
  }

  Answer answer(Map<String, String> arguments) {
    return switch (arguments.get("verb")) {
      case "Identify" ->
          new Answer(
              200,
              envelope(
                  "<Identify><earliestDatestamp>2001-01-01</earliestDatestamp><deletedRecord>persistent</deletedRecord><granularity>%s</granularity></Identify>"
                      .formatted(inDays ? "YYYY-MM-DD" : "YYYY-MM-DDThh:mm:ssZ")));
      case "ListMetadataFormats" ->
          new Answer(
              200,
              envelope(
                  "<ListMetadataFormats>" + String.join("", formats) + "</ListMetadataFormats>"));
      default ->
          list(
              arguments.getOrDefault(
                  "resumptionToken",
                  "0|"
                      + arguments.get("metadataPrefix")
                      + "|"
                      + arguments.getOrDefault("from", "")
                      + "|a+b &"));
    };
  }

  /** A token is the offset, the prefix, the date, and some characters that need escaping. */
  private Answer list(String token) {
    String[] parts = token.split("\\|", -1);
    if (parts.length != 4 || !parts[3].equals("a+b &")) {
      return error(200, "badResumptionToken");
    } else if (inDays && parts[2].contains("T")) {
      return error(200, "badArgument");
    } else if (!formats.toString().contains(">" + parts[1] + "<")) {
      return error(200, "cannotDisseminateFormat");
    }
    List<Map.Entry<String, Holding>> all =
        List.copyOf(holdings.entrySet()).stream()
            .filter(held -> held.getValue().changed().toString().compareTo(parts[2]) >= 0)
            .toList();
    if (all.size() <= offset(token)) {
      return error(200, "noRecordsMatch");
    }
    int end = Math.min(all.size(), offset(token) + PAGE);
    String next =
        end == all.size() ? "" : end + token.substring(token.indexOf('|')).replace("&", "&amp;");
    String records =
        all.subList(offset(token), end).stream()
            .map(held -> record(held.getKey(), held.getValue(), parts[1]))
            .collect(Collectors.joining("\n"));
    return new Answer(
        200,
        envelope(
            "<ListRecords>%s<resumptionToken completeListSize='%d'>%s</resumptionToken></ListRecords>"
                .formatted(records, all.size(), next)));
  }

  private static int offset(String token) {
    return Integer.parseInt(token.substring(0, token.indexOf('|')));
  }

  private static String record(String id, Holding held, String prefix) {
    return "<record><header%s><identifier>%s</identifier><datestamp>%s</datestamp></header>%s</record>"
        .formatted(
            held.deleted() ? " status='deleted'" : "",
            id,
            held.changed(),
            held.deleted()
                ? ""
                : "<metadata>" + metadata(prefix, id.substring(9), held.title()) + "</metadata>");
  }

  /** One book, in a format that a prefix stands for. Its id is not the OAI identifier. */
  static String metadata(String prefix, String number, String title) {
    String template;
    if (prefix.contains("marc")) {
      template =
          """
          <record xmlns="http://www.loc.gov/MARC21/slim"><leader>00000nam a2200000 a 4500</leader>
          <controlfield tag="001">b%s</controlfield>
          <datafield tag="245" ind1="0" ind2="0"><subfield code="a">%s</subfield></datafield></record>""";
    } else if (prefix.equals("oai_dc")) {
      template =
          """
          <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">
          <dc:identifier>b%s</dc:identifier><dc:title>%s</dc:title></oai_dc:dc>""";
    } else {
      template =
          """
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bf="http://id.loc.gov/ontologies/bibframe/">
          <bf:Work rdf:about="http://example.org/b%s"><bf:title><bf:Title><bf:mainTitle>%s</bf:mainTitle></bf:Title></bf:title></bf:Work></rdf:RDF>""";
    }
    return template.formatted(number, title);
  }

  private String envelope(String content) {
    return "<?xml version='1.0'?><OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>%s</responseDate><request/>%s</OAI-PMH>"
        .formatted(clock, content);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
