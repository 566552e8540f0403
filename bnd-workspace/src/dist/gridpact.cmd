@echo off
rem Runs Gridpact from an unpacked archive. It needs only Java 17 or newer.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "COLLECTOR=-XX:+UseSerialGC"
set GRIDPACT_JAVA_OPTS 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" "@%~dp0conf\java.options" %COLLECTOR% %GRIDPACT_JAVA_OPTS% -jar "%~dp0lib\launcher.jar" %*
exit /b %ERRORLEVEL%
