@echo off
rem Double-click this file to open Weld Reviewer in your browser.
setlocal
title Weld Reviewer
if not exist "%~dp0run.py" goto not_unpacked

set "FOUND="
call :try py -3
call :try python
call :try python3
if not defined FOUND goto no_python

call %FOUND% "%~dp0run.py" serve %*
if "%errorlevel%"=="0" exit /b 0
if "%errorlevel%"=="130" exit /b 0
goto wait

:try
rem Each is run, not only looked for: Windows comes with a python.exe that only points to the Store.
if defined FOUND exit /b
call %* -c "import sys, sysconfig; sys.exit(min(sys.version_info[:2], (3, 11)) != (3, 11) or sysconfig.get_platform() != 'win-amd64')" >nul 2>nul
if "%errorlevel%"=="0" set "FOUND=%*"
exit /b

:not_unpacked
echo This file must stay in the folder that it came in.
echo If that is a ZIP file, right-click it, choose Extract All, and start this file from the new folder.
goto wait

:no_python
echo Weld Reviewer needs Python 3.11 or later, in its 64-bit x86 form, and none was found.
echo.
echo  1. Go to https://www.python.org/downloads/windows/
echo  2. Download "Windows installer (64-bit)", even on an ARM computer, and run it.
echo  3. Tick "Add python.exe to PATH", and choose Install Now.
echo  4. Double-click this file again.

:wait
echo.
pause
exit /b 1
