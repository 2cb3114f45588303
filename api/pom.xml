<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.alphorn</groupId>
    <artifactId>alphorn</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>alphorn-api</artifactId>
  <name>Alphorn API</name>

  <build>
    <plugins>
      <plugin>
        <!-- The other modules share the test helpers. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
