<!-- No caches, since Titledex keeps no results either, and no update log, which would slow indexing. -->
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <directoryFactory class="solr.MMapDirectoryFactory"/>
  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="fl">id shown</str>
      <str name="defType">edismax</str>
      <bool name="sow">true</bool>
      <float name="tie">0.02</float>
      <int name="qs">1</int>
      <!-- Every word, unless there are many. -->
      <str name="mm">8&lt;90%</str>
      <str name="qf">
        title_typed^48 title_stemmed^28 full_typed^26 full_stemmed^18 uniform_typed^16 uniform_stemmed^8
        variant_typed^8 variant_stemmed^4 creator_typed^7 series_typed^0.8 series_stemmed^0.4 year_typed^0.4
      </str>
      <!-- Then the words side by side: all of them, in threes and in twos. -->
      <str name="pf">
        title_typed^180 title_stemmed^140 full_typed^130 full_stemmed^90 uniform_typed^80 uniform_stemmed^40
        variant_typed^36 variant_stemmed^18 series_typed^4 series_stemmed^2
      </str>
      <str name="pf3">title_stemmed^110 full_stemmed^80 uniform_stemmed^50 variant_stemmed^24 series_stemmed^1.2</str>
      <str name="pf2">title_stemmed^70 full_stemmed^55 uniform_stemmed^35 variant_stemmed^16 series_stemmed^0.8</str>
      <!-- Above all, the title that is just what was typed. -->
      <str name="exactly">{!field f=exact v=$q}</str>
      <str name="bq">{!boost v=$exactly b=800}</str>
    </lst>
  </requestHandler>
</config>
