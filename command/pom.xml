<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graphalign</groupId>
    <artifactId>graphalign-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>graphalign-command</artifactId>
  <name>graphalign command</name>
  <description>The aligner that runs any program.</description>

  <properties>
    <module.name>org.graphalign.command</module.name>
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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
