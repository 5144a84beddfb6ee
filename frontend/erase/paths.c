// Paths, and the type arguments that rustc could no longer infer.
#include "frontend/erase/eraser.h"

// ---- Arguments as written ----------------------------------------------------------------------

static void erase_arguments(Eraser *eraser, const char *open, AstGenericArguments arguments);

static void erase_argument(Eraser *eraser, const AstGenericArgument *argument) {
    switch (argument->kind) {
    case AST_ARGUMENT_LIFETIME:
        return erase_lifetime(eraser, argument->name);
    case AST_ARGUMENT_TYPE:
        return erase_type(eraser, argument->type);
    case AST_ARGUMENT_CONST:
        return erase_expr_of_known_type(eraser, argument->value);
    case AST_ARGUMENT_BINDING:
        put_name(eraser, argument->name.name);
        erase_arguments(eraser, "<", argument->arguments);
        put(eraser, " = ");
        return erase_type(eraser, argument->type);
    case AST_ARGUMENT_CONSTRAINT:
        put_name(eraser, argument->name.name);
        put(eraser, ":");
        return erase_bounds(eraser, " ", argument->bounds);
    }
}

static void erase_arguments(Eraser *eraser, const char *open, AstGenericArguments arguments) {
    FOR_EACH (argument, arguments) {
        put(eraser, INDEX_OF(argument) ? ", " : open);
        erase_argument(eraser, argument);
    }
    put(eraser, arguments.count ? ">" : "");
}

static void erase_callable_arguments(Eraser *eraser, AstGenericArguments arguments) {
    const AstType *result = arguments.items[1]->type;
    put(eraser, "(");
    FOR_EACH (param, arguments.items[0]->type->elements) {
        put_separator(eraser, INDEX_OF(param));
        erase_type(eraser, param);
    }
    put(eraser, ")");
    if (result->kind != AST_TYPE_TUPLE || result->elements.count) {
        put(eraser, " -> ");
        erase_type(eraser, result);
    }
}

// ---- Arguments that only ghost values gave away ------------------------------------------------

typedef struct {
    bool in_exec_argument, in_ghost_part;
} Occurrences;

static void find_occurrences(Eraser *eraser, Type type, Type param, bool is_argument,
                             Occurrences *found) {
    if (ghost_is_type(eraser, type))
        found->in_ghost_part |= type_mentions(type->erased, param);
    else if (type == param)
        found->in_exec_argument |= is_argument;
    else
        FOR_EACH (arg, type->args)
            find_occurrences(eraser, arg, param, is_argument, found);
}

// A parameter that no argument fixes is also lost if a dropped bound may have fixed it.
static bool is_in_ghost_bound(Eraser *eraser, Def *callee, Type param) {
    Predicates predicates = def_predicates(eraser->program, callee);
    FOR_EACH (predicate, predicates) {
        if (predicate.kind == PREDICATE_TRAIT && ghost_is_item(eraser, predicate.bound.trait) &&
            type_mentions(type_tuple(eraser->program->types, predicate.bound.args)->erased, param))
            return true;
        if (predicate.kind == PREDICATE_PROJECTION && ghost_is_type(eraser, predicate.projection) &&
            type_mentions(predicate.type->erased, param))
            return true;
    }
    return false;
}

// Whether erasure takes away what one of the parameters from `first` up to `end` is inferred from.
static bool loses_parameter(Eraser *eraser, Def *callee, uint32_t first, uint32_t end) {
    const Signature *signature = def_signature(eraser->program, callee);
    for (uint32_t i = first; i < end; i++) {
        Type param = def_generics(eraser->program, callee)->identity.items[i];
        Occurrences found = {0};
        FOR_EACH (parameter, signature->params) {
            if (parameter.mode == MODE_EXEC)
                find_occurrences(eraser, parameter.type, param, true, &found);
            else
                found.in_ghost_part |= type_mentions(parameter.type->erased, param);
        }
        find_occurrences(eraser, signature->result.type, param, false, &found);
        if (!found.in_exec_argument &&
            (found.in_ghost_part || is_in_ghost_bound(eraser, callee, param)))
            return true;
    }
    return false;
}

static void put_own_arguments(Eraser *eraser, const Expr *call) {
    Def *callee = call->call.function;
    const Generics *generics = def_generics(eraser->program, callee);
    if (!loses_parameter(eraser, callee, generics->inherited_params, generics->params.count))
        return;
    const char *lead = "::<";
    for (uint32_t i = generics->inherited_params; i < generics->params.count; i++) {
        if (generics->params.items[i]->is_synthetic)
            continue;
        put(eraser, lead);
        lead = ", ";
        erase_inferred_type(eraser, call->call.type_args.items[i]);
    }
    put(eraser, lead[0] == ',' ? ">" : "");
}

