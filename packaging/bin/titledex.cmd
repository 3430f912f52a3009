@echo off
rem Starts Titledex on Windows. JAVA_HOME chooses the Java, and JAVA_OPTS goes to it.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"
"%java%" %JAVA_OPTS% -jar "%~dp0..\lib\titledex.jar" %*
exit /b %ERRORLEVEL%
