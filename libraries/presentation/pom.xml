<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.beachmark</groupId>
    <artifactId>beachmark</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>presentation</artifactId>
  <description>Numbers, units, tables and charts, alike for page, PDF, workbook and terminal.</description>

  <dependencies>
    <dependency>
      <groupId>io.beachmark</groupId>
      <artifactId>mechanics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-annotations</artifactId>
    </dependency>
  </dependencies>
</project>
