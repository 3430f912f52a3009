package org.titledex.benchmark;

/** What can be measured on its own. {@code scripts/benchmark} says what each is. */
enum BenchmarkPart {
  INDEX,
  JAR,
  SOLR,
  RACE,
  PACE,
  GROUPS,
  XML,
  MARC,
  FOLDER,
  LARGE_INDEX,
  LARGE_PACE,
  CLOUD_INDEX,
  CLOUD
}
