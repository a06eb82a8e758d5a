@echo off
rem Almanac's command line. It needs only Java 17 or later.
rem No path stands in a block or outside quotes, where a bracket or an ampersand in it would end the command.
setlocal EnableExtensions DisableDelayedExpansion
set "almanac_home=%~dp0"
if not exist "%almanac_home%almanac.jar" goto not_unpacked

if defined JAVA_HOME goto from_java_home
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java goto no_java
goto check_version

:from_java_home
set "java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%java%" goto wrong_java_home

:check_version
rem Unlike -version, this starts no virtual machine. Java 8 calls itself 1.8.
set "version=17"
for /f "tokens=2,4" %%a in ('call "%java%" -fullversion 2^>^&1') do if "%%~a" == "full" set "version=%%~b"
for /f "delims=.+-" %%v in ("%version%") do set "major=%%v"
if %major% LSS 17 goto old_java

for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%almanac_home%java-options.txt") do set "option_%%a=%%b"
set "given=- %ALMANAC_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% "
set "given=%given:"=%"
if not "%given:-Xm=%" == "%given%" set "option_young="
if not "%given:GC =%" == "%given%" set "option_young="
if not "%given:GC =%" == "%given%" set "option_collector="

"%java%" %option_messages% %option_compiler% %option_collector% %option_young% %ALMANAC_OPTS% -jar "%almanac_home%almanac.jar" %*
exit /b %errorlevel%

:not_unpacked
echo almanac: cannot find "%almanac_home%almanac.jar". Unpack the whole zip, and keep its files together. 1>&2
exit /b 1

:no_java
echo almanac: cannot find java.exe on the PATH. 1>&2
goto advice

:wrong_java_home
echo almanac: cannot find "%java%", where JAVA_HOME leads. 1>&2
goto advice

:old_java
echo almanac: "%java%" is version %version%, which is too old. 1>&2

:advice
echo Install Java 17 or later, or point JAVA_HOME at the folder of one. 1>&2
exit /b 1
