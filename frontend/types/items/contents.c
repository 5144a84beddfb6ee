// What a datatype holds, as rustc sees it: the fields that verification may not look at count too.
//
// Those may name anything, so no more of them is resolved than a question needs.
#include "frontend/resolve/impls.h"
#include "frontend/types/items/lowering.h"

// ---- Size --------------------------------------------------------------------------------------

static Type written_tail(Program *program, Scope *scope, const AstType *type);

// The argument for a parameter among those of a segment, or NULL where it is left out.
static const AstType *written_argument(const AstSegment *segment, uint32_t index) {
    FOR_EACH (argument, segment->arguments)
        if (argument->kind != AST_ARGUMENT_LIFETIME && index-- == 0)
            return argument->kind == AST_ARGUMENT_TYPE ? argument->type : NULL;
    return NULL;
}

static Type lower_field(Program *program, Scope *scope, const AstType *type) {
    Elision elision = {.kind = ELISION_FORBIDDEN};
    return lower_type(&(Lowering){program, scope, .elision = &elision}, type)->erased;
}

// A name that nothing declares is another crate's or one that the library lacks, and has a size.
static Type path_tail(Program *program, Scope *scope, const AstType *type) {
    const AstPath *path = type->path;
    Resolution head = resolve_quietly(program, scope, path, NAMESPACE_TYPE);
    if (head.kind == RESOLVED_NOTHING)
        return NULL;
    if (head.used < path->segments.count || path->root == AST_ROOT_QUALIFIED)
        return lower_field(program, scope, type);
    if (head.kind == RESOLVED_PARAM)
        return lowering_is_sized(program, head.param) ? NULL : head.param->type;
    if (head.kind == RESOLVED_PRIMITIVE)
        return head.primitive == program->types->str ? head.primitive : NULL;

    Type tail = head.kind == RESOLVED_DEF ? def_tail(program, head.def) : NULL;
    if (!tail || !(tail->flags & HAS_PARAM))
        return tail;
    const AstType *argument = tail->kind == TYPE_PARAM
                                  ? written_argument(&LAST(path->segments), tail->param->index)
                                  : NULL;
    return argument ? written_tail(program, scope, argument) : lower_field(program, scope, type);
}

static Type written_tail(Program *program, Scope *scope, const AstType *type) {
    if (type->kind == AST_TYPE_SLICE)
        return program->types->str;
    if (type->kind == AST_TYPE_DYN) // which trait it is does not matter
        return TYPE(program->types, .kind = TYPE_DYN, .def = program_lang(program, LANG_SEND));
    if (type->kind == AST_TYPE_TUPLE && type->elements.count > 0)
        return written_tail(program, scope, LAST(type->elements));
    return type->kind == AST_TYPE_PATH ? path_tail(program, scope, type) : NULL;
}

static bool has_unsized_parameter(Program *program, Def *datatype) {
    FOR_EACH (param, def_generics(program, datatype)->params)
        if (!lowering_is_sized(program, param))
            return true;
    return false;
}

// The syntax that decides whether a struct or an alias has a size, or NULL. So that no module is
// loaded for this, the library spells a tail that is no parameter as a slice.
static const AstType *last_part(Program *program, Def *def) {
    if (def->kind == DEF_TYPE_ALIAS)
        return def->details->item->alias.type;
    if (def->kind != DEF_DATATYPE || def->datatype.form != DATATYPE_STRUCT ||
        def->attributes.transparent)
        return NULL;
    AstFields fields = def->members.items[0]->details->variant->fields;
    const AstType *last = fields.count ? LAST(fields)->type : NULL;
    bool is_sized = last && def->in_library && last->kind == AST_TYPE_PATH &&
                    !has_unsized_parameter(program, def);
    return is_sized ? NULL : last;
}

Type def_tail(Program *program, Def *datatype) {
    Type sized = program->types->unit;
    Type tail = map_get(&program->tails, datatype);
    if (tail)
        return tail == sized ? NULL : tail;
    map_put(program->arena, &program->tails, datatype, sized); // which ends a cycle
    const AstType *last = last_part(program, datatype);
    if (!last)
        return NULL;
    def_generics(program, datatype);
    tail = written_tail(program, datatype->details->scope, last);
    map_put(program->arena, &program->tails, datatype, tail ? tail : sized);
    return tail;
}

// ---- Fields ------------------------------------------------------------------------------------

static Type hidden_field_type(Program *program, Def *datatype, const AstField *field) {
    Scope *scope = datatype->details->scope;
    bool is_legible = impls_is_legible_type(program, scope, field->type);
    return is_legible ? lower_field(program, scope, field->type) : NULL;
}

static void add_fields(Program *program, Def *variant, Fields *all) {
    Def *datatype = variant->parent;
    if (datatype->attributes.external || datatype->attributes.external_body) {
        FOR_EACH (field, variant->details->variant->fields)
            PUSH(program->arena, *all,
                 (Field){.span = field->span, .type = hidden_field_type(program, datatype, field)});
        return;
    }
    Fields fields = def_fields(program, variant);
    PUSH_ALL(program->arena, *all, fields);
}

Fields def_written_fields(Program *program, Def *datatype) {
    Fields *all = map_get(&program->written_fields, datatype);
    if (!all) {
        all = NEW(program->arena, Fields);
        def_generics(program, datatype);
        FOR_EACH (variant, datatype->members)
            add_fields(program, variant, all);
        map_put(program->arena, &program->written_fields, datatype, all);
    }
    return *all;
}
