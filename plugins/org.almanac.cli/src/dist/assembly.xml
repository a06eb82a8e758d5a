<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>command-line</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>almanac-${project.version}</baseDirectory>

  <files>
    <file>
      <source>${project.build.directory}/almanac.jar</source>
    </file>
    <file>
      <source>src/dist/almanac</source>
      <lineEnding>unix</lineEnding>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/dist/almanac.cmd</source>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/dist/java-options.txt</source>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>src/dist/README.txt</source>
      <lineEnding>windows</lineEnding>
    </file>
    <file>
      <source>${project.basedir}/../../LICENSE</source>
      <destName>LICENSE.txt</destName>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../../examples/data</directory>
      <outputDirectory>examples</outputDirectory>
      <includes>
        <include>coffee-*.csv</include>
      </includes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
    <dependencySet>
      <outputDirectory>licences/${artifact.artifactId}</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>META-INF/LICENSE*</include>
          <include>META-INF/NOTICE*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
