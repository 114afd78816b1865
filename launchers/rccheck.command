#!/bin/sh
# Opens the local page for the folder that this file is in. For macOS and Linux.
PATH="$PATH:$HOME/.local/bin"
exec rccheck serve "${1:-$(dirname "$0")}"
