// From text to token trees.
#ifndef FRONTEND_SYNTAX_SCAN_H
#define FRONTEND_SYNTAX_SCAN_H

#include "frontend/syntax/token.h"
#include "support/diagnostic.h"

// Delimiters nest no deeper than this, which bounds the recursion of whatever walks token trees.
enum { SCAN_NESTING_LIMIT = 512 };

// The spans count from `offset`. After an error, which is reported, there are no tokens.
Tokens scan_text(Arena *arena, Diagnostics *diagnostics, const char *text, size_t length,
                 uint32_t offset);

#endif
