// The rules of the traits that the language implements by itself.
#include "frontend/ir/expr.h"
#include "frontend/types/solve/inference.h"

static TraitRole role_of(Inference *inference, Bound bound) {
    return environment_trait_role(inference->program, bound->def);
}

// Requires the same trait of another type.
static void require_of(Inference *inference, Bound bound, Type self, Cause *cause) {
    Types args = CLONE(inference->arena, bound->args);
    args.items[0] = self;
    obligation_require(inference, (Fact){bound_of(inference->program, bound->def, args), NULL},
                       cause);
}

static bool is_integer(Inference *inference, Type type) {
    return type->kind == TYPE_INTEGER || infer_is_variable(inference, type, VARIABLE_INTEGER);
}

static bool is_scalar(Inference *inference, Type type) {
    return is_integer(inference, type) || type->kind == TYPE_BOOL || type->kind == TYPE_CHAR ||
           type->kind == TYPE_REAL || type->kind == TYPE_FLOAT || type->kind == TYPE_NEVER;
}

static bool is_function(Type type) {
    return type->kind == TYPE_FUNCTION || type->kind == TYPE_FN_POINTER ||
           type->kind == TYPE_SPEC_FN;
}

// The part of a type that decides whether it is sized, before substitution; or NULL.
static Type tail_of(Program *program, Type type) {
    if (type->kind == TYPE_TUPLE)
        return type->args.count ? LAST(type->args) : NULL;
    return def_tail(program, type->def);
}

bool builtin_is_plainly_sized(Program *program, Type type) {
    switch (type->kind) {
    case TYPE_TUPLE:
    case TYPE_DATATYPE:
        return !tail_of(program, type);
    case TYPE_BOOL:
    case TYPE_CHAR:
    case TYPE_INTEGER:
    case TYPE_REAL:
    case TYPE_FLOAT:
    case TYPE_NEVER:
    case TYPE_ARRAY:
    case TYPE_REFERENCE:
    case TYPE_RAW_POINTER:
    case TYPE_SPEC_FN:
    case TYPE_FN_POINTER:
    case TYPE_FUNCTION:
    case TYPE_CLOSURE:
    case TYPE_CONST:
    case TYPE_ERROR:
        return true;
    case TYPE_STR:
    case TYPE_SLICE:
    case TYPE_DYN:
    case TYPE_OPAQUE:
    case TYPE_PARAM:
    case TYPE_PROJECTION:
    case TYPE_INFER:
        return false;
    }
    UNREACHABLE();
}

bool builtin_is_trivial(Inference *inference, Bound bound) {
    Type self = infer_shallow(inference, bound->args.items[0]);
    switch (role_of(inference, bound)) {
    case ROLE_SIZED:
        return builtin_is_plainly_sized(inference->program, self) || is_integer(inference, self);
    case ROLE_COPY:
    case ROLE_CLONE:
        return is_scalar(inference, self) || is_function(self) || self->kind == TYPE_RAW_POINTER ||
               (self->kind == TYPE_REFERENCE && !self->is_mutable);
    case ROLE_TUPLE:
        return self->kind == TYPE_TUPLE;
    case ROLE_POINTEE:
        return true;
    case ROLE_INTEGER:
        return is_integer(inference, self) || self->kind == TYPE_CHAR;
    case ROLE_STRUCTURAL:
        return is_integer(inference, self) || self->kind == TYPE_BOOL || self->kind == TYPE_CHAR;
    case ROLE_AUTO:
        return bound->def->in_library && (is_scalar(inference, self) || self->kind == TYPE_STR);
    case ROLE_PLAIN:
    case ROLE_FN:
    case ROLE_FN_MUT:
    case ROLE_FN_ONCE:
        return false;
    }
    UNREACHABLE();
}

