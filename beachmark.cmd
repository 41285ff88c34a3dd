@echo off
rem Runs the beachmark command on Windows, from a release archive or from a checkout that is built.
setlocal
set "BEACHMARK_DIR=%~dp0."
set "BEACHMARK_JAR=%~dp0lib\cli\beachmark-cli.jar"
if not exist "%BEACHMARK_JAR%" set "BEACHMARK_JAR=%~dp0tools\cli\target\beachmark-cli.jar"
if not exist "%BEACHMARK_JAR%" goto noJar

set "BEACHMARK_JAVA=java"
if defined JAVA_HOME set "BEACHMARK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
"%BEACHMARK_JAVA%" -version >nul 2>&1
if errorlevel 1 goto noJava

"%BEACHMARK_JAVA%" -XX:+UseSerialGC -XX:-UsePerfData "-Dbeachmark.home=%BEACHMARK_DIR%" -jar "%BEACHMARK_JAR%" %*
exit /b %ERRORLEVEL%

:noJar
>&2 echo beachmark: beachmark-cli.jar is missing. Build it with: mvn -DskipTests -pl tools/cli -am package
exit /b 1

:noJava
>&2 echo beachmark: Java 17 or later is needed, but was not found. Install it or set JAVA_HOME.
exit /b 1
