<?xml version="1.0" encoding="UTF-8"?>
<!-- The class path of scripts/cluster and of the benchmark's Solr. It is apart so that Solr stays off Titledex's own. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.titledex</groupId>
  <artifactId>throwaway-cluster</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.solr</groupId>
      <artifactId>solr-test-framework</artifactId>
      <version>9.10.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-analysis-icu</artifactId>
      <version>9.12.3</version>
    </dependency>
  </dependencies>
</project>
