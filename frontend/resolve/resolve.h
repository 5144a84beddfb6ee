// Names: what a path means where it stands.
//
// Local variables and labels are no concern of this module: whoever types a body tries those first.
#ifndef FRONTEND_RESOLVE_RESOLVE_H
#define FRONTEND_RESOLVE_RESOLVE_H

#include "frontend/expand/expand.h"
#include "frontend/resolve/details.h"

// Types: modules, datatypes, aliases, traits, type parameters, and the variants of enums.
// Values: functions, constants, broadcast groups, const parameters, and variants. A struct that is
// tuple-like or a unit is there as its variant.
typedef enum { NAMESPACE_TYPE, NAMESPACE_VALUE } Namespace;

typedef struct {
    enum {
        RESOLVED_NOTHING,   // not found; whatever reports errors has done so
        RESOLVED_DEF,       // `def`
        RESOLVED_PARAM,     // `param`; the `Self` of a trait is one
        RESOLVED_PRIMITIVE, // `primitive`
        RESOLVED_SELF,      // `Self` in the impl or datatype `def`, which is `def_type(def)`
        RESOLVED_QUALIFIED, // `<T>::..`, of which no segment is used
        RESOLVED_ABSENT,    // an import of what the library lacks; `resolve_path` never gives it
    } kind;
    Def *def;
    const GenericParam *param;
    Type primitive;

    // How many segments this accounts for. If some are left, this is a type, and they name its
    // members, as in `T::f`, `Self::Variant`, `Vec::<u8>::new` and `u8::MAX`.
    uint32_t used;
} Resolution;

// Declares the items of the crate, and reports the names and imports that are wrong.
void resolve_crate(Program *program, Expander *expander, AstItem *root);

// Makes the library's module at `path` the crate. Returns false if there is none.
bool resolve_library_as_crate(Program *program, Expander *expander, const char *path);

// The scope inside a block: `around` itself, unless the block has items.
Scope *resolve_block(Program *program, Scope *around, AstExpr *block);

// The innermost item or module of a scope. Its `module` decides what is visible there.
Def *resolve_owner(const Scope *scope);

// Follows modules, enums and traits as far as they go, and checks privacy on the way. `Trait::f`
// and `<T as Trait>::f` give the trait's member. Reports a failure.
Resolution resolve_path(Program *program, Scope *scope, const AstPath *path, Namespace space);

// The same with no report, and with no regard for privacy.
Resolution resolve_quietly(Program *program, Scope *scope, const AstPath *path, Namespace space);

// One name, with no report if it is missing: for a pattern that may be a constant or a binding.
Resolution resolve_name(Program *program, Scope *scope, AstIdent name, Namespace space);

// A lifetime parameter or `'static`. Reports a failure, and then returns NULL.
const Region *resolve_lifetime(Program *program, Scope *scope, AstIdent name);

// The member of an impl or trait, or the variant of an enum, with that name; or NULL. Supertraits
// are not searched.
Def *resolve_member(Program *program, Def *container, Name name, Namespace space);

// The functions and constants called `name` that traits in scope declare. The trait that the code
// stands in, or implements, is in scope. Traits that only bounds name are the caller's to add.
Defs resolve_trait_members(Program *program, Scope *scope, Name name);

// The functions and constants called `name` in the inherent impls whose Self has the same outermost
// constructor as `type`. Neither their impls' arguments nor their visibility are checked.
Defs resolve_inherent_members(Program *program, Type type, Name name);

// Whether something of that visibility (a Def's or a Field's) can be named in the scope.
bool resolve_is_visible(const Scope *scope, const Def *visibility);

// "function", "struct", "type alias" and so on, for diagnostics.
const char *resolve_describe(const Def *def);

#endif
