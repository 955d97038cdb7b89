<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.beachmark.api.spectra">
    <model id="constant" class="org.beachmark.spectra.Constant"/>
    <model id="histogram" class="org.beachmark.spectra.Histogram"/>
    <model id="rayleigh" class="org.beachmark.spectra.Rayleigh"/>
    <model id="weibull" class="org.beachmark.spectra.Weibull"/>
    <model id="truncated-rayleigh" class="org.beachmark.spectra.TruncatedRayleigh"/>
    <model id="zhao-baker" class="org.beachmark.spectra.ZhaoBaker"/>
    <model id="psd" class="org.beachmark.spectra.Psd"/>
    <model id="history" class="org.beachmark.spectra.History"/>
    <model id="mix" class="org.beachmark.spectra.Mix"/>
    <model id="traffic" class="org.beachmark.spectra.Traffic"/>
  </extension>
</plugin>
