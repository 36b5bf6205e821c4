@echo off
rem Runs Sideband, from a checkout or from the unpacked archive. A checkout is built first if it has no jars; after a
rem change to its sources, run "mvn package". JAVA_HOME picks the Java, and SIDEBAND_OPTS adds options for it, which
rem win over ours.
setlocal
set "HERE=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "COMMAND=%~1"
if "%COMMAND%"=="--debug" set "COMMAND=%~2"
if not defined COMMAND set "COMMAND=play"
set "PLAYS="
if "%COMMAND:~0,1%"=="-" set "PLAYS=yes"
for %%c in (play demo plugin) do if "%COMMAND%"=="%%c" set "PLAYS=yes"
for %%c in (-h --help -V --version) do if "%COMMAND%"=="%%c" set "PLAYS="

rem Java refuses two collectors, so ours give way to the user's.
set OPTIONS=none %SIDEBAND_OPTS%
set "OPTIONS=%OPTIONS:"=%"
set "OTHERS=%OPTIONS:+UseSerialGC=%"
set "OTHERS=%OTHERS:+UseParallelGC=%"
set "OTHERS=%OTHERS:+UseG1GC=%"
set "OTHERS=%OTHERS:+UseZGC=%"
set "OTHERS=%OTHERS:+UseShenandoahGC=%"
set "COLLECTOR="
if not "%OTHERS%"=="%OPTIONS%" set "COLLECTOR=-XX:-UseSerialGC -XX:-UseZGC"

rem ZGC needs a 64-bit Java and Windows 10. Asking for the version with it tries both in one start.
set "MAJOR=0"
set "LIVE="
if defined PLAYS set LIVE="@%HERE%live.options"
if defined PLAYS call :version
if %MAJOR% EQU 0 (
    set "LIVE="
    call :version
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
if defined PLAYS if not defined LIVE if not defined COLLECTOR (
    echo sideband: this Java cannot start ZGC here, so playing goes on with the serial collector 1>&2
)
rem A batch file cannot tell whether it writes to a console, so Java is asked. From 22 to 24 it knows only with jdk.console.
set "TERMINAL=-Dsideband.terminal=console -Djdk.console=java.base"
"%JAVA%" "@%HERE%jvm.options" %LIVE% %TERMINAL% %COLLECTOR% %SIDEBAND_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:version
set "VERSION=0"
for /f "tokens=2,3" %%u in ('call "%JAVA%" %LIVE% -version 2^>^&1') do if "%%u"=="version" set "VERSION=%%~v"
for /f "delims=.-" %%m in ("%VERSION%") do set "MAJOR=%%m"
exit /b
