package org.titledex.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.titledex.bytes.Hashes;

/** Seeded documents and conditions over so few letters that they often match. */
public final class Samples {
  public static final Field IS = new Field("is", Field.FieldKind.TERMS);
  public static final Field WORD = new Field("word", Field.FieldKind.TERMS);
  public static final Field KEY = new Field("key", Field.FieldKind.KEYS);
  public static final Field FACET = new Field("facet", Field.FieldKind.FACET);
  public static final Field TEXT = new Field("text", Field.FieldKind.PHRASES);
  public static final Field ORDER = new Field("order", Field.FieldKind.SORT);
  public static final Condition RECORDS = Condition.has(IS, List.of("record"));

  /** Letters of one to four bytes, and signs that mean something to some query parser. */
  private static final List<String> RARE =
      List.of(
          "é", "書", "𠮷", "\uFFFD", ",", "\\", "\"", "'", "*", "/", "(", "${q}", "{!x}", "\0", "$",
          "~", ".");

  private static final byte[] KEY_BYTES = {0, 1, 0x3f, 0x7f, (byte) 0x80, (byte) 0xff};

  private final Random random;
  private final Set<Long> ranks = new HashSet<>();

  public Samples(long seed) {
    random = new Random(seed);
  }

  /** A record that holds its own id, and has these words. */
  public static Document record(String id, long rank, String... words) {
    Document document = new Document(id, rank, id.getBytes(UTF_8), id.getBytes(UTF_8));
    document.add(IS, "record");
    for (String word : words) {
      document.add(WORD, word);
    }
    return document;
  }

  /** The ids of the records made by {@link #record} that an engine now shows, by rank. */
  public static List<String> ids(Engine engine) {
    try (Snapshot snapshot = engine.snapshot(Duration.ofMinutes(1))) {
      return ids(snapshot);
    }
  }

  public static List<String> ids(Snapshot snapshot) {
    return snapshot.find(RECORDS, -1, 10_000, 0).records().stream()
        .map(found -> found.bytes().utf8ToString())
        .toList();
  }

  /** Commits documents. */
  public static void write(Engine engine, boolean replace, Document... documents) {
    try (Transaction change = engine.begin(replace, Duration.ofMinutes(1))) {
      Arrays.stream(documents).forEach(change::put);
      change.commit(Map.of("documents", "" + documents.length));
    }
  }

  /** Waits for something that another engine or process brings about. */
  public static void await(BooleanSupplier condition) throws InterruptedException {
    Deadline patience = new Deadline(Duration.ofMinutes(1));
    while (!condition.getAsBoolean()) {
      patience.check();
      Thread.sleep(20);
    }
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  String id() {
    return "http://example.org/a!b c," + below(500);
  }

  Document document(String id) {
    byte[] source = new byte[below(40)];
    random.nextBytes(source);
    if (below(4) == 0) {
      Document bare = new Document(id, Long.MAX_VALUE, source, null);
      bare.add(WORD, word());
      return bare;
    }
    long rank;
    do {
      rank = random.nextLong() >>> (1 + below(60));
    } while (!ranks.add(rank));
    Document document = new Document(id, rank, source, (id + word()).getBytes(UTF_8));
    document.add(IS, "record");
    document.add(ORDER, key(2));
    if (below(3) > 0) {
      // A few large groups, and many small ones.
      document.group(Hashes.of("group " + below(below(2) == 0 ? 3 : 150)));
    }
    some(6, this::term).forEach(term -> document.add(WORD, term));
    some(4, () -> key(5)).forEach(key -> document.add(KEY, key));
    some(3, this::term).forEach(value -> document.add(FACET, value));
    some(3, () -> some(7, this::shortWord)).forEach(run -> document.addPhrase(TEXT, run));
    return document;
  }

  Condition condition(int depth) {
    Field words = below(3) == 0 ? TEXT : WORD;
    return switch (below(depth == 0 ? 9 : 17)) {
      case 0 -> Condition.has(words, some(25, this::term));
      case 1 -> new Condition.Has(KEY, some(30, () -> key(4)));
      case 2 ->
          Condition.has(
              below(5) == 0 ? new Field("absent", Field.FieldKind.TERMS) : FACET,
              some(4, this::term));
      case 3 -> new Condition.Between(KEY, key(3), key(3));
      case 4 -> new Condition.Between(words, new BytesRef(term()), new BytesRef(term()));
      case 5 -> new Condition.Prefix(words, below(9) == 0 ? "" : shortWord());
      case 6 ->
          new Condition.Phrase(TEXT, Stream.generate(this::shortWord).limit(1 + below(3)).toList());
      case 7 -> new Condition.Near(words, word(), 1 + below(2));
      case 8 -> Condition.has(Document.ID, some(40, this::id));
      case 9, 10 ->
          new Condition.All(
              Stream.generate(() -> condition(depth - 1)).limit(1 + below(3)).toList());
      case 11, 12 -> new Condition.Any(some(4, () -> condition(depth - 1)));
      case 13, 14, 15 -> new Condition.AtLeast(1 + below(3), some(8, () -> condition(depth - 1)));
      default -> new Condition.Without(condition(depth - 1), condition(depth - 1));
    };
  }

  BytesRef key(int longest) {
    byte[] key = new byte[below(longest + 1)];
    for (int i = 0; i < key.length; i++) {
      key[i] = KEY_BYTES[below(KEY_BYTES.length)];
    }
    return new BytesRef(key);
  }

  private String term() {
    return switch (below(20)) {
      case 0 -> "";
      case 1 -> shortWord() + " ";
      default -> word();
    };
  }

  private String word() {
    return letter() + String.join("", some(6, this::letter));
  }

  private String shortWord() {
    return below(4) == 0 ? letter() + letter() : letter();
  }

  private String letter() {
    return below(8) == 0 ? RARE.get(below(RARE.size())) : Character.toString('a' + below(3));
  }

  private <T> List<T> some(int bound, Supplier<T> maker) {
    return Stream.generate(maker).limit(below(bound)).toList();
  }
}
