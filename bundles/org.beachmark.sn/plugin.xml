<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.snCurves">
    <model id="one-slope" class="org.beachmark.sn.OneSlope"/>
    <model id="two-slope" class="org.beachmark.sn.TwoSlope"/>
    <model id="en1993-1-9" class="org.beachmark.sn.Eurocode"/>
    <model id="bs7608" class="org.beachmark.sn.Bs7608"/>
  </extension>
  <extension point="org.beachmark.api.assessments">
    <model id="sn-damage" class="org.beachmark.sn.SnDamage"/>
  </extension>
  <extension point="org.beachmark.api.analyses">
    <model id="fit-sn" class="org.beachmark.sn.SnFit"/>
  </extension>
</plugin>
