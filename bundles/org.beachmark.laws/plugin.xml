<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.growthLaws">
    <model id="paris" class="org.beachmark.laws.Paris"/>
    <model id="bilinear" class="org.beachmark.laws.Bilinear"/>
    <model id="rate-table" class="org.beachmark.laws.TabulatedRate"/>
    <model id="walker" class="org.beachmark.laws.Walker"/>
    <model id="stepped-threshold" class="org.beachmark.laws.SteppedThreshold"/>
    <model id="nasgro" class="org.beachmark.laws.Nasgro"/>
    <model id="short-crack" class="org.beachmark.laws.ShortCrack"/>
    <model id="random-block" class="org.beachmark.laws.RandomBlock"/>
  </extension>
  <extension point="org.beachmark.api.resistanceCurves">
    <model id="mcevily" class="org.beachmark.laws.McEvily"/>
    <model id="chapetti" class="org.beachmark.laws.Chapetti"/>
    <model id="el-haddad" class="org.beachmark.laws.ElHaddad"/>
    <model id="zerbst" class="org.beachmark.laws.Zerbst"/>
    <model id="hardness" class="org.beachmark.laws.Hardness"/>
  </extension>
  <extension point="org.beachmark.api.analyses">
    <model id="fit-growth" class="org.beachmark.laws.RateFit"/>
  </extension>
</plugin>
