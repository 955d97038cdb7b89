<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.beachmark.ui.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Beachmark" application="org.beachmark.ui.application">
      <property name="applicationXMI" value="org.beachmark.ui/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.beachmark.ui/org.beachmark.ui.LifeCycle"/>
      <property name="cssTheme" value="none"/>
      <property name="persistState" value="false"/>
    </product>
  </extension>
  <extension point="org.eclipse.equinox.preferences.preferences">
    <scope name="beachmark" storage="org.beachmark.ui.preferences.UserFolderStorage"/>
  </extension>
</plugin>
