<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riesz</groupId>
    <artifactId>riesz-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>riesz-cli</artifactId>
  <description>The commands, their options and their progress.</description>

  <properties>
    <module.name>dev.riesz.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-output</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-bundle</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
