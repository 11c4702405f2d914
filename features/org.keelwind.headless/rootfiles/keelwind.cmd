@echo off
rem Starts Keelwind. JAVA_HOME chooses the JVM; KEELWIND_JAVA_OPTS adds to its options.
setlocal
for %%f in ("%~dp0.") do set "home=%%~ff"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1 || (echo keelwind: needs Java 17 or later; set JAVA_HOME 1>&2 & exit /b 3)
if not defined KEELWIND_USER_DIR set "KEELWIND_USER_DIR=%LOCALAPPDATA%\keelwind"
for %%f in ("%KEELWIND_USER_DIR%\.") do set "user_dir=%%~ff"
set "plugins=%KEELWIND_PLUGINS%"
if "%~1"=="ide" if not "%~2"=="--help" if not "%~2"=="-h" goto ide

set "brief="
for %%c in (check list import export plugin new-plugin) do if "%~1"=="%%c" set "brief=-XX:TieredStopAtLevel=1 -Xmn48m"
for %%f in ("%home%\plugins\org.eclipse.osgi_*.jar" "%home%\lib\org.eclipse.osgi_*.jar") do set "framework=%%~f"
for %%f in ("%home%\plugins\org.keelwind.launcher_*.jar") do set "launcher=%%~f"
"%java%" %brief% -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Djava.awt.headless=true ^
  "-Dkeelwind.home=%home%" "-Dkeelwind.user=%user_dir%" "-Dkeelwind.plugins=%plugins%" ^
  "-Dkeelwind.dropins=%KEELWIND_DROPINS%" %KEELWIND_JAVA_OPTS% ^
  -cp "%framework%;%launcher%" org.keelwind.launcher.Headless %*
exit /b %errorlevel%

:ide
set "project="
:argument
shift
if "%~1"=="" goto prepare
if "%~1"=="--plugins" goto plugins
if defined project (echo keelwind: usage: keelwind ide [--plugins DIR] [project] 1>&2 & exit /b 2)
if not exist "%~1" (echo keelwind: "%~1": no such file or folder 1>&2 & exit /b 2)
for %%f in ("%~f1\.") do set "project=%%~ff"
goto argument
:plugins
shift
if "%~1"=="" (echo keelwind: --plugins needs a folder or a jar 1>&2 & exit /b 2)
set "plugins=%~f1;%plugins%;"
goto argument

:prepare
set "equinox="
for %%f in ("%home%\plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~f"
if not defined equinox (echo keelwind: this is the headless archive, which has no workbench 1>&2 & exit /b 2)
rem A configuration for each start: no cache outlives an upgrade or a change in dropins.
set "configuration=%user_dir%\configuration.%random%%random%"
mkdir "%configuration%" || (echo keelwind: cannot write in the user folder; set KEELWIND_USER_DIR 1>&2 & exit /b 2)
:start
"%java%" -Djava.awt.headless=true "-Dkeelwind.home=%home%" "-Dkeelwind.user=%user_dir%" ^
  "-Dkeelwind.plugins=%plugins%" "-Dkeelwind.dropins=%KEELWIND_DROPINS%" "-Dkeelwind.project=%project%" %KEELWIND_JAVA_OPTS% ^
  -jar "%equinox%" -name Keelwind -nosplash -clean -configuration "%configuration%" -data @noDefault
set "status=%errorlevel%"
set "project="
rem The workbench asks for a restart.
if "%status%"=="23" goto start
if "%status%"=="24" goto start
if not "%status%"=="0" if not "%status%"=="2" (
  type "%configuration%\*.log" 1>&2
  set "status=3"
)
rmdir /s /q "%configuration%"
exit /b %status%
