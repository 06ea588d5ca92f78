<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lcdsim</groupId>
    <artifactId>lcdsim-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>lcdsim</artifactId>
  <description>The simulator, as a library</description>

  <properties>
    <javadoc.skip>false</javadoc.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>lcdsim</groupId>
      <artifactId>lcdsim-vcd</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