// It stays abstract where it is not known whether Self has a size.
static Type metadata_of(Inference *inference, Type projection, Cause *cause) {
    Program *program = inference->program;
    Type self = projection->args.items[0];
    if (builtin_is_plainly_sized(program, self) || is_integer(inference, self))
        return program->types->unit;
    if (self->kind == TYPE_SLICE || self->kind == TYPE_STR)
        return program->types->integers[INTEGER_USIZE];
    if (self->kind == TYPE_TUPLE || self->kind == TYPE_DATATYPE) {
        Type tail = tail_of(program, self);
        if (self->kind == TYPE_DATATYPE)
            tail = type_substitute(program->types, tail, self->args);
        return obligation_normalize(
            inference, type_with_args(program->types, projection, LIST(Types, tail)), cause);
    }
    Probe probe = obligation_begin_probe(inference, cause->parent);
    obligation_require_sized(inference, self, &probe.cause);
    return obligation_end_probe(inference, &probe) == VERDICT_HOLDS ? program->types->unit
                                                                    : projection;
}

// ---- Calls -------------------------------------------------------------------------------------

static bool is_callable(Type type, TraitRole role) {
    if (type->kind == TYPE_REFERENCE)
        return !type->is_mutable || role != ROLE_FN;
    if (type->kind == TYPE_FUNCTION && type->def->kind == DEF_FUNCTION)
        return !type->def->function.is_unsafe;
    return is_function(type) || type->kind == TYPE_CLOSURE;
}

static void consult_closure(Inference *inference) {
    if (!inference->is_question)
        inference->provisional_steps++;
}

// The types of the parameters and then of the result, before substitution.
static Types declared_signature(Inference *inference, Type callable) {
    Types types = {0};
    if (callable->kind == TYPE_CLOSURE) {
        consult_closure(inference);
        PUSH_ALL(inference->arena, types, callable->closure->param_types);
        PUSH(inference->arena, types, callable->closure->result_type);
        return types;
    }
    const Signature *signature = def_signature(inference->program, callable->def);
    FOR_EACH (param, signature->params)
        PUSH(inference->arena, types, param.type);
    PUSH(inference->arena, types, signature->result.type);
    return types;
}

static Type instantiate_part(Inference *inference, Type part, Type whole, Cause *cause) {
    part = infer_resolve(inference, part);
    return obligation_normalize(
        inference, type_substitute(inference->program->types, part, whole->args), cause);
}

static Types signature_of(Inference *inference, Type callable, Cause *cause) {
    if (callable->kind == TYPE_FN_POINTER || callable->kind == TYPE_SPEC_FN)
        return callable->args;
    Types types = declared_signature(inference, callable);
    FOR_EACH (type, types)
        types.items[INDEX_OF(type)] = instantiate_part(inference, type, callable, cause);
    return types;
}

static bool confirm_call(Inference *inference, Bound bound, Cause *cause) {
    Program *program = inference->program;
    Type self = bound->args.items[0];
    if (self->kind == TYPE_REFERENCE) {
        Def *trait = program_lang(program, self->is_mutable ? LANG_FN_MUT : LANG_FN);
        require_of(inference, bound_of(program, trait, bound->args), self->args.items[0], cause);
        return true;
    }
    Types params = signature_of(inference, self, cause);
    params.count--;
    return infer_unify(inference, bound->args.items[1], type_tuple(program->types, params));
}

Type builtin_project(Inference *inference, Type projection, Cause *cause) {
    if (environment_trait_role(inference->program, projection->def->parent) == ROLE_POINTEE)
        return metadata_of(inference, projection, cause);
    Type self = projection->args.items[0];
    if (self->kind != TYPE_REFERENCE) {
        Types types = signature_of(inference, self, cause);
        return LAST(types);
    }
    Types args = LIST(Types, self->args.items[0], projection->args.items[1]);
    return obligation_normalize(inference,
                                type_with_args(inference->program->types, projection, args), cause);
}

bool builtin_kind_allows(Program *program, Bound bound) {
    CallKind kind = bound->args.items[0]->closure->kind;
    return kind == CALL_SHARED ||
           (kind == CALL_MUTABLE && environment_trait_role(program, bound->def) != ROLE_FN);
}

// ---- Traits that hold of a type if they hold of its parts --------------------------------------

static void require_of_captures(Inference *inference, Bound bound, Cause *cause) {
    Type self = bound->args.items[0];
    consult_closure(inference);
    FOR_EACH (capture, self->closure->captures) {
        Type type = instantiate_part(inference, capture.place->type, self, cause);
        if (capture.kind != CAPTURE_VALUE)
            type = type_reference(inference->program->types, type, capture.kind == CAPTURE_MUTABLE);
        require_of(inference, bound, type, cause);
    }
}

