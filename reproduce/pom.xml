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

  <artifactId>offpeak-reproduce</artifactId>
  <description>The dissertation's experiment: its data, runs, tables and statistics.</description>

  <properties>
    <module.name>io.offpeak.reproduce</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.offpeak</groupId>
      <artifactId>offpeak-methods</artifactId>
    </dependency>
    <dependency>
      <groupId>io.offpeak</groupId>
      <artifactId>offpeak-literal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-inference</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-descriptive</artifactId>
    </dependency>
    <dependency>
      <groupId>io.offpeak</groupId>
      <artifactId>offpeak-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
