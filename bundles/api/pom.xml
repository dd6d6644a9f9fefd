<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modetune</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.modetune.api</artifactId>
  <name>Modetune API</name>
  <description>The service interfaces and their values. A host application compiles against this alone.</description>

  <properties>
    <!-- Every release has this bundle, so a mistyped baseline cannot pass. -->
    <bnd.baseline.fail.on.missing>true</bnd.baseline.fail.on.missing>
  </properties>
</project>
