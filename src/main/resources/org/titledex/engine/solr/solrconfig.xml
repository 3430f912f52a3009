<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <directoryFactory name="DirectoryFactory" class="solr.MMapDirectoryFactory"/>

  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
    <!-- Keeps the log short. Nothing shows until Titledex commits. A replica that copies its
         leader's files looks for new ones twice in this time. -->
    <autoCommit>
      <maxTime>${titledex.autoCommitMillis:60000}</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <query>
    <maxBooleanClauses>${solr.max.booleanClauses:1024}</maxBooleanClauses>
    <!-- Solr counts facets over a cached set of the matches. -->
    <filterCache size="16"/>
  </query>

  <requestHandler name="/select" class="solr.SearchHandler"/>
</config>
