<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.alphorn</groupId>
    <artifactId>alphorn</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>alphorn-launcher</artifactId>
  <name>Alphorn launcher</name>

  <dependencies>
    <dependency>
      <groupId>org.alphorn</groupId>
      <artifactId>alphorn-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.alphorn</groupId>
      <artifactId>alphorn-api</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
