<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.alphorn</groupId>
    <artifactId>alphorn</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>alphorn-custom</artifactId>
  <version>1.0.0</version>
  <name>Alphorn plugin: custom</name>

  <dependencies>
    <dependency>
      <groupId>org.alphorn</groupId>
      <artifactId>alphorn-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
