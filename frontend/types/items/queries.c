// What is known of a function or a group beyond its signature.
#include "frontend/resolve/attributes.h"
#include "frontend/types/body/body.h"
#include "frontend/types/items/lowering.h"

const Contract *def_contract(Program *program, Def *function) {
    DefDetails *details = function->details;
    if (details->specification)
        return def_contract(program, details->specification);
    if (details->states.contract == QUERY_UNASKED) {
        details->states.contract = QUERY_RUNNING;
        details->contract = body_check_contract(program, function);
        details->states.contract = QUERY_ANSWERED;
    }
    if (details->states.contract == QUERY_RUNNING)
        UNREACHABLE(); // typing one contract needs no other
    return details->contract;
}

Body *def_body(Program *program, Def *function) {
    DefDetails *details = function->details;
    if (details->states.body == QUERY_UNASKED) {
        details->states.body = QUERY_RUNNING;
        details->body = details_body(program, function) ? body_check(program, function) : NULL;
        details->states.body = QUERY_ANSWERED;
    }
    return details->body;
}

// ---- `when_used_as_spec` -----------------------------------------------------------------------

// A member of the same trait or impl, or of the same type.
static Def *find_sibling(Program *program, Def *container, Name name) {
    Def *member = resolve_member(program, container, name, NAMESPACE_VALUE);
    if (member || container->kind == DEF_TRAIT)
        return member;
    Defs inherent = resolve_inherent_members(program, def_type(program, container), name);
    return inherent.count ? inherent.items[0] : NULL;
}

static Def *find_spec_version(Program *program, Def *function, const AstMeta *argument) {
    Scope *scope = function->details->scope;
    Def *container = scope_generic_parent(function);
    Def *found = container ? find_sibling(program, container, argument->path) : NULL;
    if (!found)
        found = lower_item_path(program, scope, attributes_path(program->arena, argument));
    if (!found || found->kind == DEF_FUNCTION)
        return found;
    diagnostic_error(program->diagnostics, KIND_WELLFORMED, argument->span,
                     "`when_used_as_spec` must name a spec function");
    return NULL;
}

static Def *spec_version(Program *program, Def *function) {
    DefDetails *details = function->details;
    const AstMeta *attribute =
        ast_attribute(details->item->attributes, "verifier::when_used_as_spec");
    if (attribute && function->attributes.allow_in_spec)
        diagnostic_error(
            program->diagnostics, KIND_WELLFORMED, attribute->span,
            "a function cannot be marked both `when_used_as_spec` and `allow_in_spec`");
    if (attribute && attribute->arguments.count == 1 && attribute->arguments.items[0]->path)
        return find_spec_version(program, function, attribute->arguments.items[0]);
    bool is_constant = details->subject && details->subject->function.form == FUNCTION_CONST;
    return function->attributes.allow_in_spec || is_constant ? details->returned_value : NULL;
}

Def *def_spec_version(Program *program, Def *function) {
    DefDetails *details = function->details;
    if (details->specification)
        return def_spec_version(program, details->specification);
    if (details->states.spec_version == QUERY_UNASKED && function->kind == DEF_FUNCTION) {
        details->states.spec_version = QUERY_RUNNING;
        details->spec_version = spec_version(program, function);
        details->states.spec_version = QUERY_ANSWERED;
    }
    return details->spec_version;
}

Def *def_specification(const Def *item) {
    return item->details->specification;
}

Def *def_specified(const Def *specification) {
    const DefDetails *details = specification->details;
    return details->role == ROLE_SPECIFICATION ? details->subject : NULL;
}

// ---- Broadcasts --------------------------------------------------------------------------------

static void add_broadcasts(Program *program, Def *def, const AstItem *item) {
    FOR_EACH (path, item->broadcasts) {
        Def *named = lower_item_path(program, def->details->scope, path);
        if (named)
            PUSH(program->arena, def->details->broadcasts, named);
    }
}

Defs def_broadcasts(Program *program, Def *def) {
    DefDetails *details = def->details;
    if (details->states.broadcasts != QUERY_UNASKED)
        return details->broadcasts;
    details->states.broadcasts = QUERY_ANSWERED;
    if (def->kind == DEF_BROADCAST_GROUP)
        add_broadcasts(program, def, details->item);
    if (def->kind == DEF_MODULE) {
        AstItems uses = scope_module_table(program, def)->broadcast_uses;
        FOR_EACH (use, uses)
            add_broadcasts(program, def, use);
    }
    return details->broadcasts;
}

static void add_default_broadcasts(Program *program, const Def *container, Defs *defaults) {
    FOR_EACH (member, container->members) {
        if (member->kind == DEF_IMPL || member->kind == DEF_TRAIT)
            add_default_broadcasts(program, member, defaults);
        else if (member->attributes.default_broadcast)
            PUSH(program->arena, *defaults, member);
    }
}

Defs program_default_broadcasts(Program *program, Def *module) {
    Defs defaults = {0};
    scope_module_table(program, module);
    add_default_broadcasts(program, module, &defaults);
    return defaults;
}
