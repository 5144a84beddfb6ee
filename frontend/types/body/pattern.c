// Patterns. Default binding modes become explicit dereferences and bindings by reference.
#include "frontend/types/body/checker.h"

typedef VECTOR(Variable) Bindings;

typedef struct {
    Checker *checker;
    Bindings all;   // one for each name
    Bindings bound; // by the alternatives that are being checked
} PatternChecker;

// What a pattern takes over from those around it.
typedef struct {
    unsigned binding; // how a plain name binds
    Mode mode;
} Defaults;

static Pattern *check(PatternChecker *patterns, AstPattern *syntax, Type type, Defaults defaults);

static const Variable *find_binding(Bindings bindings, AstIdent name) {
    FOR_EACH (variable, bindings)
        if (variable.name.name == name.name && variable.name.mark == name.mark)
            return &bindings.items[INDEX_OF(variable)];
    return NULL;
}

static Pattern *wildcard(PatternChecker *patterns, Span span, Type type) {
    return build_pattern(patterns->checker, PATTERN_WILDCARD, span, type);
}

// ---- Bindings and alternatives -----------------------------------------------------------------

static Local *bind(PatternChecker *patterns, AstIdent name, Type type, bool is_mutable, Mode mode) {
    Checker *checker = patterns->checker;
    if (find_binding(patterns->bound, name))
        checker_fail(checker, KIND_RESOLVE, "E0416", name.span,
                     "identifier `%s` is bound more than once in the same pattern",
                     name.name->text);
    const Variable *earlier = find_binding(patterns->all, name);
    Variable variable = {.name = name, .local = earlier ? earlier->local : NULL};
    if (!earlier) {
        variable.local = build_local(checker, name.name, name.span, type);
        variable.local->is_mutable = is_mutable;
        variable.local->has_stated_mode = mode != MODE_EXEC;
        variable.local->mode = mode;
        if (!checker->owner->in_library)
            infer_require_sized(checker->inference, type, name.span);
        PUSH(checker->scratch, patterns->all, variable);
    } else if (checker_unify(checker, name.span, variable.local->type, type) &&
               variable.local->is_mutable != is_mutable) {
        checker_fail(checker, KIND_TYPE, "E0409", name.span,
                     "variable `%s` is bound inconsistently across `|` patterns", name.name->text);
    }
    PUSH(checker->scratch, patterns->bound, variable);
    return variable.local;
}

static Pattern *check_binding(PatternChecker *patterns, AstPattern *syntax, Type type,
                              Defaults defaults) {
    Checker *checker = patterns->checker;
    Pattern *pattern = build_pattern(checker, PATTERN_BINDING, syntax->span, type);
    bool is_mutable = syntax->binding.is_mutable;
    if (syntax->binding.by_reference)
        pattern->binding = is_mutable ? BIND_MUTABLE : BIND_SHARED;
    else
        pattern->binding = is_mutable ? BIND_VALUE : defaults.binding;
    Type bound = pattern->binding == BIND_VALUE
                     ? type
                     : type_reference(checker->types, type, pattern->binding == BIND_MUTABLE);
    pattern->local = bind(patterns, syntax->binding.name, bound,
                          is_mutable && !syntax->binding.by_reference, defaults.mode);
    if (syntax->binding.subpattern)
        pattern->inner = check(patterns, syntax->binding.subpattern, type, defaults);
    return pattern;
}

static void require_all_bound(Checker *checker, Bindings wanted, Bindings bound, Span span) {
    FOR_EACH (variable, wanted)
        if (!find_binding(bound, variable.name))
            checker_fail(checker, KIND_RESOLVE, "E0408", span,
                         "variable `%s` is not bound in all patterns", variable.name.name->text);
}

static Pattern *check_alternatives(PatternChecker *patterns, AstPattern *syntax, Type type,
                                   Defaults defaults) {
    Checker *checker = patterns->checker;
    Pattern *pattern = build_pattern(checker, PATTERN_OR, syntax->span, type);
    uint32_t outside = patterns->bound.count;
    Bindings first = {0};
    FOR_EACH (alternative, syntax->elements) {
        patterns->bound.count = outside;
        PUSH(checker->arena, pattern->parts, check(patterns, alternative, type, defaults));
        if (INDEX_OF(alternative) == 0)
            first = CLONE(checker->scratch, patterns->bound);
        require_all_bound(checker, first, patterns->bound, alternative->span);
        require_all_bound(checker, patterns->bound, first, syntax->elements.items[0]->span);
    }
    return pattern;
}

