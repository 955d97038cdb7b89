<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.catalogues">
    <catalogue file="catalogues/jcss.yaml"/>
    <catalogue file="catalogues/bs7910.yaml"/>
    <catalogue file="catalogues/en1993.yaml"/>
    <catalogue file="catalogues/bs7608.yaml"/>
    <catalogue file="catalogues/dnv-c203.yaml"/>
    <catalogue file="catalogues/iiw.yaml"/>
    <catalogue file="catalogues/dnv-c210.yaml"/>
    <catalogue file="catalogues/leonetti.yaml"/>
  </extension>
</plugin>
