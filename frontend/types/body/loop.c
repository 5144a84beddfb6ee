// `loop`, `while`, `while let`, `for`, `break` and `continue`.
//
// `for PATTERN in NAME: ITERABLE { BODY }` is written out with the functions of `vstd::for_loop`,
// which follow the iterator with a ghost state:
//
//     let mut iterator = IntoIterator::into_iter(ITERABLE);
//     let ghost first = start(&iterator);
//     let ghost mut state = first;
//     loop {
//         let ghost NAME = state;
//         match Iterator::next(&mut iterator) {
//             Some(item) => {
//                 proof { state = advance(state, &iterator, item); }
//                 let PATTERN = item;
//                 BODY
//             }
//             _ => break,
//         }
//     }
//
// In the loop's own clauses, NAME is `state` and PATTERN matches `upcoming(state)`.
#include "frontend/ir/walk.h"
#include "frontend/types/body/checker.h"

typedef struct {
    AstLoop *syntax;
    Local *iterator, *first, *state;
} ForLoop;

static const AstMeta *loop_attribute(const AstExpr *syntax, const char *path) {
    const AstMeta *attribute = ast_attribute(syntax->attributes, path);
    return attribute ? attribute : ast_attribute(syntax->loop->body->attributes, path);
}

static Loop *start_loop(Checker *checker, const AstExpr *syntax, unsigned form) {
    const Attributes *inherited = &checker->owner->attributes;
    Loop *loop = MAKE(checker->arena, Loop, .form = form,
                      .is_isolated = inherited->loop_isolation != SETTING_OFF);
    const AstMeta *isolation = loop_attribute(syntax, "verifier::loop_isolation");
    if (isolation && isolation->arguments.count == 1) {
        const AstMeta *setting = isolation->arguments.items[0];
        loop->is_isolated =
            setting->value ? setting->value->boolean : !name_is(setting->path, "false");
    }
    loop->is_ghost = ast_attribute(syntax->attributes, AST_GHOST_LOOP_ATTRIBUTE) != NULL;
    loop->allow_complex_invariants = inherited->allow_complex_invariants ||
                                     loop_attribute(syntax, "verifier::allow_complex_invariants");
    loop->allows_no_decreases = inherited->allows_no_decreases ||
                                loop_attribute(syntax, "verifier::exec_allows_no_decreases_clause");
    return loop;
}

// Calls a function of `vstd::for_loop`, on variables. The iterator is passed by reference.
static Expr *call_protocol(Checker *checker, const ForLoop *loop, LangItem function,
                           Locals locals) {
    Span span = loop->syntax->iterable->span;
    Exprs values = {0};
    FOR_EACH (local, locals) {
        Place *place = build_local_place(checker, local, span);
        PUSH(checker->arena, values,
             local == loop->iterator ? build_borrow(checker, place, false)
                                     : build_read(checker, place));
    }
    return call_on_values(checker, span, program_lang(checker->program, function),
                          LIST(Types, loop->iterator->type), values);
}

// ---- Clauses -----------------------------------------------------------------------------------

typedef struct {
    Walker walker;
    Locals locals;
    bool found;
} Search;

static void search_place(Walker *walker, Place *place) {
    Search *search = (Search *)walker;
    search->found |= CONTAINS(search->locals, place->local);
    walk_place_children(walker, place);
}

static bool mentions_local(Expr *expr, Locals locals) {
    Search search = {.walker = {.place = search_place}, .locals = locals};
    walk_expr(&search.walker, expr);
    return search.found;
}

// Checks a clause or, where `type` is NULL, a measure. `iteration` is NULL except in a `for` loop.
static Expr *check_in_loop(Checker *checker, const ForLoop *iteration, AstExpr *syntax, Type type) {
    if (!iteration)
        return check_spec(checker, syntax, type);
    Context outer = checker_enter_ghost(checker, MODE_SPEC);
    uint32_t variables = checker->variables.count;
    AstIdent name = iteration->syntax->iterator_name;
    if (name.name)
        variable_declare(checker, (Variable){.name = name, .local = iteration->state});
    Expr *item =
        call_protocol(checker, iteration, LANG_FOR_UPCOMING, LIST(Locals, iteration->state));
    Pattern *pattern = check_pattern(checker, iteration->syntax->pattern, item->type, MODE_SPEC);
    Expr *value = check_spec(checker, syntax, type);
    variable_forget(checker, variables);
    checker->context = outer;

    Locals bindings = {0};
    pattern_bindings(checker->arena, pattern, &bindings);
    if (!mentions_local(value, bindings))
        return value;
    Expr *block = BUILD(checker, EXPR_BLOCK, value->span, value->type, .block = {.result = value});
    build_let(checker, block, pattern, item, MODE_SPEC);
    return block;
}