// ---- Constructors ------------------------------------------------------------------------------

// Binds the names in patterns that have no type to match, so that their uses raise no more errors.
static Pattern *abandon(PatternChecker *patterns, AstPatterns elements, Span span, Type type,
                        Defaults defaults) {
    FOR_EACH (element, elements)
        if (element->kind != AST_PATTERN_REST)
            check(patterns, element, patterns->checker->types->error, defaults);
    return wildcard(patterns, span, type);
}

static uint32_t count_rests(AstPatterns elements) {
    uint32_t rests = 0;
    FOR_EACH (element, elements)
        rests += element->kind == AST_PATTERN_REST;
    return rests;
}

// Matches `elements`, among which one `..` may stand, with `types`.
static Pattern *check_positional(PatternChecker *patterns, AstPatterns elements, Pattern *pattern,
                                 Types types, Defaults defaults) {
    Checker *checker = patterns->checker;
    uint32_t rests = count_rests(elements);
    uint32_t written = elements.count - rests;
    if (rests > 1 || written > types.count || (rests == 0 && written < types.count)) {
        checker_fail(checker, KIND_TYPE, pattern->variant ? "E0023" : "E0308", pattern->span,
                     "this pattern has %u fields, but `%s` has %u", written,
                     pattern->variant ? pattern->variant->name->text
                                      : checker_show(checker, pattern->type),
                     types.count);
        return abandon(patterns, elements, pattern->span, pattern->type, defaults);
    }
    FOR_EACH (element, elements) {
        bool is_rest = element->kind == AST_PATTERN_REST;
        for (uint32_t left = is_rest ? types.count - written : 1; left > 0; left--) {
            Type type = types.items[pattern->parts.count];
            PUSH(checker->arena, pattern->parts,
                 is_rest ? wildcard(patterns, element->span, type)
                         : check(patterns, element, type, defaults));
        }
    }
    return pattern;
}

static Pattern *check_tuple_pattern(PatternChecker *patterns, AstPattern *syntax, Type type,
                                    Defaults defaults) {
    Checker *checker = patterns->checker;
    Type tuple = count_rests(syntax->elements) ? checker_demand_known(checker, type, syntax->span)
                                               : checker_known(checker, type);
    if (tuple->kind != TYPE_TUPLE) {
        Types elements = {0};
        FOR_EACH (element, syntax->elements)
            PUSH(checker->arena, elements, checker_fresh(checker, element->span));
        Type wanted = type_tuple(checker->types, elements);
        if (tuple->kind == TYPE_ERROR || !checker_unify(checker, syntax->span, type, wanted))
            return abandon(patterns, syntax->elements, syntax->span, type, defaults);
        tuple = wanted;
    }
    return check_positional(patterns, syntax->elements,
                            build_pattern(checker, PATTERN_CONSTRUCTOR, syntax->span, tuple),
                            tuple->args, defaults);
}

// A pattern of that variant with no parts yet, or NULL after an error.
static Pattern *start_variant(Checker *checker, Instance variant, Span span, Type type) {
    if (!variant.def || !construct_check_transparent(checker, variant.def, span))
        return NULL;
    if (variant.def->parent->datatype.form == DATATYPE_UNION) {
        checker_unsupported(checker, span, "unions in patterns");
        return NULL;
    }
    Type datatype = construct_type(checker, variant, span);
    if (!checker_unify(checker, span, type, datatype) || checker_is_erroneous(checker, type))
        return NULL;
    Pattern *pattern = build_pattern(checker, PATTERN_CONSTRUCTOR, span, datatype);
    pattern->variant = variant.def;
    return pattern;
}

static Pattern *check_unwrap(PatternChecker *patterns, AstPattern *syntax, Def *wrapper, Type type,
                             Defaults defaults) {
    Checker *checker = patterns->checker;
    AstPatterns elements = syntax->tuple_struct.elements;
    Type inner = checker_fresh(checker, syntax->span);
    if (elements.count != 1)
        checker_fail(checker, KIND_TYPE, "E0023", syntax->span, "`%s` has one field",
                     wrapper->name->text);
    if (elements.count != 1 || checker_is_erroneous(checker, type) ||
        !checker_unify(checker, syntax->span, type,
                       type_datatype(checker->types, wrapper, LIST(Types, inner))))
        return abandon(patterns, elements, syntax->span, type, defaults);
    defaults.binding = BIND_VALUE;
    if (defaults.mode != MODE_SPEC)
        defaults.mode = intrinsic_wrapper_mode(checker, wrapper);
    Pattern *pattern = build_pattern(checker, PATTERN_UNWRAP, syntax->span, type);
    pattern->inner = check(patterns, elements.items[0], inner, defaults);
    return pattern;
}

