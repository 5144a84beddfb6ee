// The state of typing one contract or one body, and what the files of this folder share.
//
// The IR is built in one pass over the syntax, with inference variables in its types. An operator
// whose operands are not known yet is deferred, and rewritten in place once they are. finish.c then
// replaces every variable.
//
// An `expected` type is a hint, and may be NULL. What denotes a place is an EXPR_READ of it.
#ifndef FRONTEND_TYPES_BODY_CHECKER_H
#define FRONTEND_TYPES_BODY_CHECKER_H

#include "frontend/ir/expr.h"
#include "frontend/types/items/lower.h"
#include "frontend/types/solve/infer.h"

typedef struct Checker Checker;

// What the meaning of an expression depends on, besides the variables in scope.
typedef struct {
    Scope *scope;
    Mode mode;            // the least ghost that the code can be
    bool is_ghost_syntax; // inside what Verus's syntax marks as ghost code
    bool widens;    // and `verus!` has seen this expression, so its operators are ghost code's
    bool in_old;    // inside `old(..)`
    bool in_unsafe; // inside an `unsafe` block or function
    bool in_precondition;
    bool in_postcondition; // of the function or closure whose parameters are `params`
    Locals params;
    Local *result;
    Type return_type;     // NULL where `return` has no meaning
    Type declared_result; // of the function, unless this is in a closure
} Context;

typedef struct Variable {
    AstIdent name;
    Local *local; // NULL where the name only stands for `part`
    Place *part;  // the part of a parameter, a result or a bound variable that it names, or NULL
    bool is_parameter;
    bool is_unavailable;       // nothing binds `local`, and no one `part` can stand for it
    uint32_t position;         // in `Checker.variables`
    struct Variable *shadowed; // the one before it with the same name
} Variable;

typedef struct EnclosingLoop {
    AstIdent label;
    Loop *loop;
    struct EnclosingLoop *outer;
    bool in_condition;
} EnclosingLoop;

// Completes `expr` and returns true, or returns false if types are still missing. If `insists`, no
// more will come, and it should make the likeliest guess.
typedef bool Completion(Checker *checker, Expr *expr, bool insists);

typedef struct {
    Completion *complete;
    Expr *expr;
    Context context;
} Deferred;

struct Checker {
    Program *program;
    Arena *arena;   // for the IR
    Arena *scratch; // for the rest, the checker included: it ends with inference
    TypeTable *types;
    Def *owner;
    Environment *environment;
    Inference *inference;
    Context context;

    VECTOR(Variable *) variables; // those in scope, innermost last
    Map variables_by_name;
    Map macro_positions; // for a `macro_rules!` in the body, the last variable before it
    EnclosingLoop *loop;
    bool diverges; // control does not get past what has been checked of this expression

    VECTOR(Deferred) deferred;
    bool is_retrying;
    Map overloads; // what an overloaded `*`, `[]` or `@`, or `borrow_mut()`, became

    VECTOR(Concealed) concealed; // the function's own `impl Trait` results
    VECTOR(TraitRef) concealed_bounds;

    // What finish.c goes back to.
    Locals locals;
    Types machine_integers; // `i32` if nothing says otherwise
    Types ghost_integers;   // `int` if nothing says otherwise
    Types diverging;        // `()` if nothing says otherwise
    Patterns irrefutable;   // those that are in no statement
    Exprs exec_literals;

    uint32_t closure_count, jump_count;
    uint32_t errors_before;
    bool met_error; // a type was erroneous, perhaps from an error that was reported elsewhere
};

// A function, a constant or a variant, with all its type arguments.
typedef struct {
    Def *def; // NULL after an error
    Types args;
} Instance;

// An argument is either syntax that is still to be checked or a value that has been.
typedef struct {
    AstExpr *syntax;
    Expr *value;
} Argument;

typedef VECTOR(Argument) Arguments;

// ---- checker.c: types, errors and deferred work ------------------------------------------------

Checker *checker_new(Program *program, Def *owner);
void checker_free(Checker *checker);

// Enters code of at least that mode. Returns the context to restore.
Context checker_enter(Checker *checker, Mode mode);

// The same, for what Verus's syntax marks as ghost code, where operators widen.
Context checker_enter_ghost(Checker *checker, Mode mode);

// Whether a bare `&mut` parameter stands for what it points to, as it did before `final`.
bool checker_has_old_references(const Checker *checker);

