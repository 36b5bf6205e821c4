<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.sideband</groupId>
  <artifactId>sideband</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Sideband</name>
  <description>A six-operator FM synthesizer, compatible with the Yamaha DX7</description>

  <modules>
    <module>synth-core</module>
    <module>synth-verify</module>
    <module>synth-match</module>
    <module>synth-app</module>
    <module>bench</module>
    <module>examples</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Not "release": that would hide the incubating vector module from newer JDKs. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <lint.plugin>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -XepExcludedPaths:.*/target/.* -Xep:EnumOrdinal:OFF -XepOpt:NullAway:AnnotatedPackages=io.sideband,examples</lint.plugin>
    <!-- -Werror stops at the first file; -Dlint.warnings=-g lists every warning. -->
    <lint.warnings>-Werror</lint.warnings>
    <lint.main.warnings>${lint.warnings}</lint.main.warnings>
    <!-- Java 17 always warns of the incubating vector module. So a module with a module-info turns this off, and
         -Werror then holds in the "strict" pass, which leaves that file and the vector code out. -->
    <lint.strict.skip>true</lint.strict.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <compilerArgs>
              <!-- Each first use of an invokedynamic concatenation would cost start-up time. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <!-- With the launchers' options, vector code is compiled early and once, whichever test comes first. -->
            <argLine>"@${maven.multiModuleProjectDirectory}/jvm.options" --add-modules jdk.incubator.vector --add-opens java.desktop/com.sun.media.sound=ALL-UNNAMED -Xmx1g</argLine>
            <systemPropertyVariables>
              <sideband.root>${maven.multiModuleProjectDirectory}</sideband.root>
            </systemPropertyVariables>
            <properties>
              <configurationParameters>
                jqwik.database=
                jqwik.reporting.onlyfailures=true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- On unless -Dquick is given, as the launcher does. -->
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
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.5.0</version>
            <configuration>
              <java>
                <palantirJavaFormat>
                  <version>2.90.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <!-- Classes that a quick build left behind have not been linted: always compile. -->
              <staleMillis>-2147483648</staleMillis>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all,-options,-processing,-path,-classfile,-serial</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.12.10</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${lint.plugin} -Xep:NullAway:ERROR</arg>
                    <arg>${lint.main.warnings}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>strict</id>
                <phase>process-resources</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <skipMain>${lint.strict.skip}</skipMain>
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
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${lint.plugin} -Xep:NullAway:OFF</arg>
                    <arg>${lint.warnings}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Holds the exported packages to the release whose jars lie in the folder -Dreleased.jars. See .ci/check-api. -->
    <profile>
      <id>released-api</id>
      <activation>
        <property>
          <name>released.jars</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${released.jars}/${project.artifactId}.jar</path>
                </file>
              </oldVersion>
              <parameter>
                <includeExclusively>true</includeExclusively>
                <includes>
                  <include>io.sideband</include>
                  <include>io.sideband.control</include>
                  <include>io.sideband.format</include>
                  <include>io.sideband.javasound</include>
                  <include>io.sideband.live</include>
                  <include>io.sideband.match</include>
                  <include>io.sideband.patch</include>
                  <include>io.sideband.verify</include>
                </includes>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