static void require_of_fields(Inference *inference, Bound bound, Cause *cause) {
    Type self = bound->args.items[0];
    Fields fields = def_written_fields(inference->program, self->def);
    FOR_EACH (field, fields)
        if (field.type)
            require_of(inference, bound, instantiate_part(inference, field.type, self, cause),
                       cause);
        else
            report_unknown_field(inference, bound, field.span);
}

static void require_of_parts(Inference *inference, Bound bound, Cause *cause) {
    Program *program = inference->program;
    Type self = bound->args.items[0];
    if (self->kind == TYPE_CLOSURE) {
        require_of_captures(inference, bound, cause);
    } else if (self->kind == TYPE_DATATYPE) {
        require_of_fields(inference, bound, cause);
    } else if (self->kind == TYPE_ARRAY) {
        require_of(inference, bound, self->args.items[0], cause);
    } else if (self->kind == TYPE_REFERENCE && !self->is_mutable &&
               program_is_lang(program, bound->def, LANG_SEND)) {
        Bound shared = bound_of(program, program_lang(program, LANG_SYNC), self->args);
        obligation_pursue(inference, (Fact){shared, NULL}, cause);
    } else if (self->kind != TYPE_FUNCTION && self->kind != TYPE_FN_POINTER) {
        FOR_EACH (part, self->args)
            require_of(inference, bound, part, cause);
    }
}

// An impl for one instance of a datatype takes the rule from all of them.
bool builtin_has_auto_rule(Inference *inference, Bound bound) {
    Type self = bound->args.items[0];
    TypeKind kind = self->kind;
    if (role_of(inference, bound) != ROLE_AUTO)
        return false;
    if (kind == TYPE_DATATYPE)
        return !select_impl_for_datatype(inference->program, bound->def, self->def);
    return kind != TYPE_RAW_POINTER && kind != TYPE_PARAM && kind != TYPE_PROJECTION &&
           kind != TYPE_OPAQUE && kind != TYPE_DYN;
}

// ---- Selection ---------------------------------------------------------------------------------

static bool has_rule(TraitRole role, Type self) {
    switch (role) {
    case ROLE_SIZED:
        return self->kind == TYPE_TUPLE || self->kind == TYPE_DATATYPE;
    case ROLE_COPY:
    case ROLE_CLONE:
        return self->kind == TYPE_TUPLE || self->kind == TYPE_ARRAY || self->kind == TYPE_CLOSURE;
    case ROLE_FN:
    case ROLE_FN_MUT:
    case ROLE_FN_ONCE:
        return is_callable(self, role);
    case ROLE_AUTO:
        return self->kind == TYPE_CLOSURE;
    case ROLE_PLAIN:
    case ROLE_TUPLE:
    case ROLE_POINTEE:
    case ROLE_INTEGER:
    case ROLE_STRUCTURAL:
        return false;
    }
    UNREACHABLE();
}

Candidate builtin_select(Inference *inference, Bound bound) {
    TraitRole role = role_of(inference, bound);
    Type self = bound->args.items[0];
    if (!has_rule(role, self))
        return (Candidate){.kind = CANDIDATE_NONE};
    bool needs_captures = self->kind == TYPE_CLOSURE && !role_is_callable(role);
    if (needs_captures && !inference->closures_are_analysed)
        return (Candidate){.kind = CANDIDATE_AMBIGUOUS};
    return (Candidate){.kind = CANDIDATE_BUILTIN};
}

bool builtin_confirm(Inference *inference, Bound bound, Cause *cause) {
    TraitRole role = role_of(inference, bound);
    Type self = bound->args.items[0];
    if (role_is_callable(role))
        return confirm_call(inference, bound, cause);
    if (role == ROLE_SIZED) {
        Type tail = tail_of(inference->program, self);
        if (tail && self->kind == TYPE_DATATYPE)
            tail = instantiate_part(inference, tail, self, cause);
        if (tail)
            require_of(inference, bound, tail, cause);
    } else if (role != ROLE_POINTEE) {
        require_of_parts(inference, bound, cause);
    }
    return true;
}
