<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.graphalign</groupId>
    <artifactId>graphalign-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>graphalign-evaluation</artifactId>
  <name>graphalign evaluation</name>
  <description>Configs, datasets, noise, metrics and the runner.</description>

  <properties>
    <module.name>org.graphalign.evaluation</module.name>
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
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-pairs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-store</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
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
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-baselines-regal</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-command</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graphalign</groupId>
      <artifactId>graphalign-cone-align</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