// The datatype, with its arguments, that a construction makes or whose function a call calls. NULL
// unless those arguments must be written out.
static Type owner_to_spell(Eraser *eraser, const Expr *use) {
    Program *program = eraser->program;
    if (use->kind == EXPR_CONSTRUCT)
        return loses_parameter(eraser, use->construct.variant, 0, use->type->args.count) ? use->type
                                                                                         : NULL;
    Def *callee = use->call.function;
    if (callee->parent->kind != DEF_IMPL ||
        !loses_parameter(eraser, callee, 0, def_generics(program, callee)->inherited_params))
        return NULL;
    return type_substitute(program->types, def_type(program, callee->parent)->erased,
                           use->call.type_args);
}

// ---- Paths -------------------------------------------------------------------------------------

// The item of the runtime that the path goes through, or NULL. `*segment` is the one that names it.
static Def *runtime_item(const Eraser *eraser, Resolution head, uint32_t *segment) {
    if (head.kind != RESOLVED_DEF || !head.def->in_library || ghost_is_in_std(eraser, head.def))
        return NULL;
    *segment = head.used - 1;
    return head.def->kind == DEF_VARIANT ? head.def->parent : head.def;
}

static void put_root(Eraser *eraser, const AstPath *path) {
    if (path->root == AST_ROOT_GLOBAL || path->root == AST_ROOT_LIBRARY)
        put(eraser, "::");
    if (path->root != AST_ROOT_QUALIFIED)
        return;
    put(eraser, "<");
    erase_type(eraser, path->self_type);
    if (path->trait) {
        put(eraser, " as ");
        erase_type_path(eraser, path->trait);
    }
    put(eraser, ">::");
}

// The segment that names `datatype` in a path that resolved to `head`, or the count of segments.
static uint32_t segment_of(const AstPath *path, Resolution head, const Def *datatype) {
    if (head.def && head.def->kind == DEF_VARIANT && head.def->parent == datatype)
        return LAST(path->segments).has_arguments ? path->segments.count : head.used - 1;
    return head.def == datatype ? head.used - 1 : path->segments.count;
}

static void erase_path(Eraser *eraser, const AstPath *path, Resolution head, const char *open,
                       const Expr *use) {
    uint32_t first = 0;
    Def *item = runtime_item(eraser, head, &first);
    Type owner = use ? owner_to_spell(eraser, use) : NULL;
    uint32_t owner_segment = owner ? segment_of(path, head, owner->def) : path->segments.count;
    if (head.kind == RESOLVED_PARAM && eraser->mentioned)
        map_add(eraser->arena, eraser->mentioned, head.param->name);
    if (!item)
        put_root(eraser, path);
    for (uint32_t i = first; i < path->segments.count; i++) {
        const AstSegment *segment = &path->segments.items[i];
        put(eraser, i > first ? "::" : "");
        if (item && i == first)
            runtime_put_item(eraser, item, segment->ident);
        else
            put_name(eraser, segment->ident.name);

        if (segment->parenthesized)
            erase_callable_arguments(eraser, segment->arguments);
        else if (segment->arguments.count)
            erase_arguments(eraser, open, segment->arguments);
        else if (i == owner_segment && !(i > 0 && segment[-1].has_arguments))
            erase_inferred_arguments(eraser, "::<", owner);
        else if (use && use->kind == EXPR_CALL && i + 1 == path->segments.count)
            put_own_arguments(eraser, use);
    }
}

// A lone name among generic arguments may be a const parameter.
void erase_type_path(Eraser *eraser, const AstPath *path) {
    Resolution head = resolve_quietly(eraser->program, eraser->scope, path, NAMESPACE_TYPE);
    if (head.kind == RESOLVED_NOTHING)
        head = resolve_quietly(eraser->program, eraser->scope, path, NAMESPACE_VALUE);
    erase_path(eraser, path, head, "<", NULL);
}

void erase_value_path(Eraser *eraser, const AstPath *path, Namespace space, const Expr *use) {
    Resolution head = resolve_quietly(eraser->program, eraser->scope, path, space);
    if (head.kind != RESOLVED_NOTHING && head.used < path->segments.count)
        runtime_note_call(eraser, use && use->kind == EXPR_CALL ? use->call.function : NULL,
                          LAST(path->segments).ident);
    erase_path(eraser, path, head, "::<", use);
}

void erase_method(Eraser *eraser, const AstSegment *method, const Expr *call) {
    runtime_note_call(eraser, call ? call->call.function : NULL, method->ident);
    put_name(eraser, method->ident.name);
    if (method->arguments.count)
        erase_arguments(eraser, "::<", method->arguments);
    else if (call)
        put_own_arguments(eraser, call);
}

// `verus!` knows `Ghost(..)` and `Tracked(..)` even where they are not imported.
bool erase_names_ghost(Eraser *eraser, const AstPath *path) {
    Resolution head = resolve_quietly(eraser->program, eraser->scope, path, NAMESPACE_VALUE);
    Name last = LAST(path->segments).ident.name;
    if (head.kind == RESOLVED_NOTHING)
        return name_is(last, "Ghost") || name_is(last, "Tracked");
    return head.kind == RESOLVED_DEF && ghost_is_item(eraser, head.def);
}
