package org.titledex.harvest;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.titledex.harvest.oai.OaiClient;
import org.titledex.harvest.oai.OaiReply;
import org.titledex.harvest.oai.RepositoryAddress;
import org.titledex.model.HarvestRequest;
import org.titledex.model.Progress;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * Fetches one whole list of records into a folder, or throws.
 *
 * <p>When a token fails, the list starts again from the top. It never goes on from the last
 * datestamp, since records may come in any order.
 */
final class ListDownload {
  private static final int PASSES = 3;

  /**
   * A repository that counts in days may count its own, which begin up to this long after UTC's.
   */
  private static final Duration WESTERNMOST = Duration.ofHours(12);

  private final RepositoryAddress address;
  private final OaiClient client;
  private final ReplyFolder replies;
  private final HarvestRequest request;
  private final Bookmark question;
  private final OaiReply identity;
  private ListTally tally = new ListTally();
  private boolean inDays;
  private boolean resuming;
  private long ranDryAt = -1;

  ListDownload(
      RepositoryAddress address,
      OaiClient client,
      ReplyFolder replies,
      HarvestRequest request,
      Bookmark question,
      OaiReply identity) {
    this.address = address;
    this.client = client;
    this.replies = replies;
    this.request = request;
    this.question = question;
    this.identity = identity;
    inDays = !identity.text("granularity").contains("T");
  }

  ListTally fetch() throws IOException {
    for (OaiReply kept = replies.nextLeftOver(); kept != null; kept = replies.nextLeftOver()) {
      tally.add(kept);
      resuming = true;
    }
    if (resuming) {
      request
          .log()
          .accept("going on after the " + tally.records() + " records that an earlier run fetched");
    }
    for (int pass = resuming ? 0 : 1; ; pass++) {
      String fault = fetchRest();
      if (fault == null) {
        return tally;
      }
      replies.keepOnly(0);
      tally = new ListTally();
      resuming = false;
      if (pass == PASSES) {
        throw new UnavailableException(
            address + " " + fault + ", in each of " + PASSES + " passes");
      }
      request.log().accept(address + " " + fault + "; starting the list again");
    }
  }

  /** Null when the list is whole; otherwise why it must start again. */
  private @Nullable String fetchRest() throws IOException {
    if (tally.token() == null) {
      keep(first());
    }
    for (String token = tally.token(); token != null && !token.isEmpty(); token = tally.token()) {
      if (tally.isGoingRound()) {
        return tally.hasAllThatWasPromised()
            ? null
            : "repeats itself without end after " + tally.records() + " records";
      }
      OaiReply reply;
      try {
        reply = list(Map.of("resumptionToken", token));
      } catch (UnavailableException e) {
        // Some servers crash on a token that they have forgotten.
        if (resuming && client.gaveUpOnAFault()) {
          return "failed on the token of the earlier run";
        }
        throw e;
      }
      if (!reply.error().isEmpty()) {
        return isTheEnd(reply) ? null : "refused its own resumption token: " + reply.complaint();
      } else if ((resuming || client.hadToRetry())
          && (tally.tokenRepeats() || reply.token().equals(token))) {
        return "keeps the place in the list itself, and a reply was lost";
      }
      resuming = false;
      keep(reply);
    }
    return null;
  }

  /** Some servers end a list with noRecordsMatch, and some say so of a token that has expired. */
  private boolean isTheEnd(OaiReply error) {
    if (!error.error().equals("noRecordsMatch")) {
      return false;
    }
    boolean asBefore = ranDryAt == tally.records() && tally.promised() < 0;
    ranDryAt = resuming ? -1 : tally.records();
    return asBefore || tally.hasAllThatWasPromised();
  }

  private OaiReply first() {
    OaiReply reply = list(arguments());
    if (reply.error().equals("badArgument") && from() != null && !inDays) {
      // Every repository must take days, whatever it claims.
      inDays = true;
      reply = list(arguments());
    }
    if (!reply.error().isEmpty() && !reply.error().equals("noRecordsMatch")) {
      throw new TitledexException(
          address
              + " answered "
              + reply.complaint()
              + " when asked for "
              + question.prefix()
              + (question.set().isEmpty() ? "" : " in the set " + question.set()));
    }
    return reply;
  }

  private Map<String, String> arguments() {
    Map<String, String> arguments =
        new LinkedHashMap<>(Map.of("metadataPrefix", question.prefix()));
    String from = from();
    if (from != null) {
      arguments.put("from", from);
    }
    if (!question.set().isEmpty()) {
      arguments.put("set", question.set());
    }
    return arguments;
  }

  /** The date that is asked from, or null for everything. */
  @Nullable String from() {
    Instant since = question.since();
    if (since == null) {
      return null;
    }
    String from =
        inDays
            ? LocalDate.ofInstant(since.minus(WESTERNMOST), ZoneOffset.UTC).toString()
            : since.truncatedTo(ChronoUnit.SECONDS).toString();
    // Some servers refuse a date before their first.
    String earliest = identity.text("earliestDatestamp");
    boolean tooEarly = earliest.matches("\\d{4}-\\d\\d-\\d\\d.*") && from.compareTo(earliest) < 0;
    return tooEarly ? null : from;
  }

  private OaiReply list(Map<String, String> arguments) {
    return client.ask("ListRecords", arguments, replies.incoming());
  }

  private void keep(OaiReply reply) throws IOException {
    replies.accept(reply);
    tally.add(reply);
    long total = tally.promised() < tally.records() ? -1 : tally.promised();
    request.progress().advanced(Progress.Stage.HARVESTING, tally.records(), total);
  }
}
