@echo off
rem Opens the local page for the folder that this file is in, or for one that is dropped on it.
title rccheck
set "JOB=%~1"
if not defined JOB set "JOB=%~dp0."
set "PATH=%PATH%;%USERPROFILE%\.local\bin"
rem With .exe, since this file is also called rccheck.
rccheck.exe serve "%JOB%" || pause
