<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.parts"><model id="cubic" class="org.example.frozen.Frozen$Cubic"/></extension>
  <extension point="org.beachmark.api.growthLaws"><model id="frozen" class="org.example.frozen.Frozen$Law"/></extension>
  <extension point="org.beachmark.api.spectra"><model id="frozen" class="org.example.frozen.Frozen$Decay"/></extension>
  <extension point="org.beachmark.api.snCurves"><model id="frozen" class="org.example.frozen.Frozen$Curve"/></extension>
  <extension point="org.beachmark.api.geometries"><model id="frozen" class="org.example.frozen.Frozen$Griffith"/></extension>
  <extension point="org.beachmark.api.failureCriteria"><model id="frozen" class="org.example.frozen.Frozen$AtFour"/></extension>
  <extension point="org.beachmark.api.distributions"><model id="frozen" class="org.example.frozen.Frozen$AboutOne"/></extension>
  <extension point="org.beachmark.api.analyses"><model id="frozen" class="org.example.frozen.Frozen$Median"/></extension>
</plugin>
