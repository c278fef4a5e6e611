<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graphalign</groupId>
    <artifactId>graphalign-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>graphalign-pairs</artifactId>
  <name>graphalign pairs</name>
  <description>Files to a problem: truths, priors, known pairs, node types and the catalogue.</description>

  <properties>
    <module.name>org.graphalign.pairs</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>net.razorvine</groupId>
      <artifactId>pickle</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Shares the helpers of another module's tests. A test jar would be missing when tests are skipped. -->
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../formats/src/test/java/org/graphalign/formats/internal/samples</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- No damaged file may need more than this. -->
          <argLine>@{argLine} -Xmx256m -XX:+UseSerialGC</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
