@echo off
rem Starts Beachmark. JAVA_HOME chooses the Java, and BEACHMARK_OPTS adds options for it.
setlocal
set "BM_HOME=%~dp0"
set "BM_HOME=%BM_HOME:~0,-1%"
set "BM_JAVA=java"
if defined JAVA_HOME set "BM_JAVA=%JAVA_HOME%\bin\java"

rem Only Java 17 and later know this option.
"%BM_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo Beachmark needs Java 17 or later. Install it, or point JAVA_HOME to it. 1>&2
  exit /b 1
)

set "BM_CONFIGURATION=%BM_HOME%\headless"
if "%~1"=="workbench" if not "%~2"=="--help" set "BM_CONFIGURATION=%BM_HOME%\configuration"
for %%j in ("%BM_HOME%\plugins\org.eclipse.equinox.launcher_*.jar") do set "BM_LAUNCHER=%%~j"

rem Each run has a framework state of its own, so that runs cannot disturb each other.
:scratch
set "BM_SCRATCH=%TEMP%\beachmark.%RANDOM%%RANDOM%"
if exist "%BM_SCRATCH%" goto scratch
mkdir "%BM_SCRATCH%" || exit /b 1

chcp 65001 >nul
"%BM_JAVA%" "@%BM_HOME%\jvm.options" %BEACHMARK_OPTS% ^
  "-Dbeachmark.home=%BM_HOME%" "-Dosgi.configuration.area=%BM_SCRATCH%\configuration" ^
  "-Dosgi.instance.area=%BM_SCRATCH%\instance" "-Dosgi.sharedConfiguration.area=%BM_CONFIGURATION%" ^
  -Dosgi.configuration.cascaded=true -jar "%BM_LAUNCHER%" %*
set "BM_STATUS=%ERRORLEVEL%"
rmdir /s /q "%BM_SCRATCH%"
exit /b %BM_STATUS%
