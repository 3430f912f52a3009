<!--
  A library catalog's usual tiers: the whole title, its words as typed, and their stems. Words are
  folded by ICU, and a hyphenated one is found by its parts and run together.
-->
<schema name="catalog" version="1.7">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="key"/>
  <field name="language" type="key"/>
  <field name="filing" type="key" stored="false"/>
  <field name="shown" type="key" indexed="false" docValues="false" multiValued="true"/>
  <field name="exact" type="exact"/>
  <dynamicField name="*_typed" type="typed"/>
  <dynamicField name="*_stemmed" type="stemmed"/>
  <copyField source="*_typed" dest="*_stemmed"/>

  <fieldType name="key" class="solr.StrField" stored="true"/>

  <fieldType name="exact" class="solr.TextField" stored="false" multiValued="true">
    <analyzer>
      <tokenizer class="solr.KeywordTokenizerFactory"/>
      <filter class="solr.ICUFoldingFilterFactory"/>
      <filter class="solr.PatternReplaceFilterFactory" pattern="\P{IsAlnum}+" replacement=""/>
    </analyzer>
  </fieldType>

  <!-- Punctuation that stands alone goes first, so that it leaves no gap in a phrase. -->
  <fieldType name="typed" class="solr.TextField" stored="false" multiValued="true"
      autoGeneratePhraseQueries="true" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter class="solr.PatternReplaceCharFilterFactory" pattern=" [-:;/=&amp;.,]+(?= )" replacement=""/>
      <tokenizer class="solr.WhitespaceTokenizerFactory"/>
      <filter class="solr.ICUFoldingFilterFactory"/>
      <filter class="solr.WordDelimiterGraphFilterFactory" catenateNumbers="1" catenateWords="1"
          splitOnNumerics="0" stemEnglishPossessive="0"/>
      <filter class="solr.FlattenGraphFilterFactory"/>
    </analyzer>
    <analyzer type="query">
      <charFilter class="solr.PatternReplaceCharFilterFactory" pattern=" [-:;/=&amp;.,]+(?= )" replacement=""/>
      <tokenizer class="solr.WhitespaceTokenizerFactory"/>
      <filter class="solr.ICUFoldingFilterFactory"/>
      <filter class="solr.WordDelimiterGraphFilterFactory" splitOnNumerics="0" stemEnglishPossessive="0"/>
    </analyzer>
  </fieldType>

  <fieldType name="stemmed" class="solr.TextField" stored="false" multiValued="true"
      autoGeneratePhraseQueries="true" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter class="solr.PatternReplaceCharFilterFactory" pattern=" [-:;/=&amp;.,]+(?= )" replacement=""/>
      <tokenizer class="solr.WhitespaceTokenizerFactory"/>
      <filter class="solr.ICUFoldingFilterFactory"/>
      <filter class="solr.WordDelimiterGraphFilterFactory" catenateNumbers="1" catenateWords="1" splitOnNumerics="0"/>
      <filter class="solr.FlattenGraphFilterFactory"/>
      <filter class="solr.SnowballPorterFilterFactory"/>
    </analyzer>
    <analyzer type="query">
      <charFilter class="solr.PatternReplaceCharFilterFactory" pattern=" [-:;/=&amp;.,]+(?= )" replacement=""/>
      <tokenizer class="solr.WhitespaceTokenizerFactory"/>
      <filter class="solr.ICUFoldingFilterFactory"/>
      <filter class="solr.WordDelimiterGraphFilterFactory" splitOnNumerics="0"/>
      <filter class="solr.SnowballPorterFilterFactory"/>
    </analyzer>
  </fieldType>
</schema>
