// Which macro a path names. Macros are needed before the resolver runs, so they have a small
// resolver of their own: textual scope first, and then the crate's modules and imports.
#ifndef FRONTEND_EXPAND_MACRO_NAMES_H
#define FRONTEND_EXPAND_MACRO_NAMES_H

#include "frontend/expand/macro_rules.h"

// A macro that was defined in the program, or the name of one that the library may have, or
// neither.
typedef struct {
    const Macro *macro;
    Name library_name;
} MacroMeaning;

// `parent` is NULL for the root of the crate or of the library.
MacroModule *macro_names_new_module(Expander *expander, MacroModule *parent, Name name);

// As `module_path!` gives it.
const char *macro_names_module_path(Expander *expander, const MacroModule *module);

// Brings a `macro_rules!` into the scope of what follows it.
void macro_names_define(Expander *expander, Site *site, const AstItem *definition);

// Records a `use`, which may turn out to import a macro.
void macro_names_import(Expander *expander, const Site *site, AstImport *import);

// Whether a `use` in the module so far has this name.
bool macro_names_is_imported(const MacroModule *module, const char *name);

MacroMeaning macro_names_lookup(Expander *expander, const Site *site, const AstPath *path);

// Sets `is_macro` in the imports that were recorded since the last call.
void macro_names_mark_imports(Expander *expander, bool library_has(Name name));

#endif
