package org.titledex.kill;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.lucene.util.IOUtils;

/** Run by scripts/kill-writer. Arguments: the number of kills, and of writers in each process. */
public final class Killer {
  /** The exit status of a process that got SIGKILL. */
  private static final int KILLED = 137;

  private final Path folder;
  private final Autopsy autopsy;
  private final Random random = new Random();

  /** For each writer, the first write that has not been acknowledged. */
  private final WriteStep[] next;

  private final Map<WriteStep.Action, Integer> interrupted = new EnumMap<>(WriteStep.Action.class);
  private int acknowledged;
  private int withDebris;
  private int unacknowledged;

  /** How long the last process took to acknowledge anything. */
  private long warmUpNanos;

  private Killer(Path folder, int writers) {
    this.folder = folder;
    autopsy = new Autopsy(folder.resolve("reference"));
    next =
        IntStream.range(0, writers)
            .mapToObj(writer -> new WriteStep(writer, writer * WriteStep.LIFE))
            .toArray(WriteStep[]::new);
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int kills = Integer.parseInt(arguments[0]);
    int writers = Integer.parseInt(arguments[1]);
    // It stays if a check fails.
    Path folder = Files.createTempDirectory("titledex-kills-");
    Killer killer = new Killer(folder, writers);
    int processes = (kills + writers - 1) / writers;
    for (int i = 1; i <= processes; i++) {
      killer.round();
      if (i % Math.max(1, processes / 20) == 0 || i == processes) {
        System.out.println(killer.summary(i));
      }
    }
    IOUtils.rm(folder);
    System.out.println("Nothing acknowledged was lost, and no write was left half made.");
  }

  private String summary(int processes) {
    return "%d writers killed in %d processes, during %s; %d left unfinished files, %d had committed unheard; %d writes acknowledged"
        .formatted(
            processes * next.length,
            processes,
            interrupted,
            withDebris,
            unacknowledged,
            acknowledged);
  }

  private void round() throws IOException, InterruptedException {
    for (String line : runAndKill()) {
      WriteStep step = DoomedWriters.parse(line);
      acknowledged++;
      next[step.writer()] = step.plus(1);
      if (step.isLast()) {
        autopsy.checkFinished(step, DoomedWriters.indexOf(step, folder));
        IOUtils.rm(DoomedWriters.indexOf(step, folder));
      }
    }
    for (WriteStep step : next) {
      Path index = DoomedWriters.indexOf(step, folder);
      interrupted.merge(step.action(), 1, Integer::sum);
      withDebris += Files.exists(index.resolve("titledex.scratch")) ? 1 : 0;
      unacknowledged += autopsy.checkInterrupted(step, index) ? 1 : 0;
    }
  }

  /** The acknowledgements that one process gave before it died. */
  private List<String> runAndKill() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    List<String> lines = new ArrayList<>();
    try (BufferedReader said = process.inputReader()) {
      said.readLine();
      long start = System.nanoTime();
      // Most of a process's first write is spent loading classes, so few kills go there.
      boolean cold = warmUpNanos > 0 && random.nextInt(8) == 0;
      if (!cold) {
        lines.add(said.readLine());
        warmUpNanos = System.nanoTime() - start;
      }
      TimeUnit.NANOSECONDS.sleep(random.nextLong(cold ? warmUpNanos : warmUpNanos / 3));
      // Through its handle, since Process.destroyForcibly would close the pipe with lines unread.
      process.toHandle().destroyForcibly();
      if (process.waitFor() != KILLED) {
        throw new AssertionError("a writer failed in " + folder);
      }
      said.lines().forEach(lines::add);
      return lines;
    } finally {
      process.destroyForcibly();
    }
  }

  private List<String> command() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx1g"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(DoomedWriters.class.getName(), folder.toString()));
    List.of(next).forEach(step -> command.add(DoomedWriters.print(step)));
    return command;
  }
}
