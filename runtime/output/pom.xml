<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riesz</groupId>
    <artifactId>riesz-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>riesz-output</artifactId>
  <description>Pictures, pages, VTU and CSV. A host that writes none can leave it out.</description>

  <properties>
    <module.name>dev.riesz.output</module.name>
    <doclint>all,-missing</doclint>
    <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>
</project>
