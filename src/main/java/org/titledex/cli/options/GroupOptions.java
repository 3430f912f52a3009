package org.titledex.cli.options;

import picocli.CommandLine.Option;

/** Whether search and browse put editions together. */
public final class GroupOptions {
  enum GroupUnit {
    WORK,
    NONE
  }

  @Option(
      names = "--group",
      paramLabel = "BY",
      description = "work, to show the editions of a work as one; or none (default).")
  GroupUnit unit = GroupUnit.NONE;

  public boolean byWork() {
    return unit == GroupUnit.WORK;
  }
}
