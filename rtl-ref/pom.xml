<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lcdsim</groupId>
    <artifactId>lcdsim-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>lcdsim-rtl-ref</artifactId>
  <description>The reference RTL, and lock-step comparison through Verilator</description>

  <properties>
    <javadoc.skip>false</javadoc.skip>
    <javadoc.internal>lcdsim.rtl.*</javadoc.internal>
  </properties>
  <dependencies>
    <dependency>
      <groupId>lcdsim</groupId>
      <artifactId>lcdsim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>javacpp</artifactId>
      <version>1.5.14</version>
    </dependency>
    <!-- JavaCPP's classes carry these annotations, and javac warns where it cannot read them. -->
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
