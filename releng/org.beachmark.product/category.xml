<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.beachmark.feature"><category name="beachmark"/></feature>
  <category-def name="beachmark" label="Beachmark"/>
</site>
