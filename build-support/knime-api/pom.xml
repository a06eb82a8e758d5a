<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.almanac</groupId>
    <artifactId>almanac-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>knime-api</artifactId>
  <name>KNIME API Declarations</name>
  <description>Signatures of the KNIME types that the adapter compiles against. Never shipped and never run.</description>

  <properties>
    <!-- Names and shapes here are KNIME's, and there is no behaviour to check. -->
    <errorprone.checks>-XepDisableAllChecks -XepOpt:NullAway:AnnotatedPackages=org.almanac</errorprone.checks>
  </properties>
</project>
