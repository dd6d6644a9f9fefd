<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.modetune</groupId>
    <artifactId>bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>org.modetune.rest</artifactId>
  <name>Modetune workbench</name>
  <description>The REST API, the stored runs and the workbench page.</description>

  <properties>
    <further.checks>-Xep:SystemOut:ERROR -Xep:SystemExitOutsideMain:ERROR -XepExcludedPaths:.*/generated-sources/.* -XepOpt:NullAway:UnannotatedSubPackages=org.modetune.rest.contract</further.checks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.job</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.modetune</groupId>
      <artifactId>org.modetune.text</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.ws.rs</groupId>
      <artifactId>jakarta.ws.rs-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.jakartars</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.log</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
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
          <generatorName>jaxrs-spec</generatorName>
          <apiPackage>org.modetune.rest.contract</apiPackage>
          <modelPackage>org.modetune.rest.contract</modelPackage>
          <modelNameSuffix>Dto</modelNameSuffix>
          <generateSupportingFiles>false</generateSupportingFiles>
          <!-- An upload streams to its place, and not through a temporary file. -->
          <typeMappings>file=InputStream</typeMappings>
          <importMappings>InputStream=java.io.InputStream</importMappings>
          <configOptions>
            <interfaceOnly>true</interfaceOnly>
            <returnResponse>true</returnResponse>
            <useBeanValidation>false</useBeanValidation>
            <useSwaggerAnnotations>false</useSwaggerAnnotations>
            <useTags>true</useTags>
          </configOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
