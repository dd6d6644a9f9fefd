#!/bin/sh
# Runs Maven: the one on PATH if it is 3.8 or later, otherwise a checked download that is kept for the next time.
#   MVNW_REPOURL     a Maven repository to download from, in place of the Apache release archive
#   MAVEN_USER_HOME  where the download is kept (default ~/.m2)
set -eu

fail() {
    printf 'mvnw: %s\n' "$1" >&2
    exit 1
}

setting() {
    sed -n "s/^$1=//p" "$(dirname -- "$0")/.mvn/maven.properties"
}

new_enough() {
    mvn -B --version 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'
}

fetch() {
    if command -v curl >/dev/null; then
        curl --fail --silent --show-error --location --connect-timeout 30 --output "$2" "$1"
    elif command -v wget >/dev/null; then
        wget --quiet --timeout=30 --tries=2 --output-document="$2" "$1"
    else
        # A bare machine with a JDK has neither.
        cat >"$scratch/Fetch.java" <<'JAVA'
class Fetch {
    public static void main(String[] args) {
        try (var in = java.net.URI.create(args[0]).toURL().openStream()) {
            java.nio.file.Files.copy(in, java.nio.file.Path.of(args[1]));
        } catch (java.io.IOException e) {
            System.err.println(e);
            System.exit(1);
        }
    }
}
JAVA
        "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Dsun.net.client.defaultConnectTimeout=30000 "$scratch/Fetch.java" "$1" "$2"
    fi
}

checksum() {
    if command -v sha512sum >/dev/null; then sha512sum; else shasum -a 512; fi <"$1" | cut -d ' ' -f 1
}

if new_enough; then
    exec mvn "$@"
fi

version=$(setting version)
store=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/modetune
maven=$store/apache-maven-$version
if [ ! -x "$maven/bin/mvn" ]; then
    archive=apache-maven-$version-bin.tar.gz
    if [ -n "${MVNW_REPOURL:-}" ]; then
        url=${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$archive
    else
        url=https://archive.apache.org/dist/maven/maven-3/$version/binaries/$archive
    fi
    mkdir -p "$store"
    scratch=$(mktemp -d "$store/download.XXXXXX")
    trap 'rm -rf "$scratch"' EXIT
    trap 'exit 1' HUP INT TERM
    echo "mvnw: downloading Maven $version" >&2
    fetch "$url" "$scratch/$archive" ||
        fail "cannot download $archive: install Maven 3.8 or later, or set MVNW_REPOURL to a Maven repository"
    [ "$(checksum "$scratch/$archive")" = "$(setting sha512)" ] ||
        fail "the downloaded $archive does not have the SHA-512 in .mvn/maven.properties"
    tar -xzf "$scratch/$archive" -C "$scratch"
    # The move fails harmlessly if another download got there first.
    mv "$scratch/apache-maven-$version" "$store/" 2>/dev/null || [ -x "$maven/bin/mvn" ] || fail "cannot write $maven"
    rm -rf "$scratch"
fi
exec "$maven/bin/mvn" "$@"
