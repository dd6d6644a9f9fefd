<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modetune</groupId>
    <artifactId>target-platform</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../target-platform</relativePath>
  </parent>

  <artifactId>org.modetune.example.plain</artifactId>
  <name>Modetune example without OSGi</name>
  <description>The engine, run from plain jars.</description>

  <dependencies>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.updating</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.sos</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration combine.self="override"/>
      </plugin>
    </plugins>
  </build>
</project>
