// The variables in scope, and the names that stand for parts of a parameter.
//
// A contract has no statement to take a parameter apart with, so there each name in the pattern
// `(a, Ghost(b))` stands for a place inside the parameter.
#include "frontend/types/body/checker.h"

void variable_declare(Checker *checker, Variable variable) {
    variable.position = checker->variables.count;
    variable.shadowed = map_get(&checker->variables_by_name, variable.name.name);
    Variable *declared = arena_copy(checker->scratch, &variable, sizeof variable);
    PUSH(checker->scratch, checker->variables, declared);
    map_put(checker->scratch, &checker->variables_by_name, variable.name.name, declared);
}

void variable_forget(Checker *checker, uint32_t count) {
    while (checker->variables.count > count) {
        Variable *variable = POP(checker->variables);
        map_put(checker->scratch, &checker->variables_by_name, variable->name.name,
                variable->shadowed);
    }
}

void variable_note_macro(Checker *checker, const AstItem *definition) {
    if (checker->variables.count)
        map_put(checker->scratch, &checker->macro_positions, definition, LAST(checker->variables));
}

static bool precedes_macro(Checker *checker, const Variable *variable, Mark mark) {
    const Variable *last = map_get(&checker->macro_positions, mark->definition);
    return last && variable->position <= last->position;
}

const Variable *variable_find(Checker *checker, AstIdent name) {
    const Variable *variable = map_get(&checker->variables_by_name, name.name);
    for (Mark mark = name.mark; variable; variable = variable->shadowed) {
        while (mark && precedes_macro(checker, variable, mark))
            mark = mark->parent;
        if (variable->name.mark == mark)
            return variable;
    }
    return NULL;
}

// A copy of `part` for one use of it, rooted in the parameter's value on entry if `is_old`.
static Place *use_part(Checker *checker, const Place *part, Span span, bool is_old) {
    if (!part->base && is_old)
        return build_place(checker,
                           BUILD(checker, EXPR_OLD, span, part->type, .local = part->local));
    Place *copy = arena_copy(checker->arena, part, sizeof *part);
    copy->span = span;
    if (part->base)
        copy->base = use_part(checker, part->base, span, is_old);
    return copy;
}

Expr *variable_read(Checker *checker, const Variable *variable, Span span) {
    bool is_old = checker->context.in_old;
    if (variable->local && checker_is_erroneous(checker, variable->local->type))
        return build_error(checker, span);
    if (is_old && !variable->is_parameter)
        return checker_fail(checker, KIND_WELLFORMED, NULL, span,
                            "`old` for a local variable that isn't a parameter");
    if (variable->is_unavailable)
        return checker_unsupported(checker, span, "a `ref` or `|` binding in this pattern");
    if (variable->local && !is_old)
        return build_read_local(checker, variable->local, span);
    return build_read(checker, use_part(checker, variable->part, span, is_old));
}

// Most are plain variables, which need no EXPR_READ on the way.
Place *check_place(Checker *checker, AstExpr *syntax) {
    bool is_plain = syntax->kind == AST_EXPR_PATH && syntax->attributes.count == 0;
    const AstIdent *name = is_plain ? ast_path_ident(syntax->path) : NULL;
    const Variable *variable = name ? variable_find(checker, *name) : NULL;
    if (variable && variable->local && !variable->is_unavailable && !checker->context.in_old &&
        !checker_is_erroneous(checker, variable->local->type))
        return build_local_place(checker, variable->local, syntax->span);
    return build_place(checker, check_expr(checker, syntax, NULL));
}

typedef struct {
    Checker *checker;
    uint32_t first; // the position of the pattern's first variable
    bool is_parameter;
    bool keeps_locals; // a `let` binds the variables, and only `old` goes to the parts
} Parts;

static void name_part(Parts *parts, const Pattern *binding, Place *place) {
    Checker *checker = parts->checker;
    for (uint32_t i = parts->first; i < checker->variables.count; i++) {
        Variable *variable = checker->variables.items[i];
        if (variable->local != binding->local)
            continue;
        if (binding->binding == BIND_VALUE) {
            variable->part = place;
            variable->is_parameter = parts->is_parameter;
        }
        if (!parts->keeps_locals && variable->part)
            variable->local = NULL;
    }
}

static void name_parts(Parts *parts, const Pattern *pattern, Place *place) {
    Checker *checker = parts->checker;
    if (pattern->kind == PATTERN_BINDING)
        name_part(parts, pattern, place);
    if (pattern->kind == PATTERN_DEREF || pattern->kind == PATTERN_UNWRAP)
        place = build_deref(checker, place, pattern->inner->type);
    if (pattern->inner)
        name_parts(parts, pattern->inner, place);
    if (pattern->kind != PATTERN_CONSTRUCTOR)
        return;
    FOR_EACH (part, pattern->parts)
        name_parts(parts, part,
                   build_field(checker, place, pattern->variant, INDEX_OF(part), part->type));
}

static Pattern *declare_parts(Parts parts, AstPattern *syntax, Local *whole) {
    Checker *checker = parts.checker;
    parts.first = checker->variables.count;
    Place *place = MAKE(checker->scratch, Place, .kind = PLACE_LOCAL, .span = whole->span,
                        .type = whole->type, .local = whole); // each use makes a copy
    if (pattern_is_plain_name(checker, syntax)) {
        const AstIdent *name = &syntax->binding.name;
        whole->name = name->name;
        whole->span = name->span;
        whole->is_mutable = syntax->binding.is_mutable;
        variable_declare(checker, (Variable){.name = *name,
                                             .local = whole,
                                             .part = place,
                                             .is_parameter = parts.is_parameter});
        return NULL;
    }
    Pattern *pattern = check_pattern(checker, syntax, whole->type, whole->mode);
    name_parts(&parts, pattern, place);
    return pattern;
}

// What a pattern binds by reference, or in several alternatives, is no single part.
static void withhold_unnamed_parts(Checker *checker, uint32_t first, const Local *whole) {
    for (uint32_t i = first; i < checker->variables.count; i++) {
        Variable *variable = checker->variables.items[i];
        if (variable->local && variable->local != whole)
            variable->is_unavailable = true;
    }
}

static void declare_for_specification(Parts parts, AstPattern *syntax, Local *whole) {
    uint32_t first = parts.checker->variables.count;
    Pattern *pattern = declare_parts(parts, syntax, whole);
    if (!pattern)
        return;
    withhold_unnamed_parts(parts.checker, first, whole);
    PUSH(parts.checker->scratch, parts.checker->irrefutable, pattern);
}

void variable_declare_whole(Checker *checker, AstPattern *pattern, Local *whole) {
    declare_for_specification((Parts){.checker = checker}, pattern, whole);
}

void variable_declare_parameter(Checker *checker, AstPattern *pattern, Local *param) {
    declare_for_specification((Parts){.checker = checker, .is_parameter = true}, pattern, param);
}

void variable_open_parameter(Checker *checker, AstPattern *pattern, Local *param, Expr *block) {
    Parts parts = {.checker = checker, .is_parameter = true, .keeps_locals = true};
    Pattern *opening = declare_parts(parts, pattern, param);
    if (opening)
        build_let(checker, block, opening, build_read_local(checker, param, pattern->span),
                  param->mode);
}
