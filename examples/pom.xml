<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.alphorn</groupId>
    <artifactId>alphorn</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>alphorn-examples</artifactId>
  <name>Alphorn examples</name>

  <dependencies>
    <dependency>
      <groupId>org.alphorn</groupId>
      <artifactId>alphorn-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.alphorn</groupId>
      <artifactId>alphorn-launcher</artifactId>
      <version>${alphorn.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.alphorn</groupId>
      <artifactId>alphorn-testkit</artifactId>
      <version>${alphorn.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <!-- photon-jets is a project of its own. It is only checked here, beside the smaller examples. -->
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/photon-jets/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/photon-jets/src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
