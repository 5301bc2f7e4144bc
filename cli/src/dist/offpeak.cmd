@echo off
rem Runs the jars in lib\. JAVA_HOME picks the Java, and JAVA_OPTS passes options to it.
setlocal DisableDelayedExpansion

set "OFFPEAK_JAVA=java.exe"
if not defined JAVA_HOME goto run
set OFFPEAK_JAVA=%JAVA_HOME:"=%
set "OFFPEAK_JAVA=%OFFPEAK_JAVA%\bin\java.exe"

:run
rem Only Java 17 and later know this option.
"%OFFPEAK_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto noJava

rem On few cores the optimising compiler competes with the solver, so only the hottest code gets it.
set "OFFPEAK_JIT=-XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=90000 -XX:Tier4BackEdgeThreshold=200000"

"%OFFPEAK_JAVA%" %OFFPEAK_JIT% -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0lib\offpeak-cli.jar" %*
exit /b %errorlevel%

:noJava
>&2 echo offpeak: "%OFFPEAK_JAVA%" is missing or too old. Install Java 17 or later, or point JAVA_HOME at it.
exit /b 2
