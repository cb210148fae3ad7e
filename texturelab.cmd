@echo off
rem Runs TextureLab: the jar beside this script, or else the checkout, which is built if it has changed.
rem The script texturelab does the same on Linux and macOS.
rem There are no blocks in brackets here, since a bracket in a path would end one.
setlocal DisableDelayedExpansion
set "_home=%~dp0."

for %%j in (java.exe) do set "_java=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "_java=%JAVA_HOME:"=%\bin\java.exe"
:check
if not defined _java goto noJava
if not exist "%_java%" goto noJava

set "_jar=%_home%\texturelab.jar"
set _classes=
if not exist "%_home%\pom.xml" goto run
set "_jar=%_home%\target\app\texturelab.jar"
set _classes="-XX:SharedArchiveFile=%_home%\target\app\classes.jsa"
"%_java%" -XX:TieredStopAtLevel=1 "%_home%\launcher\Rebuild.java" "%_home%" <nul
if errorlevel 1 goto noBuild

:run
rem Java refuses to start with two collectors.
set "_given=%JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% %TEXTURELAB_JAVA_OPTS% ."
set "_given=%_given:"=%"
set _collector=
if "%_given:GC =%"=="%_given%" set _collector=-XX:+UseParallelGC

set _brief=
for %%v in (synth analyze resynth) do if "%~1"=="%%v" set _brief="@%_home%\launcher\brief.args"

"%_java%" %_collector% "@%_home%\launcher\java.args" %_brief% %_classes% "-Dtexturelab.home=%_home%" %TEXTURELAB_JAVA_OPTS% -jar "%_jar%" %*
exit /b %errorlevel%

:noJava
echo texturelab: cannot find java.exe. Install a JDK, 17 or later, or point JAVA_HOME at one. 1>&2
exit /b 1

:noBuild
echo texturelab: the build failed; the reason is above. It needs a JDK, 17 or later, and Maven. 1>&2
exit /b 1
