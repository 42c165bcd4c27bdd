<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riesz</groupId>
    <artifactId>riesz-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>riesz-plugins-solvers</artifactId>
  <description>Krylov solvers.</description>

  <properties>
    <module.name>dev.riesz.solvers</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
