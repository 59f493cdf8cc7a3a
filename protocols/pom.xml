<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.overhear</groupId>
    <artifactId>overhear-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>protocols</artifactId>
  <description>AODV, link state and RIP, with their attacks and defences.</description>

  <dependencies>
    <dependency>
      <groupId>org.overhear</groupId>
      <artifactId>wire-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.overhear</groupId>
      <artifactId>crypto</artifactId>
    </dependency>
    <dependency>
      <groupId>org.overhear</groupId>
      <artifactId>emulator-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
    </dependency>
  </dependencies>
</project>