static Pattern *check_tuple_struct(PatternChecker *patterns, AstPattern *syntax, Type type,
                                   Defaults defaults) {
    Checker *checker = patterns->checker;
    const AstPath *path = syntax->tuple_struct.path;
    AstPatterns elements = syntax->tuple_struct.elements;
    Def *wrapper = intrinsic_wrapper(checker, path);
    if (wrapper)
        return check_unwrap(patterns, syntax, wrapper, type, defaults);
    Instance variant = path_value(checker, path, NULL);
    if (variant.def &&
        (variant.def->kind != DEF_VARIANT || variant.def->variant.form != VARIANT_TUPLE)) {
        checker_fail(checker, KIND_RESOLVE, "E0532", path->span,
                     "expected tuple struct or tuple variant, found `%s`", variant.def->name->text);
        variant.def = NULL;
    }
    Pattern *pattern = start_variant(checker, variant, syntax->span, type);
    if (!pattern)
        return abandon(patterns, elements, syntax->span, type, defaults);
    Fields fields = def_fields(checker->program, variant.def);
    Types types = {0};
    FOR_EACH (field, fields) {
        construct_check_visible(checker, variant.def, &field, syntax->span);
        PUSH(checker->scratch, types,
             place_field_type(checker, pattern->type, field, syntax->span));
    }
    return check_positional(patterns, elements, pattern, types, defaults);
}

// Returns whether the field exists.
static bool check_field_pattern(PatternChecker *patterns, Pattern *pattern, AstFieldPattern syntax,
                                Defaults defaults) {
    Checker *checker = patterns->checker;
    AstIdent name = syntax.name;
    const Field *field = pattern ? place_find_field(checker, pattern->variant, name.name) : NULL;
    if (!field) {
        if (pattern)
            checker_fail(checker, KIND_RESOLVE, "E0026", name.span,
                         "`%s` does not have a field named `%s`", pattern->variant->name->text,
                         name.name->text);
        check(patterns, syntax.pattern, checker->types->error, defaults);
        return false;
    }
    if (pattern->parts.items[field->index])
        checker_fail(checker, KIND_TYPE, "E0025", name.span,
                     "field `%s` bound multiple times in the pattern", name.name->text);
    construct_check_visible(checker, pattern->variant, field, name.span);
    pattern->parts.items[field->index] =
        check(patterns, syntax.pattern, place_field_type(checker, pattern->type, *field, name.span),
              defaults);
    return true;
}

static Pattern *check_struct_pattern(PatternChecker *patterns, AstPattern *syntax, Type type,
                                     Defaults defaults) {
    Checker *checker = patterns->checker;
    Span span = syntax->span;
    Pattern *pattern =
        start_variant(checker, path_variant(checker, syntax->structure.path), span, type);
    Fields fields = pattern ? def_fields(checker->program, pattern->variant) : (Fields){0};
    for (uint32_t i = 0; i < fields.count; i++)
        PUSH(checker->arena, pattern->parts, NULL);
    bool all_exist = true;
    FOR_EACH (field, syntax->structure.fields)
        all_exist &= check_field_pattern(patterns, pattern, field, defaults);
    FOR_EACH (field, fields) {
        if (pattern->parts.items[field.index])
            continue;
        if (!syntax->structure.has_rest && all_exist)
            checker_fail(checker, KIND_TYPE, "E0027", span, "pattern does not mention field `%s`",
                         field.name->text);
        pattern->parts.items[field.index] =
            wildcard(patterns, span, place_field_type(checker, pattern->type, field, span));
    }
    return pattern ? pattern : wildcard(patterns, span, type);
}

// ---- Constants and ranges ----------------------------------------------------------------------

static bool is_constant(const Def *def) {
    return def->kind == DEF_FUNCTION && def->function.form == FUNCTION_CONST;
}

