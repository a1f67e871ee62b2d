@echo off
rem Runs octagon-hull from a release, or from a checkout, which it builds on first use.
rem After changing the sources, delete target\cli to have it built again.
setlocal EnableExtensions DisableDelayedExpansion
rem On its own command line, java.exe would garble letters that the code page lacks.
rem This line has no quotes of its own, so that the user's still protect what they enclose.
set OCTAGON_HULL_ARGUMENTS=%*
set "package=io.github.octagonhull.cli"
for %%I in ("%~dp0..") do set "root=%%~fI"

set "java="
if defined JAVA_HOME goto javahome
for %%I in (java.exe) do set "java=%%~$PATH:I"
goto checkjava
:javahome
set "java=%JAVA_HOME:"=%\bin\java.exe"
:checkjava
if not exist "%java%" goto nojava

set "lib=%root%\lib"
if not exist "%root%\pom.xml" goto classpath
set "lib=%root%\target\cli\lib"
if exist "%lib%\built" goto classpath
call mvn -B -q -f "%root%\pom.xml" -Dlauncher package <nul 1>&2
if errorlevel 1 goto nobuild
type nul >"%lib%\built"

:classpath
rem GeoTools goes last: its jar is slow to open, and holds old copies of other libraries.
set "jars="
set "last="
pushd "%lib%"
for %%J in (*.jar) do (
  set "jar=%%~nxJ"
  call :addjar
)
popd
set "jars=%jars%%last%"

rem bin/octagon-hull gives the reason for each flag.
set "flags=-Xlog:disable -XX:-UsePerfData -Dsun.misc.unsafe.memory.access=allow"
set "flags=%flags% --enable-native-access=ALL-UNNAMED -XX:FreqInlineSize=100"
set options=all %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set "options=%options:"=%"
if not "%options:GC=%"=="%options%" goto archive
set "flags=%flags% -XX:+UseSerialGC -XX:MaxTenuringThreshold=0 -XX:NewRatio=4 -XX:MaxNewSize=32m -XX:InitialRAMPercentage=6"

:archive
rem A class archive makes a small run much quicker. It fits one Java and one folder.
for %%I in ("%java%") do set "key=%root%-%%~zI-%%~tI"
set "key=%key:\=-%"
set "key=%key:/=-%"
set "key=%key::=%"
set "archive=%lib%\classes-%key%.jsa"
if not exist "%archive%" call :makearchive <nul >nul 2>&1
if not exist "%archive%" goto run
for %%I in ("%archive%") do if not "%%~zI"=="0" set flags=%flags% "-XX:SharedArchiveFile=%archive%"

:run
"%java%" %flags% %JAVA_OPTS% -cp "%jars%" %package%.WindowsMain
exit /b %errorlevel%

:addjar
if "%jar:~0,8%"=="geotools" goto addlast
set "jars=%jars%%lib%\%jar%;"
exit /b
:addlast
set "last=%lib%\%jar%"
exit /b

:makearchive
rem An empty archive keeps other runs from trying too, and stays if this one fails.
type nul >"%archive%"
if not exist "%archive%" exit /b
"%java%" "-XX:DumpLoadedClassList=%archive%.list" -cp "%jars%" %package%.ClassArchiveRun
"%java%" -Xshare:dump "-XX:SharedClassListFile=%archive%.list" "-XX:SharedArchiveFile=%archive%.new" -cp "%jars%"
if not errorlevel 1 move /y "%archive%.new" "%archive%"
del /f "%archive%.list" "%archive%.new"
exit /b

:nojava
echo error: Java was not found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1

:nobuild
echo error: the build failed; a checkout needs Maven and a JDK 1>&2
exit /b 1
