<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.geometries">
    <model id="surface-crack" class="org.beachmark.geometry.SurfaceCrack"/>
    <model id="embedded-flaw" class="org.beachmark.geometry.EmbeddedFlaw"/>
    <model id="edge-crack" class="org.beachmark.geometry.EdgeCrack"/>
    <model id="through-crack" class="org.beachmark.geometry.ThroughCrack"/>
    <model id="constant-y" class="org.beachmark.geometry.ConstantY"/>
    <model id="y-table" class="org.beachmark.geometry.TabulatedY"/>
  </extension>
  <extension point="org.beachmark.api.welds">
    <model id="toe-2d" class="org.beachmark.geometry.Toe2d"/>
    <model id="toe-3d" class="org.beachmark.geometry.Toe3d"/>
  </extension>
  <extension point="org.beachmark.api.stressProfiles">
    <model id="uniform" class="org.beachmark.geometry.UniformStress"/>
    <model id="linear" class="org.beachmark.geometry.LinearStress"/>
    <model id="weld-toe" class="org.beachmark.geometry.WeldToeStress"/>
    <model id="relaxed" class="org.beachmark.geometry.RelaxedStress"/>
    <model id="stress-table" class="org.beachmark.geometry.TabulatedStress"/>
  </extension>
</plugin>