static void add_invariant(Checker *checker, Loop *loop, Expr *condition, bool at_head,
                          bool at_exit) {
    PUSH(checker->arena, loop->invariants, (Invariant){{.condition = condition}, at_head, at_exit});
}

static void check_invariants(Checker *checker, const ForLoop *iteration, Loop *loop,
                             AstExprs conditions, bool at_head, bool at_exit) {
    FOR_EACH (condition, conditions) {
        add_invariant(checker, loop,
                      check_in_loop(checker, iteration, condition, checker->types->boolean),
                      at_head, at_exit);
        contract_annotate(checker, &LAST(loop->invariants).clause, condition->attributes);
    }
}

static void check_loop_clauses(Checker *checker, const ForLoop *iteration, Loop *loop,
                               const AstContract *contract) {
    Context outer = checker->context;
    checker->context.return_type = NULL;
    check_invariants(checker, iteration, loop, contract->invariants_except_break, true, false);
    check_invariants(checker, iteration, loop, contract->invariants, true, true);
    check_invariants(checker, iteration, loop, contract->invariant_ensures, true, true);
    check_invariants(checker, iteration, loop, contract->ensures, false, true);
    FOR_EACH (measure, contract->decreases)
        PUSH(checker->arena, loop->decreases, check_in_loop(checker, iteration, measure, NULL));
    checker->context = outer;
}

// ---- Loops -------------------------------------------------------------------------------------

static Expr *check_body(Checker *checker, Loop *loop, const AstLoop *syntax) {
    EnclosingLoop enclosing = {syntax->label, loop, checker->loop, .in_condition = false};
    bool diverges = checker->diverges;
    checker->loop = &enclosing;
    Expr *body = check_coerced(checker, syntax->body, checker->types->unit);
    checker->loop = enclosing.outer;
    checker->diverges = diverges;
    return body;
}

static Expr *build_exit(Checker *checker, Loop *loop, Span span) {
    Expr *leave = BUILD(checker, EXPR_BREAK, span, checker->types->never, .loop = loop);
    return coerce(checker, leave, checker->types->unit);
}

// `match scrutinee { pattern => body, _ => break }`.
static Expr *run_while_matching(Checker *checker, Loop *loop, Place *scrutinee, Pattern *pattern,
                                Expr *body) {
    return branch_on_pattern(checker, body->span, scrutinee, pattern, body,
                             build_exit(checker, loop, scrutinee->span));
}

// A `while` loop whose condition jumps is a `loop` that tests the condition first.
static void check_while(Checker *checker, Loop *loop, const AstLoop *syntax) {
    EnclosingLoop enclosing = {syntax->label, loop, checker->loop, .in_condition = true};
    uint32_t jumps = checker->jump_count;
    checker->loop = &enclosing;
    Expr *condition = check_coerced(checker, syntax->condition, checker->types->boolean);
    checker->loop = enclosing.outer;
    checker->diverges = false;
    bool condition_jumps = checker->jump_count > jumps;
    check_loop_clauses(checker, NULL, loop, syntax->contract);
    loop->body = check_body(checker, loop, syntax);
    if (!condition_jumps) {
        loop->form = LOOP_WHILE;
        loop->condition = condition;
        return;
    }
    loop->body =
        BUILD(checker, EXPR_IF, loop->body->span, checker->types->unit,
              .branch = {condition, loop->body, build_exit(checker, loop, condition->span)});
    loop->has_break = true;
}

