<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.geometries">
    <model id="slit" class="org.example.lanes.Slit"/>
  </extension>
</plugin>
