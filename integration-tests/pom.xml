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

  <artifactId>integration-tests</artifactId>
  <packaging>pom</packaging>
  <name>Modetune integration tests</name>
  <description>The product as it is installed: inside a framework, from the command line, and against the clock.</description>

  <modules>
    <module>baseline</module>
    <module>container</module>
    <module>commands</module>
    <module>install</module>
    <module>rest</module>
    <module>benchmarks</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.5.3</version>
          <configuration>
            <!-- These tests mostly wait for other processes, so the optimising compiler would work for nothing. -->
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
            <systemPropertyVariables>
              <modetune.root>${maven.multiModuleProjectDirectory}</modetune.root>
              <modetune.reference>${modetune.reference}</modetune.reference>
            </systemPropertyVariables>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
