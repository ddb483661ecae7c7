<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.forebay</groupId>
    <artifactId>forebay</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>forebay-cli</artifactId>
  <name>cli</name>
  <description>The forebay command</description>

  <dependencies>
    <dependency>
      <groupId>org.forebay</groupId>
      <artifactId>forebay-sdp</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.forebay</groupId>
      <artifactId>forebay-testing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
