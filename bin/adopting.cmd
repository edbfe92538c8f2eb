@echo off
rem Runs the command. In a checkout it first builds the jar, if that is missing or stale.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds to its options.
setlocal
for %%d in ("%~dp0..") do set "ADOPTING_HOME=%%~fd"
set "ADOPTING_JAVA=java"
if defined JAVA_HOME set "ADOPTING_JAVA=%JAVA_HOME%\bin\java.exe"
set "ADOPTING_JAR=%ADOPTING_HOME%\lib\adopting.jar"
if not exist "%ADOPTING_HOME%\pom.xml" goto run

set "ADOPTING_JAR=%ADOPTING_HOME%\target\adopting.jar"
if not exist "%ADOPTING_JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:ADOPTING_HOME; $built = (Get-Item target\adopting.jar).LastWriteTime; if (@(Get-Item pom.xml) + (Get-ChildItem src\main -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo adopting: building the jar 1>&2
call mvn --quiet --batch-mode -Dquick -Dmaven.test.skip=true --file "%ADOPTING_HOME%\pom.xml" package <nul 1>&2
if errorlevel 1 exit /b 1

:run
"%ADOPTING_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %JAVA_OPTS% -jar "%ADOPTING_JAR%" %*
exit /b %errorlevel%
