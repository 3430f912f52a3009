package org.titledex.kill;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/**
 * Run by scripts/kill-writer. Arguments: the number of kills, and of writers in each process.
 *
 * <p>A kill at a random time would nearly always find Java loading classes. So each comes after a
 * random number of files have been made or deleted in the index, and a few more milliseconds.
 */
public final class Killer {
  /** The exit status of a process that got SIGKILL. */
  private static final int KILLED = 137;

  /** A write makes and deletes about 45 files, and one that merges twice that. */
  private static final int MOST_FILE_EVENTS = 100;

  /** Lower, since an index has only one migration to be killed in. */
  private static final int MOST_WHEN_MIGRATING = 60;

  private static final int MOST_MILLIS = 10;

  private final Path folder;
  private final Autopsy autopsy;
  private final Random random = new Random();
  private final Map<String, Integer> tally = new TreeMap<>();
  private int kills;

  private Killer(Path folder) throws IOException {
    this.folder = folder;
    autopsy = new Autopsy(new WriteStep(-1, 0).prepare(folder));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int writers = Integer.parseInt(arguments[1]);
    AtomicInteger left = new AtomicInteger(Integer.parseInt(arguments[0]));
    // It stays if a check fails.
    Path folder = Files.createTempDirectory("titledex-kills-");
    Killer killer = new Killer(folder);
    killer.archiveClasses();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(lane -> killer.keepKilling(lane * writers, writers, left));
    IOUtils.rm(folder);
    System.out.println(killer.kills + " kills: " + killer.tally);
    System.out.println("Nothing acknowledged was lost, and no write was left half made.");
  }

  /** Lets one process live, to leave the class archive from which the others start sooner. */
  private void archiveClasses() throws IOException, InterruptedException {
    WriteStep step = new WriteStep(-2, 0);
    step.prepare(folder);
    Process process = start("ArchiveClassesAtExit", List.of(step));
    process.getOutputStream().close();
    process.waitFor();
  }

  private void keepKilling(int firstWriter, int writers, AtomicInteger left) {
    // For each writer, the first write that has not been acknowledged.
    List<WriteStep> next = new ArrayList<>();
    for (int writer = firstWriter; writer < firstWriter + writers; writer++) {
      next.add(new WriteStep(writer, writer * WriteStep.LIFE));
    }
    try {
      while (left.getAndAdd(-writers) > 0) {
        List<WriteStep> acknowledged = runAndKill(next);
        for (int i = 0; i < writers; i++) {
          WriteStep step = next.get(i);
          for (; acknowledged.contains(step); step = step.plus(1)) {
            count("writes acknowledged");
          }
          examine(step, step.life() > next.get(i).life());
          next.set(i, step);
        }
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      left.set(0);
    }
  }

  /** The writes that one process acknowledged before it died. */
  private List<WriteStep> runAndKill(List<WriteStep> next)
      throws IOException, InterruptedException {
    try (WatchService files = folder.getFileSystem().newWatchService()) {
      for (WriteStep step : next) {
        step.prepare(folder).register(files, ENTRY_CREATE, ENTRY_DELETE);
      }
      Process process = start("SharedArchiveFile", next);
      try (BufferedReader said = process.inputReader()) {
        List<WriteStep> acknowledged = new ArrayList<>();
        int events = 1 + next.stream().mapToInt(this::randomEvents).sum();
        while (events > 0
            && process.isAlive()
            && acknowledged.stream().noneMatch(WriteStep::isLast)) {
          WatchKey key = files.poll(50, TimeUnit.MILLISECONDS);
          if (key != null) {
            events -= key.pollEvents().size();
            key.reset();
          }
          while (said.ready()) {
            acknowledged.add(WriteStep.parse(said.readLine()));
          }
        }
        Thread.sleep(random.nextInt(MOST_MILLIS));
        // Through its handle, since Process.destroyForcibly would close the pipe with lines unread.
        process.toHandle().destroyForcibly();
        if (process.waitFor() != KILLED) {
          throw new AssertionError("a writer failed in " + folder);
        }
        said.lines().map(WriteStep::parse).forEach(acknowledged::add);
        return acknowledged;
      } finally {
        process.destroyForcibly();
      }
    }
  }

  private int randomEvents(WriteStep step) {
    return random.nextInt(
        step.action() == WriteStep.Action.MIGRATION ? MOST_WHEN_MIGRATING : MOST_FILE_EVENTS);
  }

  private void examine(WriteStep unacknowledged, boolean hadFinished) throws IOException {
    if (hadFinished) {
      WriteStep last = unacknowledged.plus(-1);
      autopsy.checkFinished(last, last.index(folder));
      IOUtils.rm(last.index(folder));
      countKill("after the last write");
      return;
    }
    Path index = unacknowledged.index(folder);
    if (autopsy.checkInterrupted(unacknowledged, index)) {
      count("committed but not yet acknowledged");
    }
    try (Stream<Path> files = Files.list(index)) {
      if (files.anyMatch(file -> file.getFileName().toString().startsWith("pending_segments"))) {
        count("with a commit file half made");
      }
    }
    countKill("during " + unacknowledged.action());
  }

  private synchronized void count(String what) {
    tally.merge(what, 1, Integer::sum);
  }

  private synchronized void countKill(String when) {
    count(when);
    if (++kills % 20 == 0) {
      System.err.println(kills + " so far: " + tally);
    }
  }

  private Process start(String archiveOption, List<WriteStep> steps) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:" + archiveOption + "=" + folder.resolve("classes.jsa"));
    command.addAll(
        List.of(
            "-Xlog:disable", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-Xms256m", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(DoomedWriters.class.getName(), folder.toString()));
    steps.forEach(step -> command.add(step.toString()));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }
}
