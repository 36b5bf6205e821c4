<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sideband</groupId>
    <artifactId>sideband</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>synth-verify</artifactId>
  <name>Sideband verifier</name>
  <description>Analytic spectra, measured spectra, and the checks that compare them</description>

  <properties>
    <lint.strict.skip>false</lint.strict.skip>
    <lint.main.warnings>-Xlint:-module,-exports,-requires-automatic</lint.main.warnings>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sideband</groupId>
      <artifactId>synth-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- The fits solve and minimise with it, and the tests take its Bessel functions as their oracle. -->
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>
</project>
