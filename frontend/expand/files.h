// The files of modules: where they are, and their items.
#ifndef FRONTEND_EXPAND_FILES_H
#define FRONTEND_EXPAND_FILES_H

#include "frontend/expand/expander.h"
#include "frontend/expand/library_text.h"
#include "support/text.h"

// These return a module without a name, or NULL if the file cannot be parsed. The first also
// makes `site` that of the top of the crate, and may choose the paper's dialect.
AstItem *files_parse_root(Expander *expander, Site *site, const SourceFile *root);
AstItem *files_parse_library(Expander *expander, const EmbeddedFile *embedded);

// The file of a `mod name;` of the library, or NULL.
const EmbeddedFile *files_of_library_module(const AstItem *module);

// The path of a file that the text at `span` names: relative to the file that the text is in.
const char *files_path_beside(Expander *expander, Span span, const char *relative);

// A source file that the text at `span` asks for. NULL after an error.
const SourceFile *files_read_source(Expander *expander, const char *path, Span span);

// The same for a file of data, whose bytes stay as they are.
bool files_read_bytes(Expander *expander, const char *path, Span span, Text *contents);

// Makes `site`, where the module stands, that of its inside. Unless the module is inline, also
// gives it the items and inner attributes of its file; a file that is missing is reported.
void files_enter_module(Expander *expander, Site *site, AstItem *module);

#endif
