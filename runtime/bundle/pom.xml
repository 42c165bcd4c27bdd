<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riesz</groupId>
    <artifactId>riesz-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>riesz-bundle</artifactId>
  <description>The one dependency for a host: the runtime with the built-in plugins.</description>

  <properties>
    <module.name>dev.riesz.bundle</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-plugins-problems</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-plugins-surrogates</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-plugins-solvers</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
