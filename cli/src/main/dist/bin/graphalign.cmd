@echo off
rem Starts graphalign from the jars in ..\lib. GRAPHALIGN_JAVA_OPTS holds further JVM options.
setlocal DisableDelayedExpansion
set "GA_HOME=%~dp0.."

set "GA_JAVA=java.exe"
if defined JAVA_HOME set "GA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%GA_JAVA%" goto found
if not defined JAVA_HOME where /q java.exe && goto found
echo graphalign: cannot find "%GA_JAVA%". Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2

:found
rem A sweep's memory goes to its worker, and this JVM stays small beside it.
set "GA_JVM=-XX:+UseSerialGC -XX:-ShrinkHeapInSteps -XX:MaxRAMPercentage=75 -Xms32m"
if "%~1"=="run" goto launch
set "GA_JVM=-XX:+UseParallelGC -XX:MaxRAMPercentage=75"

rem 'shift' leaves the full list of arguments as it is, and splits --memory=4g in two.
:scan
if "%~1"=="" goto launch
if "%~1"=="--memory" goto memory
shift
goto scan

:memory
for /f %%o in ('^""%GA_JAVA%" -cp "%GA_HOME%\lib\*" org.graphalign.cli.internal.HeapOption "%~2"^"') do set "GA_JVM=%GA_JVM% %%o"

:launch
rem As it loads, OpenBLAS would start a thread for each core.
set OPENBLAS_NUM_THREADS=1
set OMP_NUM_THREADS=1
"%GA_JAVA%" %GA_JVM% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  -Djava.awt.headless=true -Dguice_bytecode_gen_option=DISABLED ^
  "-Dgraphalign.launcher=%GA_HOME%\bin\graphalign.cmd" %GRAPHALIGN_JAVA_OPTS% ^
  -cp "%GA_HOME%\lib\*" org.graphalign.cli.internal.Main %*
exit /b %ERRORLEVEL%
