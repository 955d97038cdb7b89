<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.growthLaws">
    <model id="example-closure" class="com.example.laws.ClosureLaw"/>
    <model id="example-plateau" class="com.example.laws.PlateauLaw"/>
  </extension>
</plugin>
