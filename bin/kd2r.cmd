@echo off
rem Runs the KD2R command line, and builds it first if need be.
rem KD2R_JAVA_OPTS gives Java options such as -Xmx8g.
setlocal
set "PROJECT=%~dp0.."
set "JAR=%PROJECT%\target\kd2r-cli.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if exist "%JAR%" goto run
echo kd2r: note: Building on first use; this takes a minute or two. 1>&2
call mvn -B -q -f "%PROJECT%\pom.xml" -Dmaven.test.skip -Dkd2r.skipRobot package 1>&2
if not errorlevel 1 goto run
echo kd2r: The build failed. It needs a JDK and Maven. 1>&2
exit /b 2

:run
"%JAVA%" -XX:MaxRAMPercentage=50 %KD2R_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