// Whether the code is in the paper's syntax, where integers widen by themselves.
bool checker_is_paper(const Checker *checker);

// These report an error, and return an expression of TYPE_ERROR. `code` may be NULL.
Expr *checker_fail(Checker *checker, DiagnosticKind kind, const char *code, Span span,
                   const char *format, ...) PRINTF_LIKE(5);
Expr *checker_unsupported(Checker *checker, Span span, const char *feature);
void checker_mismatch(Checker *checker, Span span, Type expected, Type found);
const char *checker_show(Checker *checker, Type type);
bool checker_has_failed(const Checker *checker);
bool checker_is_erroneous(Checker *checker, Type type);

Type checker_fresh(Checker *checker, Span span);
bool checker_is_unknown(Checker *checker, Type type);
bool checker_unify(Checker *checker, Span span, Type expected, Type found);

// The outermost constructor of a type, after doing the inference that can be done. NULL stays NULL.
Type checker_known(Checker *checker, Type type);

// The same, where checking cannot go on without it: never a general variable (E0282).
Type checker_demand_known(Checker *checker, Type type, Span span);

Lowering checker_lowering(Checker *checker);

// Erases and normalises a type that the source wrote, and requires it to be well formed.
Type checker_adopt(Checker *checker, Type written, Span span);

// A written type, or a new variable for NULL.
Type checker_type(Checker *checker, const AstType *type, Span span);

Def *checker_lang_member(Checker *checker, LangItem container, const char *name);
TraitRef checker_bound(Checker *checker, LangItem trait, Types args);

// Completes `expr` now if that can be done, and otherwise later. Returns it.
Expr *checker_defer(Checker *checker, Expr *expr, Completion *complete);
void checker_retry(Checker *checker, bool insists);

// ---- variable.c: names of variables ------------------------------------------------------------

void variable_declare(Checker *checker, Variable variable);
const Variable *variable_find(Checker *checker, AstIdent name);
void variable_note_macro(Checker *checker, const AstItem *definition);

// Ends the scope of all but the first `count`.
void variable_forget(Checker *checker, uint32_t count);

// The place that an expression denotes, or a temporary that holds its value.
Place *check_place(Checker *checker, AstExpr *syntax);
Expr *variable_read(Checker *checker, const Variable *variable, Span span);

// Declares the names in the pattern of a result or a bound variable, as parts of it.
void variable_declare_whole(Checker *checker, AstPattern *pattern, Local *whole);

// Declares a parameter, as a contract sees it.
void variable_declare_parameter(Checker *checker, AstPattern *pattern, Local *param);

// Declares a parameter, as a body sees it. Adds to `block` the `let` that takes it apart, if any.
void variable_open_parameter(Checker *checker, AstPattern *pattern, Local *param, Expr *block);

// ---- build.c: nodes ----------------------------------------------------------------------------

#define BUILD(checker, expr_kind, expr_span, ...) \
    MAKE((checker)->arena, Expr, .kind = (expr_kind), .span = (expr_span), .type = __VA_ARGS__)

Local *build_local(Checker *checker, Name name, Span span, Type type);
Place *build_local_place(Checker *checker, Local *local, Span span);
Place *build_field(Checker *checker, Place *base, Def *variant, uint32_t field, Type type);
Place *build_deref(Checker *checker, Place *base, Type target);
Expr *build_read(Checker *checker, Place *place);
Expr *build_read_local(Checker *checker, Local *local, Span span);
Expr *build_borrow(Checker *checker, Place *place, bool is_mutable);
Expr *build_error(Checker *checker, Span span);
Expr *build_unit(Checker *checker, Span span);
Expr *build_bool(Checker *checker, Span span, bool value);
Expr *build_binary(Checker *checker, Span span, Operator op, Expr *left, Expr *right, Type type);
Expr *build_copy(Checker *checker, const Expr *expr);
Pattern *build_pattern(Checker *checker, PatternKind kind, Span span, Type type);
Pattern *build_binding(Checker *checker, Local *local);
void build_let(Checker *checker, Expr *block, Pattern *pattern, Expr *value, Mode mode);
// Adds to `block` a `let` of a new variable with that mode.
Local *build_variable(Checker *checker, Expr *block, Name name, Expr *value, Mode mode);

void build_statement(Checker *checker, Expr *block, Expr *expr);

// The place that an expression denotes, or a temporary that holds its value.
Place *build_place(Checker *checker, Expr *expr);

