#!/bin/sh
# Usage: embed.sh TABLE SOURCE_ROOT FOLDER FILE...
#
# Prints C that defines TABLE, an array of EmbeddedFile. Each FILE is relative to SOURCE_ROOT, and
# its path in the table is relative to FOLDER.
set -eu
table=$1 folder=$3
cd "$2"
shift 3

echo '#include "support/embedded.h"'
echo '#define ENTRY(path, text) {path, sizeof(path) - 1, text, sizeof(text) - 1},'
number=0
for file; do
    echo "static const char text$((number += 1))[] = \"\""
    LC_ALL=C sed -e 's/[\\"?]/\\&/g' -e 's/^/"/' -e 's/$/\\n"/' "$file"
    echo ';'
done

# The paths lie together, so that a search touches none of the texts' pages.
number=0
echo "const EmbeddedFile ${table}[] = {"
for file; do
    printf 'ENTRY("%s", text%d)\n' "${file#"$folder"/}" $((number += 1))
done
echo '{0}};'
