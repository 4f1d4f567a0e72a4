<?xml version="1.0" encoding="UTF-8"?>
<!-- The real ROBOT, for RobotIT. It is a project of its own, so that it keeps its own Jena and Guava. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.kd2r</groupId>
  <artifactId>robot-under-test</artifactId>
  <version>0</version>

  <dependencies>
    <dependency>
      <groupId>org.obolibrary.robot</groupId>
      <artifactId>robot-command</artifactId>
      <version>${robot.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
      </plugin>
    </plugins>
  </build>
</project>
