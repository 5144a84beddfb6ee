// What the parts of erasure share.
//
// The expanded syntax tree is printed, since it holds the unverified code too. The typed IR is
// asked only for what the text would no longer say once the ghost code is gone.
#ifndef FRONTEND_ERASE_ERASER_H
#define FRONTEND_ERASE_ERASER_H

#include "frontend/ir/expr.h"
#include "frontend/resolve/scope.h"
#include "frontend/syntax/parse.h"
#include "support/text.h"

// The `use` declarations that a module needs of the runtime.
typedef struct {
    Def *module;
    Map seen;
    Names lines;
} RuntimeUses;

// Of the function that is being printed.
typedef struct {
    Def *def;
    bool is_typed;
    InternTable nodes; // its IR, by span
    Map plain_names;   // the names that its own text uses, each to how often it is bound
    Map macro_names;   // Name to the variables of that name that macros made
} FunctionState;

typedef struct {
    Program *program;
    Arena *arena;
    Syntax *syntax;

    Text *out;
    uint32_t indent;
    Scope *scope;
    RuntimeUses *uses;
    FunctionState *function;
    bool in_condition; // a struct literal needs parentheses here

    Map *mentioned;         // if set, gets the name of each generic parameter that is printed
    const char *lost_types; // if set, the next ghost type is made to mention these

    Map bodies;         // AstItem to the parsed body of an unverified function
    Map has_exec_items; // the datatypes with an inherent exec function
    Map ghost_traits;   // Def to a bool
    Map open_aliases;   // those that are being looked through
    Map ghost_impls;    // the traits that have an impl for `Ghost`

    // What was printed can show that more is needed, and then the crate is printed again.
    Map needed_traits, needed_macros, skipped_macros;
    bool needs_more;

    Map runtime_files; // Name to RuntimeFile
    Names used_runtime;
} Eraser;

// ---- erase.c -----------------------------------------------------------------------------------

void put(Eraser *eraser, const char *text);
void put_name(Eraser *eraser, Name name);

// Starts a new line at the current indentation.
void put_line(Eraser *eraser);

// ", " before every element but the first.
void put_separator(Eraser *eraser, uint32_t index);

// ---- ghost.c -----------------------------------------------------------------------------------

void ghost_prepare(Eraser *eraser);
bool ghost_is_in_std(const Eraser *eraser, const Def *def);

// Whether nothing of the item is left.
bool ghost_is_item(Eraser *eraser, Def *def);

// Whether the type becomes `Ghost`.
bool ghost_is_type(Eraser *eraser, Type type);
bool ghost_is_syntax(Eraser *eraser, Scope *scope, const AstType *type);

// Whether a bound on the trait at this path is dropped.
bool ghost_is_bound(Eraser *eraser, const AstPath *trait);

// ---- runtime.c ---------------------------------------------------------------------------------

// Whether the runtime has this item of `vstd`.
bool runtime_has(Eraser *eraser, Def *def);

// Prints a name for an item of the runtime: `preferred`, if that means the item here.
void runtime_put_item(Eraser *eraser, Def *def, AstIdent preferred);
void runtime_put_ghost(Eraser *eraser);

// Sees that a function or method of this name is in scope, if the runtime adds it to a type of
// `std`, and reports one of `vstd` that the runtime lacks. `function` is NULL in untyped code.
void runtime_note_call(Eraser *eraser, Def *function, AstIdent name);

void runtime_put_modules(Eraser *eraser);

// ---- typed.c -----------------------------------------------------------------------------------

// Indexes the function's IR, if it has any. These then return NULL or false where it has nothing at
// that place, or where a macro put different things there.
void typed_index(Eraser *eraser);
bool typed_is_ghost(const Eraser *eraser, Span span);
bool typed_is_unit(const Eraser *eraser, Span span);
const Expr *typed_call(const Eraser *eraser, Span span, Name function);
const Expr *typed_construction(const Eraser *eraser, Span span);
const Local *typed_local(const Eraser *eraser, AstIdent name);

// The type of the number at that place, or NULL. Reports one that has several.
Type typed_literal(const Eraser *eraser, Span span, AstLiteralKind kind);

// ---- variables.c -------------------------------------------------------------------------------

// Hygiene is lost in print, so a variable or label that a macro made is renamed where it must be.
void variables_collect(Eraser *eraser, AstItem *function, AstExpr *body);
Name variables_bind(Eraser *eraser, AstIdent name);

// NULL unless the function has a variable that this may mean.
Name variables_find(Eraser *eraser, AstIdent name);

// ---- types.c -----------------------------------------------------------------------------------

void erase_type(Eraser *eraser, const AstType *type);
void erase_inferred_type(Eraser *eraser, Type type);
void erase_lifetime(Eraser *eraser, AstIdent lifetime);

// `open`, the arguments up to the last that is not its default, and `>`; or nothing.
void erase_inferred_arguments(Eraser *eraser, const char *open, Type datatype);

// Prints `lead` and then the bounds, unless none is left.
void erase_bounds(Eraser *eraser, const char *lead, AstBounds bounds);

// `kept` is NULL, or the names of the type parameters to print.
void erase_generic_params(Eraser *eraser, AstGenericParams params, const Map *kept);
void erase_where_clause(Eraser *eraser, AstPredicates predicates);

// ---- paths.c -----------------------------------------------------------------------------------

void erase_type_path(Eraser *eraser, const AstPath *path);

// In an expression or a pattern. `use` is the call or construction that the path heads, or NULL.
void erase_value_path(Eraser *eraser, const AstPath *path, Namespace space, const Expr *use);
void erase_method(Eraser *eraser, const AstSegment *method, const Expr *call);

// Whether the path is, or is a member of, a ghost type: `Tracked`, `Ghost::<T>::assume_new`.
bool erase_names_ghost(Eraser *eraser, const AstPath *path);

// ---- verbatim.c --------------------------------------------------------------------------------

typedef enum { ATTRIBUTES_ABOVE, ATTRIBUTES_BESIDE, ATTRIBUTES_INNER } AttributeLayout;

void erase_attributes(Eraser *eraser, AstMetas attributes, AttributeLayout layout);
void erase_macro_call(Eraser *eraser, AstMacroCall call);
void erase_token_group(Eraser *eraser, const Token *group);
void erase_literal(Eraser *eraser, const AstExpr *expr);

// ---- patterns.c, expressions.c, blocks.c, items.c ----------------------------------------------

void erase_pattern(Eraser *eraser, const AstPattern *pattern);

// Whether the pattern takes apart nothing but ghost values.
bool erase_binds_ghost(Eraser *eraser, const AstPattern *pattern);

void erase_expr(Eraser *eraser, AstExpr *expr);
void erase_expr_of_known_type(Eraser *eraser, AstExpr *expr);
void erase_condition(Eraser *eraser, AstExpr *expr);

// Whether nothing of it runs. A statement, which has no value, leaves nothing; other code `Ghost`.
bool erase_is_ghost_code(Eraser *eraser, const AstExpr *expr);
bool erase_is_ghost_statement(Eraser *eraser, const AstExpr *expr);

// Prints it in braces, whether or not it is a block.
void erase_block(Eraser *eraser, AstExpr *expr);

// The expressions that end in a block.
void erase_control(Eraser *eraser, AstExpr *expr);

void erase_module_contents(Eraser *eraser, Def *module);

// Prints each item that is left, on lines of its own. `owner` has them among its members.
void erase_items(Eraser *eraser, Def *owner, AstItems items);

#endif
