// Types, generic parameters and bounds.
#include "frontend/erase/eraser.h"
#include "frontend/resolve/lookup.h"

void erase_lifetime(Eraser *eraser, AstIdent lifetime) {
    if (eraser->mentioned)
        map_add(eraser->arena, eraser->mentioned, lifetime.name);
    put(eraser, lifetime.name->text);
}

static void erase_binder(Eraser *eraser, AstGenericParams binder) {
    if (binder.count == 0)
        return;
    put(eraser, "for");
    erase_generic_params(eraser, binder, NULL);
    put(eraser, " ");
}

void erase_bounds(Eraser *eraser, const char *lead, AstBounds bounds) {
    FOR_EACH (bound, bounds) {
        if (bound->trait && ghost_is_bound(eraser, bound->trait))
            continue;
        put(eraser, lead);
        lead = " + ";
        if (!bound->trait) {
            erase_lifetime(eraser, bound->lifetime);
            continue;
        }
        erase_binder(eraser, bound->binder);
        put(eraser, bound->maybe ? "?" : "");
        erase_type_path(eraser, bound->trait);
    }
}

static void erase_generic_param(Eraser *eraser, const AstGenericParam *param) {
    put(eraser, param->kind == AST_GENERIC_CONST ? "const " : "");
    put_name(eraser, param->name.name);
    erase_bounds(eraser, ": ", param->bounds);
    if (param->const_type) {
        put(eraser, ": ");
        erase_type(eraser, param->const_type);
    }
    if (param->default_type || param->default_value)
        put(eraser, " = ");
    if (param->default_type)
        erase_type(eraser, param->default_type);
    if (param->default_value)
        erase_expr_of_known_type(eraser, param->default_value);
}

void erase_generic_params(Eraser *eraser, AstGenericParams params, const Map *kept) {
    uint32_t count = 0;
    FOR_EACH (param, params) {
        if (kept && param->kind != AST_GENERIC_LIFETIME && !map_get(kept, param->name.name))
            continue;
        put(eraser, count++ ? ", " : "<");
        erase_generic_param(eraser, param);
    }
    put(eraser, count ? ">" : "");
}

static bool has_bounds_left(Eraser *eraser, AstBounds bounds) {
    FOR_EACH (bound, bounds)
        if (!bound->trait || !ghost_is_bound(eraser, bound->trait))
            return true;
    return false;
}

void erase_where_clause(Eraser *eraser, AstPredicates predicates) {
    const char *lead = " where ";
    FOR_EACH (predicate, predicates) {
        if (!has_bounds_left(eraser, predicate->bounds) ||
            (predicate->type && ghost_is_syntax(eraser, eraser->scope, predicate->type)))
            continue;
        put(eraser, lead);
        lead = ", ";
        erase_binder(eraser, predicate->binder);
        if (predicate->type)
            erase_type(eraser, predicate->type);
        else
            erase_lifetime(eraser, predicate->lifetime);
        erase_bounds(eraser, ": ", predicate->bounds);
    }
}

// ---- Types as written --------------------------------------------------------------------------

static void erase_pointer(Eraser *eraser, const AstType *type) {
    const AstType *target = type->reference.target;
    bool is_raw = type->kind == AST_TYPE_POINTER;
    put(eraser, is_raw ? "*" : "&");
    if (type->reference.lifetime.name) {
        erase_lifetime(eraser, type->reference.lifetime);
        put(eraser, " ");
    }
    put(eraser, type->reference.is_mutable ? "mut " : is_raw ? "const " : "");
    bool is_sum =
        (target->kind == AST_TYPE_DYN || target->kind == AST_TYPE_IMPL) && target->bounds.count > 1;
    put(eraser, is_sum ? "(" : "");
    erase_type(eraser, target);
    put(eraser, is_sum ? ")" : "");
}

static void erase_function_pointer(Eraser *eraser, const AstType *type) {
    erase_binder(eraser, type->function.binder);
    put(eraser, type->function.is_unsafe ? "unsafe fn(" : "fn(");
    FOR_EACH (param, type->function.params) {
        put_separator(eraser, INDEX_OF(param));
        erase_type(eraser, param->type);
    }
    put(eraser, type->function.result.type ? ") -> " : ")");
    if (type->function.result.type)
        erase_type(eraser, type->function.result.type);
}

static void erase_sequence(Eraser *eraser, const AstType *type) {
    put(eraser, "[");
    erase_type(eraser, type->array.element);
    if (type->array.length) {
        put(eraser, "; ");
        erase_expr_of_known_type(eraser, type->array.length);
    }
    put(eraser, "]");
}

