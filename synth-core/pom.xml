<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sideband</groupId>
    <artifactId>sideband</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>synth-core</artifactId>
  <name>Sideband core</name>
  <description>The instrument, as a library</description>

  <properties>
    <!-- Java 17 always warns of an incubating module, so -Werror moves to the "strict" pass below. -->
    <lint.main.warnings>-Xlint:-module,-exports</lint.main.warnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jctools</groupId>
      <artifactId>jctools-core</artifactId>
      <version>4.0.7</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../patches</directory>
        <targetPath>io/sideband/format</targetPath>
        <includes>
          <include>sideband.syx</include>
        </includes>
      </resource>
    </resources>
  </build>

  <profiles>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>strict</id>
                <phase>process-resources</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/strict</outputDirectory>
                  <excludes>
                    <exclude>module-info.java</exclude>
                    <exclude>**/Vector*.java</exclude>
                  </excludes>
                  <compilerArgs combine.children="append">
                    <arg>${lint.plugin} -Xep:NullAway:ERROR</arg>
                    <arg>${lint.warnings}</arg>
                    <arg>-sourcepath</arg>
                    <arg>${project.build.directory}/strict</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
