<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sideband</groupId>
    <artifactId>sideband</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>examples</artifactId>
  <name>Sideband examples</name>
  <description>Keeps the examples compiled, formatted and linted. Each program also runs as a single source file.</description>

  <dependencies>
    <dependency>
      <groupId>io.sideband</groupId>
      <artifactId>synth-verify</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${project.basedir}</sourceDirectory>
    <testSourceDirectory>${project.basedir}/junit</testSourceDirectory>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration>
            <excludes>
              <!-- JSyn is not on Maven Central. -->
              <exclude>jsyn/**</exclude>
              <exclude>junit/**</exclude>
              <exclude>**/module-info.java</exclude>
            </excludes>
          </configuration>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <configuration>
            <java>
              <includes>
                <include>**/*.java</include>
              </includes>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
