<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.laws</groupId>
  <artifactId>com.example.laws</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Give -Dbeachmark.api, or copy the API jar from the product's plugins folder to this place. -->
    <beachmark.api>${project.basedir}/lib/org.beachmark.api.jar</beachmark.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.beachmark</groupId>
      <artifactId>org.beachmark.api</artifactId>
      <version>1.2.0</version>
      <scope>system</scope>
      <systemPath>${beachmark.api}</systemPath>
    </dependency>
    <!-- The API uses it, and so may your models: add its packages to Import-Package. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- No version in the name, so that a new build replaces the old one in a drop-ins folder. -->
    <finalName>com.example.laws</finalName>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-SymbolicName>com.example.laws;singleton:=true</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Require-Bundle>org.beachmark.api;bundle-version="[1.0,2)"</Require-Bundle>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
