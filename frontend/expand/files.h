// The files of modules: where they are, and their items.
#ifndef FRONTEND_EXPAND_FILES_H
#define FRONTEND_EXPAND_FILES_H

#include "frontend/expand/expander.h"

// These return a module without a name, or NULL if the file cannot be had or parsed. The first also
// makes `site` that of the top of the crate, and may choose the paper's dialect.
AstItem *files_parse_root(Expander *expander, Site *site, const SourceFile *root);
AstItem *files_parse_library(Expander *expander, const char *path);

bool files_library_has(const char *path);

// Makes `site`, where the module stands, that of its inside. Unless the module is inline, also
// gives it the items and inner attributes of its file; a file that is missing is reported.
void files_enter_module(Expander *expander, Site *site, AstItem *module);

#endif