static void check_while_let(Checker *checker, Loop *loop, const AstLoop *syntax) {
    EnclosingLoop enclosing = {syntax->label, loop, checker->loop, .in_condition = true};
    checker->loop = &enclosing;
    Place *scrutinee = check_scrutinee(checker, syntax->condition->let.value);
    checker->loop = enclosing.outer;
    checker->diverges = false;
    uint32_t variables = checker->variables.count;
    Pattern *pattern = check_pattern_at(checker, syntax->condition->let.pattern, scrutinee);
    Expr *body = check_body(checker, loop, syntax);
    variable_forget(checker, variables);
    loop->body = run_while_matching(checker, loop, scrutinee, pattern, body);
    loop->has_break = true;
    check_loop_clauses(checker, NULL, loop, syntax->contract);
}

Expr *check_loop(Checker *checker, AstExpr *syntax) {
    AstExpr *condition = syntax->loop->condition;
    Loop *loop = start_loop(checker, syntax, LOOP_PLAIN);
    if (!condition) {
        check_loop_clauses(checker, NULL, loop, syntax->loop->contract);
        loop->body = check_body(checker, loop, syntax->loop);
    } else if (condition->kind == AST_EXPR_LET) {
        check_while_let(checker, loop, syntax->loop);
    } else {
        check_while(checker, loop, syntax->loop);
    }
    bool ends = loop->condition || loop->has_break;
    checker->diverges |= !ends;
    return BUILD(checker, EXPR_LOOP, syntax->span,
                 ends ? checker->types->unit : checker->types->never, .loop = loop);
}

// What runs once `next` has given `item`.
static Expr *check_round(Checker *checker, const ForLoop *iteration, Loop *loop, Local *item) {
    Span span = iteration->syntax->iterable->span;
    Type unit = checker->types->unit;
    Expr *round = BUILD(checker, EXPR_BLOCK, iteration->syntax->body->span, unit);
    Expr *advanced = call_protocol(checker, iteration, LANG_FOR_ADVANCE,
                                   LIST(Locals, iteration->state, iteration->iterator, item));
    Expr *assign = BUILD(
        checker, EXPR_ASSIGN, span, unit,
        .assign = {.place = build_local_place(checker, iteration->state, span), .value = advanced});
    build_statement(checker, round,
                    BUILD(checker, EXPR_PROOF_BLOCK, span, unit, .operand = assign));
    build_let(checker, round,
              check_pattern(checker, iteration->syntax->pattern, item->type, MODE_EXEC),
              build_read_local(checker, item, iteration->syntax->pattern->span), MODE_EXEC);
    round->block.result = check_body(checker, loop, iteration->syntax);
    return round;
}

static Expr *check_for_body(Checker *checker, const ForLoop *iteration, Loop *loop) {
    Span span = iteration->syntax->iterable->span;
    uint32_t variables = checker->variables.count;
    Expr *body = BUILD(checker, EXPR_BLOCK, iteration->syntax->body->span, checker->types->unit);
    AstIdent name = iteration->syntax->iterator_name;
    if (name.name) {
        Expr *state = build_read_local(checker, iteration->state, name.span);
        Local *named = build_variable(checker, body, name.name, state, MODE_SPEC);
        variable_declare(checker, (Variable){.name = name, .local = named});
    }
    Expr *iterator =
        build_borrow(checker, build_local_place(checker, iteration->iterator, span), true);
    Expr *next = call_on_values(checker, span, checker_lang_member(checker, LANG_ITERATOR, "next"),
                                LIST(Types, iteration->iterator->type), LIST(Exprs, iterator));
    Local *item = build_local(checker, NULL, span, next->type->args.items[0]);
    Pattern *some =
        branch_variant_pattern(checker, next->type, "Some", build_binding(checker, item));
    body->block.result = run_while_matching(checker, loop, build_place(checker, next), some,
                                            check_round(checker, iteration, loop, item));
    variable_forget(checker, variables);
    return body;
}

