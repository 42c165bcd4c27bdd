<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riesz</groupId>
    <artifactId>riesz-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>riesz-linalg</artifactId>
  <description>Kernels, sparse factors, cluster trees and H-matrices.</description>

  <properties>
    <module.name>dev.riesz.linalg</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.riesz</groupId>
      <artifactId>riesz-api</artifactId>
    </dependency>
  </dependencies>
</project>
