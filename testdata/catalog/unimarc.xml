<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="info:lc/xmlns/marcxchange-v2">
  <record format="UNIMARC" type="Bibliographic">
    <leader>00000nam0 2200000   450 </leader>
    <controlfield tag="001">td0006</controlfield>
    <datafield tag="100" ind1=" " ind2=" ">
      <subfield code="a">20240312d1996    m  y0frey50      ba</subfield>
    </datafield>
    <datafield tag="101" ind1="0" ind2=" "><subfield code="a">fre</subfield></datafield>
    <datafield tag="200" ind1="1" ind2=" ">
      <subfield code="a">&#x98;Les &#x9C;moulins à marée du Morbihan</subfield>
      <subfield code="e">un inventaire</subfield>
      <subfield code="f">Yvonne Kerbrat</subfield>
    </datafield>
    <datafield tag="210" ind1=" " ind2=" ">
      <subfield code="a">Vannes</subfield>
      <subfield code="c">Éditions de l'Étier</subfield>
      <subfield code="d">1996</subfield>
    </datafield>
    <datafield tag="225" ind1="2" ind2=" ">
      <subfield code="a">Carnets de l'estran</subfield>
      <subfield code="v">7</subfield>
    </datafield>
    <datafield tag="700" ind1=" " ind2="1">
      <subfield code="a">Kerbrat</subfield>
      <subfield code="b">Yvonne</subfield>
    </datafield>
  </record>
</collection>
