@echo off
rem Runs Riesz from this unpacked archive.
setlocal
for %%F in ("%~dp0..") do set "RIESZ_DIR=%%~fF"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "VERSION=0"
for /f "tokens=2 delims=.+- " %%V in ('call "%JAVA%" --version 2^>nul ^| findstr /r /b /c:"[a-z]* [0-9]"') do set "VERSION=%%V"
if %VERSION% lss 17 (
  echo riesz: Java 17 or newer was not found. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)

set "OPTIONS=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED -XX:MaxRAMPercentage=75"
set "OPTIONS=%OPTIONS% -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED"
set "OPTIONS=%OPTIONS% -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr"
if %VERSION% geq 23 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED"

"%JAVA%" "-Driesz.home=%RIESZ_DIR%" %OPTIONS% %JAVA_OPTS% -cp "%RIESZ_DIR%\lib\*" dev.riesz.cli.internal.launch.Launch dev.riesz.cli.internal.Main %*
exit /b %ERRORLEVEL%
