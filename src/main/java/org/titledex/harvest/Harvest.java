package org.titledex.harvest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.titledex.harvest.oai.OaiClient;
import org.titledex.harvest.oai.OaiReply;
import org.titledex.harvest.oai.RepositoryAddress;
import org.titledex.model.HarvestReport;
import org.titledex.model.HarvestRequest;
import org.titledex.model.IndexReport;
import org.titledex.model.IndexRequest;
import org.titledex.model.TitledexException;
import org.titledex.model.UnavailableException;

/**
 * One harvest. The whole list is fetched to disk first, without holding up other writers. Then one
 * commit takes its records, its deletions and the bookmark for next time. So a harvest that stops
 * anywhere has changed nothing, and none can pass over a record or apply one twice.
 */
public final class Harvest {
  private final HarvestRequest request;
  private final HarvestTarget index;
  private final RepositoryAddress address;
  private final OaiClient client;
  private final IndexRequest options = new IndexRequest(List.of());
  private final String set;
  private final String source;

  /** Touches nothing until it is run. */
  public Harvest(HarvestRequest request, HarvestTarget index) {
    this.request = request;
    this.index = index;
    address = new RepositoryAddress(request.url());
    client = new OaiClient(address, request);
    request.indexing().accept(options);
    set = firstOf(request.set(), address.pasted("set"));
    source = firstOf(options.source(), address.name() + (set.isEmpty() ? "" : " " + set));
  }

  /** Throws if the list cannot be had whole. What the index refuses is in the report. */
  public HarvestReport run() {
    try {
      // Before anything is made beside the index, in case the address is wrong.
      OaiReply identity = identify();
      if (!options.dryRun()) {
        String name = "harvest-" + DigestUtils.sha256Hex(source).substring(0, 16);
        return runIn(index.folders().apply(name), identity);
      }
      Path temporary = Files.createTempDirectory("titledex-harvest-");
      try {
        return runIn(temporary, identity);
      } finally {
        IOUtils.rm(temporary);
      }
    } catch (IOException e) {
      throw new TitledexException("cannot keep the replies of the harvest on disk: " + e, e);
    }
  }

  private OaiReply identify() throws IOException {
    Path file = Files.createTempFile("titledex-identify-", null);
    try {
      return client.ask("Identify", Map.of(), file);
    } finally {
      Files.delete(file);
    }
  }

  private HarvestReport runIn(Path folder, OaiReply identity) throws IOException {
    try (ReplyFolder replies = ReplyFolder.lock(folder, source)) {
      return fetchAndIndex(identity, replies);
    }
  }

  private HarvestReport fetchAndIndex(OaiReply identity, ReplyFolder replies) throws IOException {
    String last = lastBookmark();
    Bookmark question = question(Bookmark.read(last).orElse(null), replies.incoming());
    // With the bookmark in it, replies that were committed just before a kill are not used again.
    replies.open(question.text() + "\n" + last);
    ListDownload download = new ListDownload(address, client, replies, request, question, identity);
    ListTally list;
    try {
      list = download.fetch();
    } catch (UnavailableException e) {
      throw new UnavailableException(
          e.getMessage()
              + "; the harvest did not finish, and nothing was changed"
              + (replies.size() > 0 && !options.dryRun() ? ". The next goes on from here" : ""),
          e);
    }
    IndexReport indexed;
    try {
      indexed = index.indexer().apply(last, run(question, list, replies));
    } catch (UnavailableException e) {
      throw e;
    } catch (TitledexException e) {
      // These replies would be refused again, however the repository has been mended since.
      replies.clear();
      throw e;
    }
    replies.clear();
    return new HarvestReport(
        source,
        question.prefix(),
        download.from(),
        list.records(),
        list.deleted(),
        indexed,
        notices(identity, question, list));
  }

  /** Empty if there is none. */
  private String lastBookmark() {
    try {
      return index.bookmarks().apply(source).orElse("");
    } catch (TitledexException e) {
      // Replacing is how a damaged index is mended.
      if (!options.replace() || e instanceof UnavailableException) {
        throw e;
      }
      request
          .log()
          .accept("The old index cannot be read, so its --prefix and --base are not kept.");
      return "";
    }
  }

  /** Whether the list stands for all that the source has, so that what it lacks is removed. */
  private boolean takesAll() {
    return request.full() || options.replace() || options.prune();
  }

  /** The format and base stay as they were unless others are given, since ids depend on them. */
  private Bookmark question(@Nullable Bookmark last, Path scratch) {
    String prefix =
        firstOf(
            request.prefix(),
            address.pasted("metadataPrefix"),
            last != null && last.repository().equals(address.name()) ? last.prefix() : null);
    Bookmark everything =
        new Bookmark(
            address.name(),
            set,
            prefix.isEmpty() ? richestFormat(scratch) : prefix,
            firstOf(options.base(), last == null ? null : last.base()),
            null,
            false);
    return last != null && !takesAll() && last.rewound().equals(everything) ? last : everything;
  }

  private String richestFormat(Path scratch) {
    List<OaiReply.OfferedFormat> offered =
        client.ask("ListMetadataFormats", Map.of(), scratch).formats();
    // Every repository must have oai_dc, even if it does not say so.
    return FormatChoice.richest(offered).orElse("oai_dc");
  }

  private IndexRequest run(Bookmark question, ListTally list, ReplyFolder replies) {
    IndexRequest run = new IndexRequest(replies.inputs(address.toString()));
    run.prune(request.full() && !options.replace()).progress(request.progress());
    if (takesAll() && list.isShort()) {
      run.maxLoss(0);
    }
    request.indexing().accept(run);
    return run.source(source)
        .base(question.base().isEmpty() ? null : question.base())
        .allOrNothing(true)
        .bookmark(question.after(list).text());
  }

  private List<String> notices(OaiReply identity, Bookmark question, ListTally list) {
    List<String> notices = new ArrayList<>();
    if (list.isShort()) {
      notices.add(
          "The repository promised %d records and listed %d. %s"
              .formatted(
                  list.promised(),
                  list.records(),
                  takesAll()
                      ? "So nothing may be removed unless --max-loss allows it."
                      : question.doubted()
                          ? "It did so last time too, so its count is taken for an estimate."
                          : "The next harvest asks for them again."));
    }
    if (list.started() == null) {
      notices.add(
          "The repository does not give its time, so the next harvest asks for these again.");
    }
    if (question.since() == null && list.records() == 0) {
      notices.add(
          "The repository lists no record" + (set.isEmpty() ? "." : " in the set " + set + "."));
    } else if (question.since() == null
        && !request.full()
        && identity.text("deletedRecord").equals("no")) {
      notices.add(
          "The repository reports no deletions. Harvest it with --full now and then, to remove what it has withdrawn.");
    }
    return List.copyOf(notices);
  }

  /** The first that is given, or else an empty text. */
  private static String firstOf(@Nullable String... texts) {
    return Stream.of(texts).filter(Objects::nonNull).findFirst().orElse("");
  }
}
