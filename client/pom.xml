<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modetune</groupId>
    <artifactId>target-platform</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../target-platform</relativePath>
  </parent>

  <artifactId>org.modetune.client</artifactId>
  <name>Modetune REST client</name>
  <description>A Java client of the REST API, generated from its contract. It is a plain jar.</description>

  <properties>
    <further.checks>-XepExcludedPaths:.*/generated-sources/.*</further.checks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.httpcomponents.client5</groupId>
      <artifactId>httpclient5</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <generatorName>java</generatorName>
          <!-- The library "native" would upload a file's name in place of its bytes. -->
          <library>apache-httpclient</library>
          <invokerPackage>org.modetune.client</invokerPackage>
          <apiPackage>org.modetune.client.api</apiPackage>
          <modelPackage>org.modetune.client.model</modelPackage>
          <configOptions>
            <enumUnknownDefaultCase>true</enumUnknownDefaultCase>
          </configOptions>
        </configuration>
      </plugin>
      <plugin>
        <!-- No line here is ours to mend. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <failOnWarning>false</failOnWarning>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration combine.self="override"/>
      </plugin>
    </plugins>
  </build>
</project>
