<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.espalier</groupId>
    <artifactId>espalier-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>espalier-spark</artifactId>
  <description>Virtual code on Apache Spark: a job for files, and a function for columns.</description>

  <properties>
    <!-- The script `submit` reads this line. -->
    <spark.version>4.3.0</spark.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.espalier</groupId>
      <artifactId>espalier-vm</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- Code starts no process here, and Spark has its own logger. -->
        <exclusion>
          <groupId>org.jetbrains.pty4j</groupId>
          <artifactId>pty4j</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- Only the launchers' modules have one. -->
            <id>build-stamp</id>
            <phase>none</phase>
          </execution>
          <execution>
            <id>notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments combine.self="override">
                <argument>${project.basedir}/../dist/notices/Notices.java</argument>
                <argument>${project.basedir}/../dist/notices</argument>
                <classpath/>
                <argument>${project.build.outputDirectory}/META-INF/THIRD-PARTY-NOTICES.txt</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Or a second build would shade the jar that the first has shaded. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <dependencyReducedPomLocation>${project.build.directory}/reduced-pom.xml</dependencyReducedPomLocation>
              <artifactSet>
                <excludes>
                  <exclude>org.jspecify:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                    <!-- One library's would pass for that of the whole. The notices have them all. -->
                    <exclude>META-INF/LICENSE*</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>resources/native/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation><pattern>com.fasterxml.jackson</pattern><shadedPattern>org.espalier.shaded.com.fasterxml.jackson</shadedPattern></relocation>
                <relocation><pattern>com.google.re2j</pattern><shadedPattern>org.espalier.shaded.com.google.re2j</shadedPattern></relocation>
                <relocation><pattern>de.siegmar</pattern><shadedPattern>org.espalier.shaded.de.siegmar</shadedPattern></relocation>
                <relocation><pattern>dev.ludovic</pattern><shadedPattern>org.espalier.shaded.dev.ludovic</shadedPattern></relocation>
                <relocation><pattern>io.vavr</pattern><shadedPattern>org.espalier.shaded.io.vavr</shadedPattern></relocation>
                <relocation><pattern>org.apache.commons</pattern><shadedPattern>org.espalier.shaded.org.apache.commons</shadedPattern></relocation>
                <relocation><pattern>org.apfloat</pattern><shadedPattern>org.espalier.shaded.org.apfloat</shadedPattern></relocation>
                <relocation><pattern>org.ejml</pattern><shadedPattern>org.espalier.shaded.org.ejml</shadedPattern></relocation>
                <relocation><pattern>org.hipparchus</pattern><shadedPattern>org.espalier.shaded.org.hipparchus</shadedPattern></relocation>
                <relocation><pattern>org.j_paine</pattern><shadedPattern>org.espalier.shaded.org.j_paine</shadedPattern></relocation>
                <relocation><pattern>org.jtransforms</pattern><shadedPattern>org.espalier.shaded.org.jtransforms</shadedPattern></relocation>
                <relocation><pattern>org.netlib</pattern><shadedPattern>org.espalier.shaded.org.netlib</shadedPattern></relocation>
                <relocation><pattern>org.objectweb</pattern><shadedPattern>org.espalier.shaded.org.objectweb</shadedPattern></relocation>
                <relocation><pattern>org.ojalgo</pattern><shadedPattern>org.espalier.shaded.org.ojalgo</shadedPattern></relocation>
                <relocation><pattern>org.visnow</pattern><shadedPattern>org.espalier.shaded.org.visnow</shadedPattern></relocation>
                <relocation><pattern>pabeles</pattern><shadedPattern>org.espalier.shaded.pabeles</shadedPattern></relocation>
                <relocation><pattern>picocli</pattern><shadedPattern>org.espalier.shaded.picocli</shadedPattern></relocation>
                <relocation><pattern>assets/org/hipparchus</pattern><shadedPattern>org/espalier/shaded/assets</shadedPattern></relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.espalier.spark.Submit</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The tests see what a cluster sees: the finished jar, and Spark with its own versions. -->
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx2g --add-opens=java.base/java.nio=ALL-UNNAMED --add-opens=java.base/sun.nio.ch=ALL-UNNAMED</argLine>
          <classpathDependencyScopeExclude>compile</classpathDependencyScopeExclude>
          <additionalClasspathElements>
            <element>${project.basedir}/../vm/target/test-classes</element>
          </additionalClasspathElements>
          <additionalClasspathDependencies>
            <dependency>
              <groupId>org.apache.spark</groupId>
              <artifactId>spark-sql_2.13</artifactId>
              <version>${spark.version}</version>
            </dependency>
          </additionalClasspathDependencies>
          <systemPropertyVariables>
            <espalier.root>${maven.multiModuleProjectDirectory}</espalier.root>
            <log4j2.configurationFile>${project.basedir}/conf/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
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
  </build>
</project>