// ---- expression.c, literal.c -------------------------------------------------------------------

Expr *check_expr(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_coerced(Checker *checker, AstExpr *syntax, Type type);

// As a specification. `type` may be NULL.
Expr *check_spec(Checker *checker, AstExpr *syntax, Type type);

// A literal, or the negation of an integer literal.
bool literal_is_integer(const AstExpr *syntax);
Expr *check_literal(Checker *checker, AstExpr *syntax, Type expected);
// The text of a string literal. Reports anything else, and then returns NULL.
Name literal_string(Checker *checker, const AstExpr *syntax);

bool literal_fits(Checker *checker, Integer value, IntegerKind kind);
void literal_check_range(Checker *checker, Span span, Integer value, IntegerKind kind);

// ---- real.c, opaque.c ---------------------------------------------------------------------------

// A literal of `real` or of a float type, or the negation of one.
bool real_is_literal(const AstExpr *syntax);
Expr *check_fraction(Checker *checker, AstExpr *syntax, Type expected);

// The result type as the body sees it, with a variable for each `impl Trait`.
Type opaque_open(Checker *checker, Type result);

// What the function returns, as its callers see it.
Expr *opaque_conceal(Checker *checker, Expr *value);

// Records the types that inference found. Returns whether they are in order.
bool opaque_close(Checker *checker, Body *body);

// ---- coerce.c ----------------------------------------------------------------------------------

// NULL, with nothing changed or reported, where there is no coercion.
Expr *coerce_try(Checker *checker, Expr *expr, Type target);
Expr *coerce(Checker *checker, Expr *expr, Type target);

// Coerces if `expected` is known and that is possible.
Expr *coerce_towards(Checker *checker, Expr *expr, Type expected);

// Brings branches or elements to one type, by rewriting them in place, and returns it.
Type coerce_together(Checker *checker, Exprs exprs, Type expected);

// Marks the use of a value of `!`, after which nothing runs. Modes checks that it is no ghost
// value.
Expr *coerce_diverge(Checker *checker, Expr *never);

// In the paper's syntax, the `int` or `nat` to which two different integer types widen; or NULL.
Type coerce_widened_type(Checker *checker, Type left, Type right);

Expr *coerce_to_slice(Checker *checker, Expr *array_pointer);

// ---- place.c -----------------------------------------------------------------------------------

enum { AUTODEREF_LIMIT = 64 };

bool place_is_transparent(Type type);

// What `*` makes of a type or of a place. NULL where it does not apply.
Type place_deref_type(Checker *checker, Type type, Span span);
Place *place_deref(Checker *checker, Place *base);

// Chooses `deref_mut` and `index_mut` for a place that is written or borrowed mutably.
void place_make_mutable(Checker *checker, Place *place);
Expr *place_borrow(Checker *checker, Place *place, bool is_mutable);
bool place_is_overloaded(Checker *checker, const Place *place);

Type place_field_type(Checker *checker, Type datatype, Field field, Span span);
const Field *place_find_field(Checker *checker, Def *variant, Name name);

Expr *check_deref(Checker *checker, AstExpr *syntax);
Expr *check_borrow(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_field(Checker *checker, AstExpr *syntax);
Expr *check_index(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_view(Checker *checker, AstExpr *syntax, Type expected);

// ---- variant.c: `is` and `->` ------------------------------------------------------------------

Expr *check_is(Checker *checker, AstExpr *syntax);
// NULL if there is none. The variants of a union are its fields.
Def *variant_find(const Def *datatype, const char *name);

Expr *check_variant_field(Checker *checker, AstExpr *syntax);

// `is_variant(e, "V")`, `get_variant_field(e, "V", "f")` or `get_union_field(e, "f")`. `type` is
// that of the field, and NULL for the test.
Expr *check_variant_call(Checker *checker, AstExpr *call, Type subject, Type type);

// The methods `is_V`, `get_V_f` and `arrow_f`, which no impl declares. NULL if `name` is none.
Expr *variant_accessor(Checker *checker, Expr *receiver, Name name, Span span);

// ---- path.c, method.c, call.c, intrinsic.c, shared_wrap.c -------------------------------------

// What a path names among values. Nothing is required of its arguments yet. `*param` is set
// instead for a const parameter.
Instance path_value(Checker *checker, const AstPath *path, const GenericParam **param);

// The variant that the path of a struct literal or pattern names; of a union, its first.
Instance path_variant(Checker *checker, const AstPath *path);

// `def` at the type arguments that a path gives it.
Instance path_instance(Checker *checker, Def *def, Types written, Span span);
Expr *path_read(Checker *checker, Instance instance, Span span);
Expr *check_path(Checker *checker, AstExpr *syntax);

// `Type::name`.
Instance method_find_associated(Checker *checker, Type type, const AstSegment *segment);

// `receiver.name(arguments)`.
Expr *method_call(Checker *checker, Span span, Expr *receiver, const AstSegment *segment,
                  Arguments arguments, Type expected);
Expr *method_call_named(Checker *checker, Span span, Expr *receiver, const char *name,
                        Arguments arguments, Type expected);

Arguments call_arguments(Checker *checker, AstExprs syntax);
// What any use of a function asks for, whether it is called or not.
void call_check_use(Checker *checker, Instance function, Span span);
Expr *call_instance(Checker *checker, Span span, Instance callee, Arguments arguments,
                    Type expected);

// Calls a function on values. Type arguments beyond the `known` ones are inferred.
Expr *call_on_values(Checker *checker, Span span, Def *function, Types known, Exprs values);
Expr *check_await(Checker *checker, AstExpr *syntax);
Expr *check_call(Checker *checker, AstExpr *syntax, Type expected);

// `Ghost` or `Tracked`, if that is all of the path; otherwise NULL.
Def *intrinsic_wrapper(Checker *checker, const AstPath *path);
Mode intrinsic_wrapper_mode(Checker *checker, const Def *wrapper);
Expr *check_wrap(Checker *checker, AstExpr *call, Def *wrapper, Type expected);

// A call of `old`, `add` or the like. NULL if `callee` is an ordinary function.
Expr *check_intrinsic(Checker *checker, AstExpr *call, Instance callee, Type expected);
Expr *check_shared_wrap(Checker *checker, AstExpr *call, Types type_args, Type expected);
// What `Box::new(..)` in ghost code, or `borrow_mut()` on a `Ghost` or a `Tracked`, is in the IR.
// Any other call comes back as it is.
Expr *intrinsic_simplify(Checker *checker, Expr *call);
Expr *check_final(Checker *checker, AstExpr *syntax);
Expr *intrinsic_final(Checker *checker, Expr *reference, Span span);

// ---- construct.c -------------------------------------------------------------------------------

Expr *construct_variant(Checker *checker, Span span, Instance variant, Exprs values);
Type construct_type(Checker *checker, Instance variant, Span span);
void construct_check_visible(Checker *checker, Def *variant, const Field *field, Span span);

// Reports that an `external_body` datatype cannot be built or taken apart, and then returns false.
bool construct_check_transparent(Checker *checker, Def *variant, Span span);

Expr *check_tuple(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_array(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_repeat(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_struct(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_range(Checker *checker, AstExpr *syntax, Type expected);

// ---- operator.c, ghost_operator.c, cast.c, assign.c --------------------------------------------

typedef enum {
    OPERATION_ARITHMETIC,
    OPERATION_BITWISE,
    OPERATION_SHIFT,
    OPERATION_EQUALITY,
    OPERATION_ORDER,
} OperationClass;

// How an operator is typed, and what it calls when its operands are not primitive.
typedef struct {
    OperationClass class;
    LangItem trait, assign_trait;
    const char *method, *spec_method;
} Operation;

const Operation *operation_of(Operator op);
Operator operation_operator(AstBinaryOperator op);

// Whether a type is an integer, or a variable that will be one.
bool operation_is_integer(Checker *checker, Type type);

// Whether Rust has the operator built in for these types, perhaps behind a reference.
bool operation_is_primitive(Checker *checker, Operator op, Type left, Type right);

// Whether it is too early to say. If `insists`, an unknown type is taken to be the other one.
bool operation_awaits_types(Checker *checker, Operator op, Type left, Type right, bool insists);

// Reports, and returns false, unless the operator's trait may be implemented.
bool operation_check_implemented(Checker *checker, Span span, Operator op, TraitRef bound);

// Completes a deferred operation as another expression.
void operation_replace(Checker *checker, Expr *expr, Expr *replacement);

Expr *operation_operand(Checker *checker, AstExpr *syntax, Type expected);

// The value behind any shared references.
Expr *operation_load(Checker *checker, Expr *operand);

Expr *check_unary(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_binary(Checker *checker, AstExpr *syntax, Type expected);

// The value behind all references and transparent datatypes.
Expr *ghost_load(Checker *checker, Expr *operand);
bool ghost_is_number(Checker *checker, Type type);
Expr *ghost_operand(Checker *checker, AstExpr *syntax);
Expr *check_ghost_negation(Checker *checker, AstExpr *syntax);
Expr *check_ghost_binary(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_spec_equality(Checker *checker, AstExpr *syntax);
Expr *check_chain(Checker *checker, AstExpr *syntax);

// `*mut T` as `*const T`, or the other way round.
Expr *cast_pointer_mutability(Checker *checker, Expr *pointer, bool is_mutable);

Expr *cast_to(Checker *checker, Span span, Expr *operand, Type type);
Expr *check_cast(Checker *checker, AstExpr *syntax);
Expr *check_assign(Checker *checker, AstExpr *syntax);
Expr *check_compound_assign(Checker *checker, AstExpr *syntax);

// ---- pattern.c ---------------------------------------------------------------------------------

// Checks a pattern and declares its variables. A `mode` other than MODE_EXEC is stated for them.
Pattern *check_pattern(Checker *checker, AstPattern *syntax, Type type, Mode mode);
Pattern *check_pattern_at(Checker *checker, AstPattern *syntax, Place *place);
bool pattern_is_plain_name(Checker *checker, const AstPattern *syntax);
bool pattern_binds_by(const Pattern *pattern, unsigned binding);

// ---- block.c, branch.c, loop.c -----------------------------------------------------------------

Expr *check_block(Checker *checker, AstExpr *syntax, Type expected);
Mode block_stated_mode(AstMode written);
Place *check_scrutinee(Checker *checker, AstExpr *syntax);
Expr *check_if(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_match(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_try(Checker *checker, AstExpr *syntax);
Expr *check_return(Checker *checker, AstExpr *syntax);

// `match scrutinee { pattern => then, _ => otherwise }`.
Expr *branch_on_pattern(Checker *checker, Span span, Place *scrutinee, Pattern *pattern, Expr *then,
                        Expr *otherwise);

// The pattern of a variant of `Option` or `Result`, whose one field matches `inner`.
Pattern *branch_variant_pattern(Checker *checker, Type type, const char *variant, Pattern *inner);

Expr *check_loop(Checker *checker, AstExpr *syntax);
Expr *check_for(Checker *checker, AstExpr *syntax);
Expr *check_jump(Checker *checker, AstExpr *syntax);

// ---- closure.c, capture.c ----------------------------------------------------------------------

Expr *check_closure(Checker *checker, AstExpr *syntax, Type expected);

// A tuple-like constructor as a value: `|x| -> (r: _) ensures r == Some(x) { Some(x) }`.
Expr *closure_of_constructor(Checker *checker, Instance variant, Span span);

// Sets the captures and the kind of a closure whose types are final. Until then, its kind is the
// most demanding that its context allows.
void capture_analyse(Checker *checker, Closure *closure);

// ---- contract.c, proof.c -----------------------------------------------------------------------

Clause check_clause(Checker *checker, AstExpr *syntax);
Clauses check_clauses(Checker *checker, AstExprs syntax);
void contract_annotate(Checker *checker, Clause *clause, AstMetas attributes);

// Fills in the clauses. The parameters are already declared, and `result` names the result.
void check_contract(Checker *checker, const AstContract *syntax, AstPattern *result,
                    Contract *contract);

void check_triggers(Checker *checker, const AstTriggers *syntax, Binder *binder);
Expr *check_trigger_marks(Checker *checker, AstMetas attributes, Expr *expr);
Expr *check_quantifier(Checker *checker, AstExpr *syntax, Type expected);
Expr *check_assume(Checker *checker, AstExpr *syntax);
Expr *check_assert(Checker *checker, AstExpr *syntax);
Expr *check_assert_forall(Checker *checker, AstExpr *syntax);
Expr *check_reveal(Checker *checker, AstExpr *syntax);
Expr *check_broadcast_use(Checker *checker, AstExpr *syntax);

// The functions that the `hide` statements at the head of a body name. Removes the statements.
Defs check_hidden(Checker *checker, AstExpr *body);

// ---- finish.c ----------------------------------------------------------------------------------

// Ends inference and makes every type final. Either of the two may be NULL. Returns whether all
// is well typed.
bool checker_finish(Checker *checker, Contract *contract, Expr *body);

#endif
