#include "modecheck/ownership/path.h"

#include "modecheck/modes/modes.h"
#include "modecheck/ownership/dropping.h"

Path *path_root(Graph *graph, Variable *variable) {
    return MAKE(graph->arena, Path, .variable = variable, .type = variable->local->type,
                .is_ghost = variable->local->mode == MODE_SPEC, .own_shape = variable->shape);
}

static Path *child(Graph *graph, Path *base, Path wanted) {
    FOR_EACH (known, base->children) {
        if (known->step == wanted.step && known->variant == wanted.variant &&
            known->field == wanted.field)
            return known;
    }
    Path *path = arena_copy(graph->arena, &wanted, sizeof wanted);
    path->variable = base->variable;
    path->parent = base;
    path->depth = base->depth + 1;
    path->is_ghost |= base->is_ghost;
    path->steps = base->steps | 1U << path->step;
    PUSH(graph->arena, base->children, path);
    return path;
}

Path *path_field(Graph *graph, Path *base, Def *variant, uint32_t field, Type type) {
    bool is_ghost =
        variant && def_fields(graph->typing->program, variant).items[field].mode == MODE_SPEC;
    return child(graph, base,
                 (Path){.step = STEP_FIELD,
                        .variant = variant,
                        .field = field,
                        .type = type,
                        .is_ghost = is_ghost});
}

Path *path_index(Graph *graph, Path *base, Type type) {
    return child(graph, base, (Path){.step = STEP_INDEX, .type = type});
}

Path *path_deref(Graph *graph, Path *base, Type type) {
    Program *program = graph->typing->program;
    Type pointer = base->type;
    if (pointer->kind != TYPE_DATATYPE)
        return child(
            graph, base,
            (Path){.step = pointer->is_mutable ? STEP_MUTABLE : STEP_SHARED, .type = type});
    bool is_ghost = program_is_lang(program, pointer->def, LANG_GHOST);
    Step step = program_is_lang(program, pointer->def, LANG_BOX) ? STEP_BOXED : STEP_COUNTED;
    if (is_ghost || program_is_lang(program, pointer->def, LANG_TRACKED))
        step = STEP_WRAPPED;
    return child(graph, base, (Path){.step = step, .type = type, .is_ghost = is_ghost});
}

Paths path_all_fields(Graph *graph, Path *base) {
    Paths paths = {0};
    Type type = base->type;
    if (type->kind == TYPE_TUPLE) {
        FOR_EACH (element, type->args)
            PUSH(graph->arena, paths, path_field(graph, base, NULL, INDEX_OF(element), element));
        return paths;
    }
    FOR_EACH (variant, type->def->members) {
        Fields fields = def_fields(graph->typing->program, variant);
        FOR_EACH (field, fields) {
            Type own = solve_instantiate(graph->typing->environment, field.type, type->args);
            PUSH(graph->arena, paths, path_field(graph, base, variant, field.index, own));
        }
    }
    return paths;
}

Shape path_field_shape(Typing *typing, Shape base, Def *variant, uint32_t field, Span span) {
    if (!variant)
        return base->args.items[field];
    Substitution arguments = shape_arguments(typing, base);
    Type declared = def_fields(typing->program, variant).items[field].type;
    return shape_instantiate(typing, &arguments, declared, span);
}

Shape path_shape(Graph *graph, Path *path) {
    if (path->own_shape)
        return path->own_shape;
    Shape base = path_shape(graph, path->parent);
    if (base->type != path->parent->type)
        base = shape_fresh(graph->typing, path->parent->type);
    path->own_shape = path->step == STEP_FIELD
                          ? path_field_shape(graph->typing, base, path->variant, path->field,
                                             path->variable->local->span)
                          : base->args.items[0];
    return path->own_shape;
}

bool path_is_exec(Graph *graph, const Path *path) {
    for (; path->parent; path = path->parent) {
        if (path->step == STEP_WRAPPED ||
            modes_of_field(graph->typing->program, path->variant, path->field) != MODE_EXEC)
            return false;
    }
    return path->variable->local->mode == MODE_EXEC;
}

static const Path *prefix_at(const Path *path, uint32_t depth) {
    while (path->depth > depth)
        path = path->parent;
    return path;
}

bool path_contains(const Path *prefix, const Path *path) {
    return prefix_at(path, prefix->depth) == prefix;
}

bool path_overlaps(const Path *left, const Path *right) {
    if (left->variable != right->variable)
        return false;
    left = prefix_at(left, right->depth);
    right = prefix_at(right, left->depth);
    if (left == right)
        return true;
    while (left->parent != right->parent) {
        left = left->parent;
        right = right->parent;
    }
    return left->variant && left->variant->parent->datatype.form == DATATYPE_UNION;
}

bool path_passes(const Path *prefix, const Path *path, unsigned steps) {
    for (; path->depth > prefix->depth; path = path->parent) {
        if (steps & 1U << path->step)
            return true;
    }
    return false;
}

Path *path_movable_prefix(Graph *graph, Path *path) {
    if (!path->parent)
        return path;
    Path *prefix = path_movable_prefix(graph, path->parent);
    bool is_separable =
        path->step == STEP_BOXED || (path->step == STEP_FIELD && prefix == path->parent &&
                                     !dropping_has_destructor(graph->typing, prefix->type));
    return prefix == path->parent && is_separable ? path : prefix;
}

static bool is_deref(const Path *path) {
    return path->step != STEP_ROOT && path->step != STEP_FIELD && path->step != STEP_INDEX;
}

// As in Rust, a dereference is left out before a field or an index.
static const char *spell(Graph *graph, const Path *path) {
    if (!path->parent)
        return path->variable->local->name->text;
    if (is_deref(path))
        return arena_format(graph->arena, "*%s", spell(graph, path->parent));
    const Path *base = path->parent;
    while (is_deref(base))
        base = base->parent;
    if (path->step == STEP_INDEX)
        return arena_format(graph->arena, "%s[_]", spell(graph, base));
    if (!path->variant)
        return arena_format(graph->arena, "%s.%u", spell(graph, base), path->field);
    Name name = def_fields(graph->typing->program, path->variant).items[path->field].name;
    return arena_format(graph->arena, "%s.%s", spell(graph, base), name->text);
}

const char *path_describe(Graph *graph, const Path *path) {
    if (!path->variable->local->name)
        return "a temporary value";
    return arena_format(graph->arena, "`%s`", spell(graph, path));
}
