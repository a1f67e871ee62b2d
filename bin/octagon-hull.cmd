@echo off
rem Runs octagon-hull from a release, or from a checkout, which it builds on first use.
rem After changing the sources, delete target\cli to have it built again.
setlocal
for %%I in ("%~dp0..") do set "root=%%~fI"

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

set "lib=%root%\lib"
if not exist "%root%\pom.xml" goto run
set "lib=%root%\target\cli\lib"
if exist "%lib%\built" goto run
call mvn -B -q -f "%root%\pom.xml" -Dlauncher package 1>&2
if errorlevel 1 goto nobuild
type nul >"%lib%\built"

:run
set "flags=-Xlog:disable -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED"
"%java%" %flags% %JAVA_OPTS% -cp "%lib%\*" io.github.octagonhull.cli.Main %*
exit /b %errorlevel%

:nojava
echo error: Java was not found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1

:nobuild
echo error: the build failed; a checkout needs Maven and a JDK 1>&2
exit /b 1
