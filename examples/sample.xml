<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00617nam a2200193 i 4500</leader>
  <controlfield tag="001">gull-0001</controlfield>
  <controlfield tag="008">190304s2019    stkab    b    001 0 eng d</controlfield>
  <datafield tag="020" ind1=" " ind2=" ">
    <subfield code="a">9780000000002</subfield>
    <subfield code="q">paperback</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Uk</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Uk</subfield>
  </datafield>
  <datafield tag="042" ind1=" " ind2=" ">
    <subfield code="a">pcc</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Marsh, Ida,</subfield>
    <subfield code="d">1961-</subfield>
    <subfield code="e">author.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The salt road :</subfield>
    <subfield code="b">a history /</subfield>
    <subfield code="c">Ida Marsh.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Leith :</subfield>
    <subfield code="b">Gull Press,</subfield>
    <subfield code="c">2019.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">212 pages :</subfield>
    <subfield code="b">illustrations, maps ;</subfield>
    <subfield code="c">20 cm</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">text</subfield>
    <subfield code="b">txt</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">unmediated</subfield>
    <subfield code="b">n</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">volume</subfield>
    <subfield code="b">nc</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Salt industry</subfield>
    <subfield code="z">Scotland</subfield>
    <subfield code="x">History.</subfield>
    <subfield code="9">412</subfield>
  </datafield>
  <datafield tag="952" ind1=" " ind2=" ">
    <subfield code="a">MAIN</subfield>
    <subfield code="b">MAIN</subfield>
    <subfield code="o">553 MAR</subfield>
    <subfield code="p">00017</subfield>
    <subfield code="y">BK</subfield>
  </datafield>
</record>
<record>
  <leader>00401ngm a2200145 i 4500</leader>
  <controlfield tag="001">gull-0002</controlfield>
  <controlfield tag="007">vd cvaizs</controlfield>
  <controlfield tag="008">150101s2014    cau092 g          vleng d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Uk</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Uk</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0">
    <subfield code="a">Brine.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Oakland :</subfield>
    <subfield code="b">Tide Films,</subfield>
    <subfield code="c">2014.</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">two-dimensional moving image</subfield>
    <subfield code="b">tdi</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">video</subfield>
    <subfield code="b">v</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">DVD</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="952" ind1=" " ind2=" ">
    <subfield code="a">MAIN</subfield>
    <subfield code="b">PORT</subfield>
    <subfield code="o">DVD BRI</subfield>
    <subfield code="p">00018</subfield>
    <subfield code="y">VM</subfield>
  </datafield>
</record>
<record>
  <leader>00291nem a2200121 a 4500</leader>
  <controlfield tag="001">gull-0003</controlfield>
  <controlfield tag="007">aj canzn</controlfield>
  <controlfield tag="008">850607s1984    no ag  bd a  f  0   nor d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Uk</subfield>
    <subfield code="c">Uk</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0">
    <subfield code="a">Saltfjorden.</subfield>
  </datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale 1:50,000.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Oslo :</subfield>
    <subfield code="b">Nordbok,</subfield>
    <subfield code="c">1984.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">1 map :</subfield>
    <subfield code="b">col. ;</subfield>
    <subfield code="c">60 x 80 cm.</subfield>
  </datafield>
</record>
</collection>
