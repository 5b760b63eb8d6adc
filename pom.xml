<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>cardioid</groupId>
  <artifactId>cardioid</artifactId>
  <version>${revision}</version>
  <name>Cardioid</name>
  <description>A desktop fractal explorer</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <properties>
    <!-- A release takes this from its tag. -->
    <revision>2.1.0</revision>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- What the jar's manifest grants, so that tests load the Vector API as a double-click does. -->
    <manifest.grants>--add-exports java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED</manifest.grants>
    <test.compiler>-XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput -XX:CompilerDirectivesFile=.config/test-compiler.json</test.compiler>
    <!-- -Djava.awt.headless=true here skips the window tests even where there is a screen. -->
    <test.screen/>
    <app.version>${project.version}</app.version>
    <!-- Java's own limit is a quarter of the memory, and a user of the app has no way to raise it. -->
    <app.memory>-XX:MaxRAMPercentage=75</app.memory>
    <!--
      The ahead-of-time cache serves only a run with the options that it was made with. A heap of over 32 GB has long
      pointers, so every heap gets those.
    -->
    <app.java>${app.memory} -XX:-UseCompressedOops --add-exports=java.base/jdk.internal.module=cardioid --enable-native-access=cardioid ${app.exports}</app.java>
    <!-- A cache that is missing, stale or damaged is passed over in silence. -->
    <app.cache>-XX:+VerifySharedSpaces -Xlog:aot*=off -Xlog:cds*=off</app.cache>
    <app.exports/>
    <app.options/>
    <app.image.options/>
    <app.launchers/>
    <app.folder>Cardioid</app.folder>
    <app.icon>src/main/resources/cardioid/ui/icon.png</app.icon>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
      <version>3.8</version>
    </dependency>
    <dependency>
      <groupId>com.miglayout</groupId>
      <artifactId>miglayout-swing</artifactId>
      <version>11.4.2</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.18.1</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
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
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>cardioid</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <includes>
          <include>**/version.txt</include>
        </includes>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Xlint:all,-serial,-processing</arg>
            <!-- Linking string concatenation at run time costs about 30 ms of start-up. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>cardioid/**/simd/**</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- Compiled apart, because javac always warns about an incubator module. -->
          <execution>
            <id>compile-simd</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>cardioid/**/simd/**</include>
              </includes>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <proc>none</proc>
              <compilerArgs combine.self="override"/>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>${manifest.grants} -Xmx512m -XX:+UseParallelGC ${test.compiler} ${test.screen} -Dflatlaf.useSystemFileChooser=false -Dcardioid.renamePauseMillis=1</argLine>
          <!-- One process starts with AllWindowsTest, which mostly waits, while the other computes. -->
          <forkCount>2</forkCount>
          <runOrder>alphabetical</runOrder>
          <excludes>
            <exclude>**/*WindowTest.java</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <mainClass>cardioid.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Multi-Release>true</Multi-Release>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
              <!-- Java passes over Apple's packages in silence where they do not exist. -->
              <Add-Exports>java.base/jdk.internal.module java.desktop/com.apple.eawt java.desktop/com.apple.eawt.event</Add-Exports>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
                <!-- Only Windows needs native calls. -->
                <filter>
                  <artifact>net.java.dev.jna:jna</artifact>
                  <includes>
                    <include>**/*.class</include>
                    <include>**/*.dll</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE-cardioid</resource>
                  <file>LICENSE</file>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm-commons</artifactId>
            <version>9.9.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>finish-jar</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <exec executable="${java.home}/bin/java" failonerror="true">
                  <arg line="-XX:TieredStopAtLevel=1 --class-path"/>
                  <arg pathref="maven.plugin.classpath"/>
                  <arg file="src/build/java/FinishJar.java"/>
                  <arg file="${project.build.directory}/${project.build.finalName}.jar"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>${manifest.grants}</argLine>
          <!-- In the C locale Java can name no file outside ASCII. -->
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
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
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>.config/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>src/main/java</sourceDirectory>
            <sourceDirectory>src/build/java</sourceDirectory>
          </sourceDirectories>
          <includeTestSourceDirectory>true</includeTestSourceDirectory>
          <consoleOutput>true</consoleOutput>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Error Prone and the formatter reach into javac, and each javac brings new warnings. None may stop a build on a JDK that came later. -->
    <profile>
      <id>strict</id>
      <activation>
        <jdk>[17,26)</jdk>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=cardioid -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec -Xep:MissingSummary:OFF</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>benchmark</id>
      <properties>
        <skipTests>true</skipTests>
        <parts>all</parts>
        <rival>target/cardioid.jar</rival>
        <views>.*</views>
        <options/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>${manifest.grants} -Xmx512m -Drival=${rival} -Dviews=${views} "-Doptions=${options}" -cp %classpath cardioid.benchmark.Benchmark ${parts}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>app</id>
      <properties>
        <skipTests>true</skipTests>
        <!-- app-image, or an installer of this platform: deb, dmg or msi. -->
        <app.type>app-image</app.type>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target xmlns:if="ant:if" xmlns:unless="ant:unless">
                    <property name="out" location="${project.build.directory}/app"/>
                    <property name="parts" location="${project.build.directory}/app-parts"/>
                    <condition property="linux"><os name="Linux"/></condition>
                    <condition property="windows"><os family="windows"/></condition>
                    <condition property="imageOnly"><equals arg1="${app.type}" arg2="app-image"/></condition>
                    <condition property="images" value="${out}" else="${parts}/image"><isset property="imageOnly"/></condition>

                    <!-- The JDK that goes into the app: the one that is named, or Maven's, or one in a usual place. -->
                    <condition property="app.jdk" value="${java.home}"><javaversion atleast="25"/></condition>
                    <pathconvert property="app.jdk" setonempty="false">
                      <first>
                        <resources>
                          <dirset dir="/usr/lib/jvm" includes="*-25 *-25-*" erroronmissingdir="false"/>
                          <dirset dir="/Library/Java/JavaVirtualMachines" includes="*-25*/Contents/Home" erroronmissingdir="false"/>
                        </resources>
                      </first>
                    </pathconvert>
                    <fail unless="app.jdk" message="The app needs JDK 25. Name its folder with -Dapp.jdk=FOLDER."/>

                    <delete dir="${out}"/>
                    <delete dir="${parts}"/>

                    <!-- The jar goes into the runtime as a module. Java refuses a jar's cache once a copy has changed the jar's date. -->
                    <unzip src="${project.build.directory}/cardioid.jar" dest="${parts}/module"/>
                    <move todir="${parts}/module" overwrite="true"><fileset dir="${parts}/module/META-INF/versions/9"/></move>
                    <echo file="${parts}/module-info.java">
                      open module cardioid {
                        requires java.desktop;
                        requires java.logging;
                        requires jdk.management;
                        uses com.formdev.flatlaf.FlatDefaultsAddon;
                      }
                    </echo>
                    <exec executable="${app.jdk}/bin/javac" dir="${parts}" failonerror="true">
                      <arg line="-d module module-info.java"/>
                    </exec>
                    <exec executable="${app.jdk}/bin/jlink" dir="${parts}" failonerror="true">
                      <!-- The Vector API is named so that the runtime has it. We load it later, which prints no warning. -->
                      <arg line="--module-path module --add-modules cardioid,jdk.accessibility,jdk.incubator.vector"/>
                      <arg line="--no-man-pages --no-header-files --output runtime"/>
                    </exec>

                    <mkdir dir="${parts}/input"/>
                    <!-- JNA would otherwise unpack its library into a temporary folder at every start. -->
                    <copy if:set="windows" file="${parts}/module/com/sun/jna/win32-x86-64/jnidispatch.dll" todir="${parts}/input"/>

                    <!-- The cache holds our classes, so it is named after them, and another build never opens it. -->
                    <checksum file="${project.build.directory}/cardioid.jar" property="checksum"/>
                    <property name="cache" value="${checksum}.aot"/>
                    <mkdir dir="${parts}/training"/>
                    <exec executable="${parts}/runtime/bin/java" dir="${parts}/training" failonerror="true" output="${parts}/training.log">
                      <env key="CARDIOID_HOME" path="${parts}/training/state"/>
                      <!-- Machine code would be for this processor, and might not run on the user's. -->
                      <arg line="-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTStubCaching"/>
                      <arg line="${app.java} -XX:AOTCacheOutput=../input/${cache} -m cardioid/cardioid.Training"/>
                    </exec>
                    <!-- This mode fails where a launcher would go on without the cache. -->
                    <exec executable="${parts}/runtime/bin/java" dir="${parts}" failonerror="true">
                      <arg line="${app.java} -XX:AOTMode=on -XX:AOTCache=input/${cache} -m cardioid/cardioid.Main -V"/>
                    </exec>

                    <exec executable="${app.jdk}/bin/jpackage" dir="${project.basedir}" failonerror="true">
                      <arg line="--type app-image --name Cardioid --module cardioid/cardioid.Main --vendor Cardioid"/>
                      <arg line="--description '${project.description}' --app-version ${app.version} ${app.launchers}"/>
                      <arg line="--java-options '${app.java} ${app.cache} -XX:AOTCache=$APPDIR/${cache}' ${app.image.options}"/>
                      <arg line="--icon ${app.icon} --input '${parts}/input' --runtime-image '${parts}/runtime' --dest '${images}'"/>
                    </exec>
                    <copy if:set="linux" file="src/main/packaging/linux-launcher" tofile="${images}/Cardioid/bin/Cardioid" overwrite="true">
                      <filterset>
                        <filter token="app.java" value="${app.java} ${app.cache}"/>
                        <filter token="cache" value="${cache}"/>
                      </filterset>
                    </copy>
                    <copy if:set="linux" file="src/main/packaging/deb/cardioid-mime.xml" todir="${images}/Cardioid/lib"/>
                    <chmod if:set="linux" file="${images}/Cardioid/bin/Cardioid" perm="755"/>

                    <exec unless:set="imageOnly" executable="${app.jdk}/bin/jpackage" dir="${project.basedir}" failonerror="true">
                      <arg line="--type ${app.type} --name Cardioid --vendor Cardioid --icon ${app.icon}"/>
                      <arg line="--description '${project.description}' --app-version ${app.version} ${app.options}"/>
                      <arg line="--app-image '${images}/${app.folder}' --dest '${out}'"/>
                    </exec>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>mac</id>
      <activation>
        <os><family>mac</family></os>
      </activation>
      <properties>
        <app.folder>Cardioid.app</app.folder>
        <app.icon>src/main/packaging/icon.icns</app.icon>
        <app.image.options>--resource-dir src/main/packaging/mac</app.image.options>
        <app.exports>--add-exports=java.desktop/com.apple.eawt=cardioid --add-exports=java.desktop/com.apple.eawt.event=cardioid</app.exports>
      </properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation>
        <os><family>windows</family></os>
      </activation>
      <properties>
        <app.icon>src/main/packaging/icon.ico</app.icon>
        <app.launchers>--add-launcher cardioid-cli=src/main/packaging/console.properties</app.launchers>
        <app.image.options>--java-options -Djna.boot.library.path=$APPDIR</app.image.options>
      </properties>
    </profile>
    <profile>
      <id>deb</id>
      <activation>
        <property><name>app.type</name><value>deb</value></property>
      </activation>
      <properties>
        <app.options>--linux-shortcut --linux-menu-group Graphics --license-file LICENSE --resource-dir src/main/packaging/deb</app.options>
      </properties>
    </profile>
    <profile>
      <id>msi</id>
      <activation>
        <property><name>app.type</name><value>msi</value></property>
      </activation>
      <properties>
        <app.options>--win-menu --file-associations src/main/packaging/msi/fractint.properties --file-associations src/main/packaging/msi/kalles-fraktaler.properties --file-associations src/main/packaging/msi/ultra-fractal.properties --file-associations src/main/packaging/msi/xaos.properties</app.options>
      </properties>
    </profile>
  </profiles>
</project>