static Pattern *constant_pattern(Checker *checker, Expr *value, Type type) {
    checker_unify(checker, value->span, type, value->type);
    Type compared = checker_known(checker, value->type);
    if (compared->kind != TYPE_REFERENCE || compared->args.items[0]->kind != TYPE_STR)
        infer_require(checker->inference,
                      checker_bound(checker, LANG_STRUCTURAL, LIST(Types, compared)), value->span);
    Pattern *pattern = build_pattern(checker, PATTERN_CONSTANT, value->span, type);
    pattern->low = value;
    return pattern;
}

static Pattern *check_path_pattern(PatternChecker *patterns, const AstPath *path, Type type) {
    Checker *checker = patterns->checker;
    Instance named = path_value(checker, path, NULL);
    Pattern *pattern = NULL;
    if (named.def && is_constant(named.def))
        pattern = constant_pattern(checker, path_read(checker, named, path->span), type);
    else if (named.def && named.def->kind == DEF_VARIANT && named.def->variant.form == VARIANT_UNIT)
        pattern = start_variant(checker, named, path->span, type);
    else if (named.def)
        checker_fail(checker, KIND_RESOLVE, "E0532", path->span,
                     "expected unit struct, unit variant or constant, found `%s`",
                     named.def->name->text);
    return pattern ? pattern : wildcard(patterns, path->span, type);
}

static Expr *check_pattern_value(Checker *checker, AstExpr *syntax, Type type) {
    if (!syntax)
        return NULL;
    Expr *value = check_expr(checker, syntax, type);
    if (syntax->kind == AST_EXPR_PATH && !checker_is_erroneous(checker, value->type) &&
        (value->kind != EXPR_CALL || !is_constant(value->call.function)))
        return checker_fail(checker, KIND_TYPE, "E0080", syntax->span,
                            "runtime values cannot be referenced in patterns");
    if (real_is_literal(syntax))
        return checker_unsupported(checker, syntax->span, "floats as patterns");
    if (value->kind == EXPR_BORROW)
        return checker_unsupported(checker, syntax->span, "byte strings as patterns");
    checker_unify(checker, value->span, type, value->type);
    return value;
}

static Pattern *check_range_pattern(Checker *checker, AstPattern *syntax, Type type) {
    Pattern *pattern = build_pattern(checker, PATTERN_RANGE, syntax->span, type);
    pattern->low = check_pattern_value(checker, syntax->range.low, type);
    pattern->high = check_pattern_value(checker, syntax->range.high, type);
    pattern->includes_high = syntax->range.inclusive;
    if (!ghost_is_number(checker, type) && !checker_is_erroneous(checker, type))
        checker_fail(checker, KIND_TYPE, "E0029", syntax->span,
                     "only `char` and numeric types are allowed in range patterns");
    return pattern;
}

// ---- References --------------------------------------------------------------------------------

static Pattern *check_reference(PatternChecker *patterns, AstPattern *syntax, Type type,
                                Defaults defaults) {
    Checker *checker = patterns->checker;
    Type target = checker_fresh(checker, syntax->span);
    Type pointer = syntax->reference.is_box
                       ? type_datatype(checker->types, program_lang(checker->program, LANG_BOX),
                                       LIST(Types, target, checker_fresh(checker, syntax->span)))
                       : type_reference(checker->types, target, syntax->reference.is_mutable);
    if (checker_is_erroneous(checker, type) || !checker_unify(checker, syntax->span, type, pointer))
        target = checker->types->error;
    if (!syntax->reference.is_box)
        defaults.binding = BIND_VALUE;
    Pattern *pattern = build_pattern(checker, PATTERN_DEREF, syntax->span, type);
    pattern->inner = check(patterns, syntax->reference.target, target, defaults);
    return pattern;
}

// The path that a lone name is, if it names anything that a variable cannot hide; otherwise NULL.
static AstPath *item_path(Checker *checker, const AstPattern *syntax) {
    if (syntax->kind == AST_PATTERN_PATH)
        return syntax->path;
    if (syntax->kind != AST_PATTERN_BINDING || syntax->binding.by_reference ||
        syntax->binding.is_mutable || syntax->binding.subpattern)
        return NULL;
    AstIdent name = syntax->binding.name;
    Resolution item = resolve_name(checker->program, checker->context.scope, name, NAMESPACE_VALUE);
    bool is_item = item.kind == RESOLVED_DEF &&
                   (item.def->kind == DEF_VARIANT ||
                    (item.def->kind == DEF_FUNCTION && item.def->function.form != FUNCTION_FN));
    if (!is_item && item.kind != RESOLVED_PARAM)
        return NULL;
    AstPath *path = MAKE(checker->arena, AstPath, .span = name.span);
    PUSH(checker->arena, path->segments, (AstSegment){.ident = name});
    return path;
}

