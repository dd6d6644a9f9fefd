@echo off
rem Runs Maven: the one on PATH if it is 3.8 or later, otherwise a checked download. See mvnw for the settings.
setlocal
call mvn -B --version 2>nul | findstr /r /c:"Apache Maven 3\.[89]\." /c:"Apache Maven 3\.[1-9][0-9]\." /c:"Apache Maven [4-9]\." >nul
if errorlevel 1 goto download
call mvn %*
exit /b %errorlevel%

:download
for /f "usebackq eol=# tokens=1,2 delims==" %%a in ("%~dp0.mvn\maven.properties") do set "pinned_%%a=%%b"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "store=%MAVEN_USER_HOME%\wrapper\modetune"
set "name=apache-maven-%pinned_version%"
if exist "%store%\%name%\bin\mvn.cmd" goto run

set "url=https://archive.apache.org/dist/maven/maven-3/%pinned_version%/binaries"
if defined MVNW_REPOURL set "url=%MVNW_REPOURL%/org/apache/maven/apache-maven/%pinned_version%"
set "scratch=%store%\download.%RANDOM%%RANDOM%"
mkdir "%scratch%" || exit /b 1
echo mvnw: downloading Maven %pinned_version% 1>&2
set "fault=cannot download Maven: install 3.8 or later, or set MVNW_REPOURL to a Maven repository"
curl --fail --silent --show-error --location --output "%scratch%\maven.tar.gz" "%url%/%name%-bin.tar.gz" || goto fail
set "fault=the download does not have the SHA-512 in .mvn\maven.properties"
certutil -hashfile "%scratch%\maven.tar.gz" SHA512 | findstr /i /c:"%pinned_sha512%" >nul || goto fail
set "fault=cannot unpack Maven"
tar -xzf "%scratch%\maven.tar.gz" -C "%scratch%" || goto fail
if not exist "%store%\%name%" move "%scratch%\%name%" "%store%" >nul
rmdir /s /q "%scratch%"

:run
call "%store%\%name%\bin\mvn.cmd" %*
exit /b %errorlevel%

:fail
rmdir /s /q "%scratch%"
echo mvnw: %fault% 1>&2
exit /b 1
