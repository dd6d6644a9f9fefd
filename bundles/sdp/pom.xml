<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modetune</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.modetune.sdp</artifactId>
  <name>Modetune SDP solver</name>
  <description>A primal-dual interior-point solver for block semidefinite programs, and the SDPA file format.</description>

  <dependencies>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
