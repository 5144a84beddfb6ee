// Looking names up, with no reports: in one module through its imports, and along a path.
//
// An import is resolved when its name is first looked for, so a `use` costs nothing until then.
#ifndef FRONTEND_RESOLVE_LOOKUP_H
#define FRONTEND_RESOLVE_LOOKUP_H

#include "frontend/resolve/scope.h"

typedef struct {
    Binding binding; // a private or ambiguous path still has its meaning
    enum {
        LOOKUP_FOUND,
        LOOKUP_MISSING,
        LOOKUP_ABSENT, // it is, or may be, an item of Rust's library or of some other crate
        LOOKUP_PRIVATE,
        LOOKUP_AMBIGUOUS,
        LOOKUP_OUTER_PARAMETER, // of a function or impl around the item that uses it
    } outcome;
    uint32_t segment; // where it went wrong
    Def *container;   // what that segment was looked for in; NULL for the first
} Lookup;

// The name as `scope`, a module or a block, declares or imports it.
Binding lookup_in_table(Program *program, Scope *scope, Name name, Namespace space);

// The name in `scope`, in those around it, and among the names that are always in scope.
Lookup lookup_lexical(Program *program, Scope *scope, Name name, Namespace space);

// A path that is not qualified.
Lookup lookup_path(Program *program, Scope *scope, const AstPath *path, Namespace space);

// What an import gives; for a glob, its module or enum.
Binding lookup_import(Program *program, Import *import, Namespace space);

// The same afresh, with the cause of a failure.
Lookup lookup_import_path(Program *program, Import *import, Namespace space);

// The module or enum that an import takes its name or names from, which is not loaded for that.
// NULL if its path names none.
Def *lookup_import_source(Program *program, const Import *import);

// Calls `visit` on each module or enum that the globs of `scope` lead to. It is told how far names
// from there are passed on, and the module from which they must be visible.
typedef void GlobVisitor(void *context, Def *source, Def *visibility, Def *viewer);
void lookup_glob_sources(Program *program, Scope *scope, GlobVisitor *visit, void *context);

// The library's module or item at a path from its root, or NULL.
Def *lookup_library_path(Program *program, const char *path);

// Reports a lookup of `path` that did not end in LOOKUP_FOUND.
void lookup_report(Program *program, const AstPath *path, Namespace space, Lookup lookup);

// Reports the imports of a module or block that name nothing, something private, or a name twice.
void lookup_check_imports(Program *program, Scope *scope);

#endif
