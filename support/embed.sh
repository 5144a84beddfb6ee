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
echo '#define ENTRY(path, text) {path, text, sizeof(text) - 1},'
echo "const EmbeddedFile ${table}[] = {"
for file; do
    printf 'ENTRY("%s", ""\n' "${file#"$folder"/}"
    LC_ALL=C sed -e 's/[\\"?]/\\&/g' -e 's/^/"/' -e 's/$/\\n"/' "$file"
    echo ')'
done
echo '{0}};'