static void add_automatic_clauses(Checker *checker, const ForLoop *iteration, Loop *loop) {
    Locals state_and_iterator = LIST(Locals, iteration->state, iteration->iterator);
    add_invariant(checker, loop,
                  call_protocol(checker, iteration, LANG_FOR_PROGRESS,
                                LIST(Locals, iteration->first, iteration->state)),
                  true, true);
    add_invariant(checker, loop,
                  call_protocol(checker, iteration, LANG_FOR_TRACKS, state_and_iterator), true,
                  false);
    if (iteration->syntax->contract->decreases.count > 0 || loop->allows_no_decreases)
        return;
    add_invariant(checker, loop,
                  call_protocol(checker, iteration, LANG_FOR_TERMINATES, state_and_iterator), true,
                  false);
    PUSH(checker->arena, loop->decreases,
         call_protocol(checker, iteration, LANG_FOR_MEASURE, state_and_iterator));
}

// The temporaries of the iterable live as long as the loop.
static void extend_temporary(Walker *walker, Place *place) {
    place->is_extended = place->kind == PLACE_TEMPORARY;
    walk_place_children(walker, place);
}

static void extend_within(Walker *walker, Expr *expr) {
    if (expr->kind != EXPR_BLOCK && expr->kind != EXPR_CLOSURE)
        walk_expr_children(walker, expr);
}

Expr *check_for(Checker *checker, AstExpr *syntax) {
    Type unit = checker->types->unit;
    Expr *iterable = check_expr(checker, syntax->loop->iterable, NULL);
    Expr *iterator = call_on_values(checker, iterable->span,
                                    checker_lang_member(checker, LANG_INTO_ITERATOR, "into_iter"),
                                    LIST(Types, iterable->type), LIST(Exprs, iterable));
    Expr *block = BUILD(checker, EXPR_BLOCK, syntax->span, unit, .block = {.sets_up_loop = true});
    ForLoop iteration = {.syntax = syntax->loop};
    iteration.iterator = build_variable(checker, block, NULL, iterator, MODE_EXEC);
    walk_expr(&(Walker){.expr = extend_within, .place = extend_temporary}, iterator);
    Expr *start =
        call_protocol(checker, &iteration, LANG_FOR_START, LIST(Locals, iteration.iterator));
    iteration.first = build_variable(checker, block, NULL, start, MODE_SPEC);
    iteration.state =
        build_variable(checker, block, syntax->loop->iterator_name.name,
                       build_read_local(checker, iteration.first, start->span), MODE_SPEC);
    iteration.iterator->is_mutable = iteration.state->is_mutable = true;

    Loop *loop = start_loop(checker, syntax, LOOP_FOR);
    add_automatic_clauses(checker, &iteration, loop);
    check_loop_clauses(checker, &iteration, loop, syntax->loop->contract);
    loop->body = check_for_body(checker, &iteration, loop);
    if (!loop->has_break)
        add_invariant(
            checker, loop,
            call_protocol(checker, &iteration, LANG_FOR_FINISHED, LIST(Locals, iteration.state)),
            false, true);
    block->block.result = BUILD(checker, EXPR_LOOP, syntax->span, unit, .loop = loop);
    return block;
}

Expr *check_jump(Checker *checker, AstExpr *syntax) {
    bool is_break = syntax->kind == AST_EXPR_BREAK;
    AstIdent label = syntax->jump.label;
    if (syntax->jump.value)
        return checker_unsupported(checker, syntax->span, "`break` with a value");
    const EnclosingLoop *target = checker->loop;
    while (target && label.name &&
           (target->label.name != label.name || target->label.mark != label.mark))
        target = target->outer;
    if (!target && label.name)
        return checker_fail(checker, KIND_RESOLVE, "E0426", label.span,
                            "use of undeclared label `%s`", label.name->text);
    if (!target)
        return checker_fail(checker, KIND_WELLFORMED, "E0268", syntax->span,
                            "`%s` outside of a loop", is_break ? "break" : "continue");
    if (target->in_condition && !label.name)
        return checker_fail(
            checker, KIND_WELLFORMED, "E0590", syntax->span,
            "`break` or `continue` with no label in the condition of a `while` loop");
    target->loop->has_break |= is_break;
    checker->jump_count++;
    checker->diverges = true;
    return BUILD(checker, is_break ? EXPR_BREAK : EXPR_CONTINUE, syntax->span,
                 checker->types->never, .loop = target->loop);
}
