// Whoever can call a function can read its contract, and whoever can see into a spec function can
// read its body. Those may therefore mention only what all such readers can see.
#include "frontend/ir/walk.h"
#include "modecheck/wellformed/wellformed.h"

typedef struct {
    Walker walker;
    Program *program;
    Def *module;
    const Def *audience;     // the module within which this code is read; NULL for everywhere
    const char *description; // of this code
} VisibilityChecker;

bool wellformed_covers(const Def *visibility, const Def *audience) {
    return !visibility || (audience && def_is_visible(visibility, audience));
}

static const Def *narrower(const Def *left, const Def *right) {
    return wellformed_covers(left, right) ? right : left;
}

// The module within which the type can be named.
static const Def *visibility_of_type(Type type) {
    const Def *visibility = type->kind == TYPE_DATATYPE ? type->def->visibility : NULL;
    FOR_EACH (arg, type->args)
        visibility = narrower(visibility, visibility_of_type(arg));
    return visibility;
}

// A datatype shows its structure only where all of its fields are visible.
static bool is_transparent(const VisibilityChecker *checker, Def *datatype) {
    if (datatype->attributes.external_body)
        return false;
    if (datatype->datatype.form == DATATYPE_ENUM)
        return true;
    Fields fields = def_fields(checker->program, datatype->members.items[0]);
    FOR_EACH (field, fields)
        if (!wellformed_covers(field.visibility, checker->audience))
            return false;
    return true;
}

static void check_structure(VisibilityChecker *checker, Span span, Def *variant, const char *use) {
    if (!variant)
        return;
    Def *datatype = variant->parent;
    bool is_visible = checker->audience == checker->module ||
                      wellformed_covers(datatype->visibility, checker->audience);
    if (is_visible && is_transparent(checker, datatype))
        return;
    Diagnostic *error = WELLFORMED_ERROR(checker->program, span, "disallowed: %s for %s datatype",
                                         use, is_visible ? "an opaque" : "a non-visible");
    if (datatype->attributes.external_body)
        diagnostic_label(error, datatype->span, "this is `external_body`");
    else
        diagnostic_label(error, datatype->span, "%s not visible to all who can read the %s",
                         is_visible ? "a field of this is" : "this is", checker->description);
}

static void check_mention(VisibilityChecker *checker, Span span, Def *function) {
    if (function->kind == DEF_VARIANT) {
        check_structure(checker, span, function, "constructor");
    } else if (checker->audience != checker->module && !function->in_library &&
               !wellformed_covers(function->visibility, checker->audience)) {
        Diagnostic *error = WELLFORMED_ERROR(
            checker->program, span, "in %s, cannot refer to private %s", checker->description,
            function->function.form == FUNCTION_FN ? "function" : "const");
        diagnostic_label(error, function->span, "this is less visible");
    }
}

static void check_expr(Walker *walker, Expr *expr) {
    VisibilityChecker *checker = (VisibilityChecker *)walker;
    if (expr->kind == EXPR_PROOF_BLOCK && checker->audience != checker->module) {
        VisibilityChecker inside = *checker;
        inside.audience = checker->module;
        walk_expr(&inside.walker, expr->operand);
        return;
    }
    if (expr->kind == EXPR_CALL || expr->kind == EXPR_FUNCTION)
        check_mention(checker, expr->span, expr->call.function);
    else if (expr->kind == EXPR_CONSTRUCT)
        check_structure(checker, expr->span, expr->construct.variant, "constructor");
    else if (expr->kind == EXPR_IS_VARIANT)
        check_structure(checker, expr->span, expr->test.variant, "variant test");
    walk_expr_children(walker, expr);
}

static void check_place(Walker *walker, Place *place) {
    if (place->kind == PLACE_FIELD)
        check_structure((VisibilityChecker *)walker, place->span, place->variant,
                        "field expression");
    walk_place_children(walker, place);
}

static void check_pattern(Walker *walker, Pattern *pattern) {
    if (pattern->kind == PATTERN_CONSTRUCTOR)
        check_structure((VisibilityChecker *)walker, pattern->span, pattern->variant,
                        "pattern constructor");
    walk_pattern_children(walker, pattern);
}

static void check_clauses(VisibilityChecker *checker, Clauses clauses, const char *description) {
    checker->description = description;
    FOR_EACH (clause, clauses)
        walk_expr(&checker->walker, clause.condition);
}

// A member of a trait impl can be reached only where the impl's types can, and an
// `assume_specification` only where its subject can.
static const Def *audience_of(Program *program, Def *function, const Def *visibility) {
    Def *specified = def_specified(function);
    if (specified)
        return narrower(visibility, audience_of(program, specified, specified->visibility));
    if (function->parent->kind != DEF_IMPL)
        return visibility;
    Types header = def_impl_trait(program, function->parent).args;
    FOR_EACH (arg, header)
        visibility = narrower(visibility, visibility_of_type(arg));
    return visibility;
}

static void check_contract(VisibilityChecker *checker, const Contract *contract) {
    check_clauses(checker, contract->requires, "'requires' clause of public function");
    check_clauses(checker, contract->recommends, "'recommends' clause of public function");
    check_clauses(checker, contract->ensures, "'ensures' clause of public function");
    check_clauses(checker, contract->default_ensures, "'ensures' clause of public function");
    checker->description = "signature of public function";
    FOR_EACH (namespace, contract->opens_invariants.namespaces)
        walk_expr(&checker->walker, namespace);
    walk_expr(&checker->walker, contract->no_unwind_when);
}

void wellformed_check_visibility(Program *program, Def *function) {
    if (function->parent->kind == DEF_IMPL && function->parent->impl.is_derived)
        return;
    const Contract *contract = def_contract(program, function);
    VisibilityChecker checker = {
        .walker = {.expr = check_expr, .place = check_place, .pattern = check_pattern},
        .program = program,
        .module = function->module,
        .audience = audience_of(program, function, function->visibility),
    };
    check_contract(&checker, contract);

    checker.audience = function->module;
    if (function->function.mode == MODE_SPEC && !function->function.is_dual)
        checker.audience = audience_of(program, function, function->function.body_visibility);
    checker.description = checker.audience == function->module ? "body" : "pub open spec function";
    walk_expr(&checker.walker, contract->decreases_when);
    const Body *body = def_body(program, function);
    if (body)
        walk_expr(&checker.walker, body->value);
}