bool pattern_is_plain_name(Checker *checker, const AstPattern *syntax) {
    return syntax->kind == AST_PATTERN_BINDING && !syntax->binding.by_reference &&
           !syntax->binding.subpattern && !item_path(checker, syntax);
}

// Whether the pattern matches what a reference of that type points to, and not the reference.
static bool looks_through(Checker *checker, const AstPattern *syntax, Type reference) {
    AstPatternKind kind = syntax->kind;
    if (kind == AST_PATTERN_LITERAL || item_path(checker, syntax))
        return checker_known(checker, reference->args.items[0])->kind != TYPE_STR;
    return kind != AST_PATTERN_WILDCARD && kind != AST_PATTERN_BINDING &&
           (kind != AST_PATTERN_REFERENCE || syntax->reference.is_box) && kind != AST_PATTERN_OR;
}

static Pattern *check(PatternChecker *patterns, AstPattern *syntax, Type type, Defaults defaults) {
    Checker *checker = patterns->checker;
    type = checker_known(checker, type);
    if (type->kind == TYPE_REFERENCE && looks_through(checker, syntax, type)) {
        if (defaults.binding != BIND_SHARED)
            defaults.binding = type->is_mutable ? BIND_MUTABLE : BIND_SHARED;
        Pattern *pattern = build_pattern(checker, PATTERN_DEREF, syntax->span, type);
        pattern->inner = check(patterns, syntax, type->args.items[0], defaults);
        return pattern;
    }
    switch (syntax->kind) {
    case AST_PATTERN_BINDING:
    case AST_PATTERN_PATH: {
        const AstPath *path = item_path(checker, syntax);
        return path ? check_path_pattern(patterns, path, type)
                    : check_binding(patterns, syntax, type, defaults);
    }
    case AST_PATTERN_LITERAL:
        return constant_pattern(checker, check_pattern_value(checker, syntax->literal, type), type);
    case AST_PATTERN_RANGE:
        return check_range_pattern(checker, syntax, type);
    case AST_PATTERN_TUPLE_STRUCT:
        return check_tuple_struct(patterns, syntax, type, defaults);
    case AST_PATTERN_STRUCT:
        return check_struct_pattern(patterns, syntax, type, defaults);
    case AST_PATTERN_TUPLE:
        return check_tuple_pattern(patterns, syntax, type, defaults);
    case AST_PATTERN_REFERENCE:
        return check_reference(patterns, syntax, type, defaults);
    case AST_PATTERN_OR:
        return check_alternatives(patterns, syntax, type, defaults);
    case AST_PATTERN_SLICE:
        checker_unsupported(checker, syntax->span, "slice patterns");
        return abandon(patterns, syntax->elements, syntax->span, type, defaults);
    case AST_PATTERN_REST:
        checker_fail(checker, KIND_SYNTAX, NULL, syntax->span,
                     "`..` patterns are not allowed here");
        break;
    case AST_PATTERN_WILDCARD:
    case AST_PATTERN_MACRO:
        break;
    }
    return wildcard(patterns, syntax->span, type);
}

Pattern *check_pattern(Checker *checker, AstPattern *syntax, Type type, Mode mode) {
    PatternChecker patterns = {.checker = checker};
    Pattern *pattern = check(&patterns, syntax, type, (Defaults){BIND_VALUE, mode});
    FOR_EACH (variable, patterns.all)
        variable_declare(checker, variable);
    return pattern;
}

bool pattern_binds_by(const Pattern *pattern, unsigned binding) {
    if (pattern->kind == PATTERN_BINDING && pattern->binding == binding)
        return true;
    FOR_EACH (part, pattern->parts)
        if (pattern_binds_by(part, binding))
            return true;
    return pattern->inner && pattern_binds_by(pattern->inner, binding);
}

Pattern *check_pattern_at(Checker *checker, AstPattern *syntax, Place *place) {
    Pattern *pattern = check_pattern(checker, syntax, place->type, MODE_EXEC);
    if (pattern_binds_by(pattern, BIND_MUTABLE))
        place_make_mutable(checker, place);
    return pattern;
}
