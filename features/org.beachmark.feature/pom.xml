<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.beachmark</groupId>
    <artifactId>org.beachmark.root</artifactId>
    <version>1.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.beachmark.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <build>
    <plugins>
      <!-- Writes the Javadoc that build.properties packs as api-docs. -->
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-document-bundle-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution><phase>generate-resources</phase><goals><goal>javadoc</goal></goals></execution>
        </executions>
        <configuration>
          <outputDirectory>${project.build.directory}/api-docs</outputDirectory>
          <skipTocGen>true</skipTocGen>
          <javadocOptions>
            <encoding>UTF-8</encoding>
            <ignoreError>false</ignoreError>
            <!-- The public packages, of any bundle in this feature. -->
            <includes>
              <include>org.beachmark.api</include>
              <include>org.beachmark.api.*</include>
              <include>org.beachmark.engine</include>
              <include>org.beachmark.ui.api</include>
            </includes>
            <jvmOptions>
              <option>-XX:TieredStopAtLevel=1</option>
              <option>-Duser.language=en</option>
            </jvmOptions>
            <additionalArguments>
              <argument>-quiet -notimestamp -docencoding UTF-8</argument>
              <argument>-windowtitle "Beachmark API" -doctitle "Beachmark API"</argument>
              <!-- Broken HTML or a broken link fails the build; a missing tag does not. -->
              <argument>-Xdoclint:all,-missing</argument>
            </additionalArguments>
          </javadocOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
