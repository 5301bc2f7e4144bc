<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.offpeak</groupId>
    <artifactId>offpeak-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>offpeak-methods</artifactId>
  <description>The one list of methods: Offpeak's own, and those on the class path.</description>

  <properties>
    <module.name>io.offpeak.methods</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.offpeak</groupId>
      <artifactId>offpeak-exact</artifactId>
    </dependency>
    <dependency>
      <groupId>io.offpeak</groupId>
      <artifactId>offpeak-io</artifactId>
    </dependency>
  </dependencies>
</project>
