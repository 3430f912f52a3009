<?xml version="1.0" encoding="UTF-8"?>
<!-- Titledex sends ready-made terms and keys, so nothing here knows of titles or languages.
     After a change to this file or solrconfig.xml, give CollectionMaker.CONFIGSET a new number. -->
<schema name="titledex" version="1.6">
  <uniqueKey>id</uniqueKey>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>
  <fieldType name="bytes" class="solr.BinaryField"/>
  <fieldType name="words" class="solr.TextField" positionIncrementGap="1" omitNorms="true">
    <analyzer>
      <tokenizer name="whitespace" maxTokenLen="8192"/>
    </analyzer>
  </fieldType>

  <field name="id" type="string" indexed="true" stored="true" docValues="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>
  <field name="rank" type="long" indexed="true" stored="false"/>
  <field name="group" type="long" indexed="false" stored="false"/>
  <field name="resource" type="string" indexed="false" stored="true"/>
  <field name="source" type="bytes" indexed="false" stored="true"/>
  <field name="record" type="bytes" indexed="false" stored="true"/>

  <!-- One pattern for each kind of field. -->
  <dynamicField name="terms_*" type="string" indexed="true" stored="false" multiValued="true"/>
  <dynamicField name="keys_*" type="string" indexed="true" stored="false" multiValued="true"/>
  <dynamicField name="facet_*" type="string" indexed="true" stored="false" multiValued="true" docValues="true"/>
  <dynamicField name="phrases_*" type="words" indexed="true" stored="false" multiValued="true"/>
  <dynamicField name="sort_*" type="string" indexed="false" stored="false" docValues="true"/>

  <!-- For the manifest, the shards' stamps, the writers' lease and the journal. -->
  <dynamicField name="note_*" type="string" indexed="false" stored="true"/>
</schema>
