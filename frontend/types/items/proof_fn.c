#include "frontend/types/items/proof_fn.h"

#include "frontend/types/items/lowering.h"

// The numbers by which `FOpts` spells the options.
enum { OPTION_ABSENT, OPTION_ONCE, OPTION_MUT, OPTION_FN, OPTION_COPY, OPTION_SEND, OPTION_SYNC };

static Type number(Program *program, long value) {
    return TYPE(program->types, .kind = TYPE_CONST, .value = integer_of(program->arena, value));
}

static Type lang_type(Program *program, LangItem item, Types args) {
    return type_datatype(program->types, program_lang(program, item), args);
}

static void read_option(Lowering *lowering, const AstPath *path, ProofFnOptions *options) {
    const AstSegment *segment = &LAST(path->segments);
    Name name = segment->ident.name;
    AstGenericArguments arguments = segment->arguments;
    if (name_is(name, "Once") || name_is(name, "Mut"))
        options->kind = name_is(name, "Once") ? CALL_ONCE : CALL_MUTABLE;
    else if (name_is(name, "Copy"))
        options->is_copy = true;
    else if (name_is(name, "Send"))
        options->is_send = true;
    else if (name_is(name, "Sync"))
        options->is_sync = true;
    else if (name_is(name, "ReqEns") && arguments.count == 1 &&
             arguments.items[0]->kind == AST_ARGUMENT_TYPE)
        options->contract = lower_type(lowering, arguments.items[0]->type);
    else
        diagnostic_error(lowering->program->diagnostics, KIND_SYNTAX, path->span,
                         "expected `Once`, `Mut`, `Copy`, `Send`, `Sync` or `ReqEns<R>`");
}

ProofFnOptions proof_fn_options(Lowering *lowering, AstPaths syntax) {
    ProofFnOptions options = {0};
    FOR_EACH (path, syntax)
        read_option(lowering, path, &options);
    return options;
}

static Type options_type(Program *program, ProofFnOptions options, Type params, Type result) {
    static const long usages[] = {
        [CALL_SHARED] = OPTION_FN, [CALL_MUTABLE] = OPTION_MUT, [CALL_ONCE] = OPTION_ONCE};
    if (options.type)
        return options.type;
    Type contract = options.contract ? lang_type(program, LANG_PROOF_FN_CONTRACT,
                                                 LIST(Types, options.contract, params, result))
                                     : program->types->unit;
    return lang_type(program, LANG_PROOF_FN_OPTIONS,
                     LIST(Types, number(program, usages[options.kind]), contract,
                          number(program, options.is_copy ? OPTION_COPY : OPTION_ABSENT),
                          number(program, options.is_send ? OPTION_SEND : OPTION_ABSENT),
                          number(program, options.is_sync ? OPTION_SYNC : OPTION_ABSENT)));
}

static Type mode_marker(Program *program, AstMode mode) {
    return mode == AST_MODE_PROOF ? lang_type(program, LANG_PROOF_FN_TRACKED, (Types){0})
                                  : program->types->unit;
}

Type proof_fn_type(Program *program, ProofFnOptions options, AstParams params, AstResult result,
                   Types types) {
    Types modes = {0};
    FOR_EACH (param, params)
        PUSH(program->arena, modes, mode_marker(program, param->mode));
    Type result_type = POP(types);
    Type tuple = type_tuple(program->types, types);
    return lang_type(program, LANG_PROOF_FN,
                     LIST(Types, options_type(program, options, tuple, result_type),
                          type_tuple(program->types, modes), mode_marker(program, result.mode),
                          tuple, result_type));
}

Type proof_fn_lower(Lowering *lowering, const AstType *syntax) {
    Program *program = lowering->program;
    AstIdent lifetime = {0};
    ProofFnOptions options = proof_fn_options(lowering, syntax->function.options);
    FOR_EACH (argument, syntax->function.arguments) {
        if (argument->kind == AST_ARGUMENT_LIFETIME)
            lifetime = argument->name;
        else if (argument->kind == AST_ARGUMENT_TYPE && syntax->function.options.count == 0)
            options.type = lower_type(lowering, argument->type);
        else
            diagnostic_error(program->diagnostics, KIND_TYPE, argument->span,
                             "`proof_fn` takes a lifetime, and either options or a type for them");
    }
    const Region *region = lowering_region(lowering, lifetime, syntax->span);
    Types types = {0};
    FOR_EACH (param, syntax->function.params)
        PUSH(program->arena, types, lower_type(lowering, param->type));
    AstResult result = syntax->function.result;
    PUSH(program->arena, types,
         result.type ? lower_type(lowering, result.type) : program->types->unit);
    struct TypeNode shape =
        *proof_fn_type(program, options, syntax->function.params, result, types);
    return TYPE(program->types, .kind = TYPE_DATATYPE, .def = shape.def, .args = shape.args,
                .regions = LIST(Regions, region));
}
