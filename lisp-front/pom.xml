<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.espalier</groupId>
    <artifactId>espalier-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>espalier-lisp-front</artifactId>
  <description>The kernel compiler, the Lisp system, its driver and the script engine.</description>

  <properties>
    <test-support.phase>package</test-support.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.espalier</groupId>
      <artifactId>espalier-vm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.vavr</groupId>
      <artifactId>vavr</artifactId>
    </dependency>
    <dependency>
      <groupId>org.espalier</groupId>
      <artifactId>espalier-vm</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/lisp/kernel</directory>
        <targetPath>org/espalier/kernel</targetPath>
      </resource>
      <resource>
        <directory>src/main/lisp/system</directory>
        <targetPath>org/espalier/lisp/system</targetPath>
      </resource>
      <resource>
        <directory>src/main/lisp/common</directory>
        <targetPath>org/espalier/lisp/common</targetPath>
      </resource>
      <resource>
        <directory>src/main/lisp/evalquote</directory>
        <targetPath>org/espalier/lisp/evalquote</targetPath>
      </resource>
      <resource>
        <!-- The text of (help 'name). -->
        <directory>../docs</directory>
        <includes>
          <include>lisp-functions.md</include>
          <include>common-functions.md</include>
        </includes>
        <targetPath>org/espalier/lisp/host</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>lisp-image</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-Xss64m</argument>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.espalier.lisp.ImageBuilder</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
