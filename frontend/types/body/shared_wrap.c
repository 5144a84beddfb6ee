// `shr_ref_struct_wrap(part, &whole, "Variant", "field")` makes a tracked `&S` out of a tracked
// reference to the only field of S that is not ghost, and takes the other fields from `whole`.
//
// It is written out as `{ let tracked p = part; let ghost s = S { field: *p, ..whole };
// assert(invariant(s)); shared_as(p, whole, s) }`, with the invariant of S if it has one.
#include "frontend/types/body/checker.h"

static bool is_ghost_field(Checker *checker, Field field) {
    return field.mode == MODE_SPEC ||
           (field.type->kind == TYPE_DATATYPE &&
            program_is_lang(checker->program, field.type->def, LANG_GHOST));
}

// Why a reference to `target` cannot stand for the whole variant, or NULL.
static const char *objection(Checker *checker, Def *variant, const Field *target) {
    if (variant->parent->datatype.mode == MODE_SPEC || target->mode == MODE_SPEC)
        return "cannot target a ghost datatype or a ghost field";
    Fields fields = def_fields(checker->program, variant);
    FOR_EACH (field, fields) {
        if (!resolve_is_visible(checker->context.scope, field.visibility))
            return "cannot be applied to an opaque datatype";
        if (field.index != target->index && !is_ghost_field(checker, field))
            return "needs all the other fields to be ghost";
    }
    return NULL;
}

static Def *find_variant(Checker *checker, Type type, const AstExpr *syntax) {
    Name name = literal_string(checker, syntax);
    if (!name || type->kind != TYPE_DATATYPE || type->def->datatype.form == DATATYPE_UNION)
        return NULL;
    bool is_struct = type->def->datatype.form == DATATYPE_STRUCT;
    return is_struct && name->length == 0 ? type->def->members.items[0]
                                          : variant_find(type->def, name->text);
}

static void assert_invariant(Checker *checker, Expr *block, Local *whole, const Def *datatype) {
    Program *program = checker->program;
    FOR_EACH (def, program->defs) {
        if (def->kind != DEF_FUNCTION || !def->attributes.type_invariant ||
            def_signature(program, def)->params.count != 1)
            continue;
        Type param = def_signature(program, def)->params.items[0].type;
        bool is_borrowed = param->kind == TYPE_REFERENCE;
        if ((is_borrowed ? param->args.items[0] : param)->def != datatype)
            continue;
        if (!resolve_is_visible(checker->context.scope, def->visibility))
            checker_fail(checker, KIND_WELLFORMED, NULL, block->span,
                         "type invariant function `%s` is not visible to this program point",
                         def_path(program, def));
        Place *place = build_local_place(checker, whole, block->span);
        Expr *value =
            is_borrowed ? build_borrow(checker, place, false) : build_read(checker, place);
        Clause holds = {call_on_values(checker, block->span, def, (Types){0}, LIST(Exprs, value)),
                        .custom_error =
                            "constructed value may fail to meet its declared type invariant"};
        build_statement(
            checker, block,
            BUILD(checker, EXPR_ASSERT, block->span, checker->types->unit, .clause = holds));
    }
}

static Expr *with_field(Checker *checker, Local *whole, Def *variant, const Field *target,
                        Local *part) {
    Span span = whole->span;
    Type type = checker_known(checker, whole->type);
    Fields fields = def_fields(checker->program, variant);
    Exprs values = {0};
    FOR_EACH (field, fields) {
        Type field_type = place_field_type(checker, type, field, span);
        Place *place = field.index == target->index
                           ? place_deref(checker, build_local_place(checker, part, span))
                           : build_field(checker, build_local_place(checker, whole, span), variant,
                                         field.index, field_type);
        checker_unify(checker, part->span, field_type, place->type);
        PUSH(checker->arena, values, build_read(checker, place));
    }
    return construct_variant(checker, span, (Instance){variant, type->args}, values);
}

Expr *check_shared_wrap(Checker *checker, AstExpr *call, Types type_args, Type expected) {
    AstExpr **arguments = call->call.arguments.items;
    Type result = type_reference(checker->types, type_args.items[1], false);

    if (expected)
        infer_unify(checker->inference, result, expected);
    Expr *block = BUILD(checker, EXPR_BLOCK, call->span, result);
    Expr *reference = check_coerced(checker, arguments[0],
                                    type_reference(checker->types, type_args.items[0], false));
    Local *part = build_variable(checker, block, NULL, reference, MODE_PROOF);
    Place *source =
        place_deref(checker, build_place(checker, check_spec(checker, arguments[1], result)));
    Type type = checker_demand_known(checker, type_args.items[1], call->span);
    if (checker_has_failed(checker))
        return build_error(checker, call->span);

    Def *variant = find_variant(checker, type, arguments[2]);
    Name name = literal_string(checker, arguments[3]);
    const Field *target = variant && name ? place_find_field(checker, variant, name) : NULL;
    const char *problem = target ? objection(checker, variant, target)
                                 : "needs a datatype with that variant and field";
    if (target && type->def->in_library)
        problem = "cannot be applied to a type of the library";
    if (problem)
        return checker_fail(checker, KIND_WELLFORMED, NULL, call->span, "`shr_ref_struct_wrap` %s",
                            problem);

    Local *given = build_variable(checker, block, NULL, build_read(checker, source), MODE_SPEC);
    Local *whole = build_variable(checker, block, NULL,
                                  with_field(checker, given, variant, target, part), MODE_SPEC);
    assert_invariant(checker, block, whole, type->def);
    block->block.result = call_on_values(checker, call->span,
                                         program_lang(checker->program, LANG_SHARED_AS), type_args,
                                         LIST(Exprs, build_read_local(checker, part, call->span),
                                              build_read_local(checker, given, call->span),
                                              build_read_local(checker, whole, call->span)));
    return block;
}
