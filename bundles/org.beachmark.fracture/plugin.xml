<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.failureCriteria">
    <model id="crack-size" class="org.beachmark.fracture.CrackSize"/>
    <model id="fad" class="org.beachmark.fracture.FailureDiagram"/>
  </extension>
  <extension point="org.beachmark.api.failureCurves">
    <model id="level-2a" class="org.beachmark.fracture.Level2a"/>
    <model id="circle" class="org.beachmark.fracture.Circle"/>
    <model id="option-1" class="org.beachmark.fracture.Option1"/>
  </extension>
  <extension point="org.beachmark.api.toughnesses">
    <model id="measured" class="org.beachmark.fracture.MeasuredToughness"/>
    <model id="charpy" class="org.beachmark.fracture.Charpy"/>
  </extension>
</plugin>