void erase_type(Eraser *eraser, const AstType *type) {
    if (ghost_is_syntax(eraser, eraser->scope, type))
        return runtime_put_ghost(eraser);
    switch (type->kind) {
    case AST_TYPE_PATH:
        return erase_type_path(eraser, type->path);
    case AST_TYPE_TUPLE:
        put(eraser, "(");
        FOR_EACH (element, type->elements) {
            put_separator(eraser, INDEX_OF(element));
            erase_type(eraser, element);
        }
        return put(eraser, type->elements.count == 1 ? ",)" : ")");
    case AST_TYPE_ARRAY:
    case AST_TYPE_SLICE:
        return erase_sequence(eraser, type);
    case AST_TYPE_REFERENCE:
    case AST_TYPE_POINTER:
        return erase_pointer(eraser, type);
    case AST_TYPE_FN_POINTER:
        return erase_function_pointer(eraser, type);
    case AST_TYPE_IMPL:
        if (!has_bounds_left(eraser, type->bounds))
            put(eraser, "impl Sized");
        return erase_bounds(eraser, "impl ", type->bounds);
    case AST_TYPE_DYN:
        if (!has_bounds_left(eraser, type->bounds))
            return runtime_put_ghost(eraser);
        return erase_bounds(eraser, "dyn ", type->bounds);
    case AST_TYPE_NEVER:
        return put(eraser, "!");
    case AST_TYPE_INFER:
        return put(eraser, "_");
    case AST_TYPE_MACRO:
        return erase_macro_call(eraser, type->macro);
    case AST_TYPE_SPEC_FN:
    case AST_TYPE_PROOF_FN:
        UNREACHABLE();
    }
}

// ---- Types as inferred -------------------------------------------------------------------------

// The library files some of `std` deeper than Rust does, so this takes the outermost module below
// `std` that exports the item.
static const char *path_in_std(Program *program, Def *def) {
    Def *exporter = def->module;
    for (Def *module = def->module; module->parent->parent; module = module->parent->module)
        if (lookup_in_table(program, module->details->scope, def->name, NAMESPACE_TYPE)
                .meaning.def == def)
            exporter = module;
    return arena_format(program->arena, "%s::%s", def_path(program, exporter), def->name->text);
}

static void put_datatype_name(Eraser *eraser, Def *def) {
    Program *program = eraser->program;
    if (def->in_library && !ghost_is_in_std(eraser, def))
        runtime_put_item(eraser, def,
                         (AstIdent){.name = def->name, .span = eraser->function->def->span});
    else if (lookup_lexical(program, eraser->scope, def->name, NAMESPACE_TYPE)
                 .binding.meaning.def == def)
        put_name(eraser, def->name);
    else if (def->in_library)
        put(eraser, path_in_std(program, def));
    else
        text_format(eraser->out, "crate::%s", def_path(program, def));
}

static void put_list(Eraser *eraser, const char *open, Types types, const char *close) {
    put(eraser, open);
    FOR_EACH (type, types) {
        put_separator(eraser, INDEX_OF(type));
        erase_inferred_type(eraser, type);
    }
    put(eraser, close);
}

void erase_inferred_arguments(Eraser *eraser, const char *open, Type datatype) {
    const Generics *generics = def_generics(eraser->program, datatype->def);
    Types args = datatype->args;
    while (args.count && generics->params.items[args.count - 1]->fallback == LAST(args))
        args.count--;
    if (args.count)
        put_list(eraser, open, args, ">");
}

static void put_constant(Eraser *eraser, Type type) {
    bool may_be_bool = mpz_sgn(type->value) >= 0 && mpz_cmp_ui(type->value, 1) <= 0;
    put(eraser, may_be_bool ? "_" : integer_to_string(eraser->arena, type->value));
}

// What has no name, or needs none, is left to rustc.
void erase_inferred_type(Eraser *eraser, Type type) {
    if (ghost_is_type(eraser, type))
        return runtime_put_ghost(eraser);
    switch (type->kind) {
    case TYPE_BOOL:
    case TYPE_CHAR:
    case TYPE_INTEGER:
    case TYPE_FLOAT:
    case TYPE_STR:
        return put(eraser, type_to_string(eraser->arena, type));
    case TYPE_TUPLE:
        return put_list(eraser, "(", type->args, type->args.count == 1 ? ",)" : ")");
    case TYPE_ARRAY:
        put_list(eraser, "[", LIST(Types, type->args.items[0]), "; ");
        put(eraser,
            type->args.items[1]->kind == TYPE_PARAM || type->args.items[1]->kind == TYPE_CONST
                ? type_to_string(eraser->arena, type->args.items[1])
                : "_");
        return put(eraser, "]");
    case TYPE_SLICE:
        return put_list(eraser, "[", type->args, "]");
    case TYPE_REFERENCE:
        return put_list(eraser, type->is_mutable ? "&mut " : "&", type->args, "");
    case TYPE_RAW_POINTER:
        return put_list(eraser, type->is_mutable ? "*mut " : "*const ", type->args, "");
    case TYPE_DATATYPE:
        if (program_is_lang(eraser->program, type->def, LANG_SUSPENDED))
            return put(eraser, "_");
        put_datatype_name(eraser, type->def);
        return erase_inferred_arguments(eraser, "<", type);
    case TYPE_PARAM:
        return put(eraser, type->param->name ? type->param->name->text : "_");
    case TYPE_CONST:
        return put_constant(eraser, type);
    case TYPE_REAL:
    case TYPE_NEVER:
    case TYPE_SPEC_FN:
    case TYPE_FN_POINTER:
    case TYPE_FUNCTION:
    case TYPE_CLOSURE:
    case TYPE_DYN:
    case TYPE_OPAQUE:
    case TYPE_PROJECTION:
    case TYPE_INFER:
    case TYPE_ERROR:
        return put(eraser, "_");
    }
}
