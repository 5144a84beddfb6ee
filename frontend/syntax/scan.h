// From text to token trees.
#ifndef FRONTEND_SYNTAX_SCAN_H
#define FRONTEND_SYNTAX_SCAN_H

#include "frontend/syntax/parse.h"

// After an error, which is reported, there are no tokens.
Tokens scan_file(Syntax *syntax, const SourceFile *file);

#endif
