@echo off
rem Runs Sideband, from a checkout or from the unpacked archive. A checkout is built first if it has no jars; after a
rem change to its sources, run "mvn package". JAVA_HOME picks the Java, and SIDEBAND_OPTS adds options for it.
setlocal
set "HERE=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "MAJOR=0"
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /c:" version "') do (
    for /f "delims=.-" %%m in ("%%~v") do set "MAJOR=%%m"
)
if %MAJOR% LSS 17 (
    echo sideband: Java is missing or too old; install Java 17 or newer, such as Temurin 1>&2
    exit /b 1
)

set "JAR=%HERE%sideband.jar"
if not exist "%HERE%pom.xml" goto run
set "JAR=%HERE%synth-app\target\sideband.jar"
if exist "%JAR%" goto run
echo sideband: building, which takes a minute the first time 1>&2
call mvn -B -q -f "%HERE%pom.xml" -Dquick -Dmaven.test.skip -pl synth-app -am package <nul 1>&2
if errorlevel 1 (
    echo sideband: the build failed; it needs a full JDK, Maven 3.8 or newer, and the network the first time 1>&2
    exit /b 1
)

:run
set "LIVE="
for %%c in ("" "play" "demo") do if "%~1"==%%c set LIVE="@%HERE%live.options"
"%JAVA%" "@%HERE%jvm.options" %LIVE% %SIDEBAND_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
