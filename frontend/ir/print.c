#include "frontend/ir/print.h"

#include "support/text.h"

typedef struct {
    Program *program;
    Text text;
    uint32_t depth;
    Map names; // of the variables and loops that the source does not name
} Printer;

static void print_expr(Printer *printer, const Expr *expr);

static void put(Printer *printer, const char *text) {
    text_append(&printer->text, text);
}

static void new_line(Printer *printer) {
    put(printer, "\n");
    text_repeat(&printer->text, ' ', 4 * (size_t)printer->depth);
}

static void print_type(Printer *printer, const char *before, Type type) {
    text_format(&printer->text, "%s%s", before, type_to_string(printer->text.arena, type));
}

static const char *generated_name(Printer *printer, const void *node) {
    Arena *arena = printer->text.arena;
    if (!map_get(&printer->names, node))
        map_put(arena, &printer->names, node, arena_format(arena, "_%u", printer->names.count));
    return map_get(&printer->names, node);
}

static void print_local(Printer *printer, const Local *local) {
    put(printer, local->name ? local->name->text : generated_name(printer, local));
}

static void print_declaration(Printer *printer, const Local *local) {
    static const char *const modes[] = {"", "tracked ", "ghost "};
    put(printer, modes[local->mode]);
    put(printer, local->is_mutable ? "mut " : "");
    print_local(printer, local);
    print_type(printer, ": ", local->type);
}

static void print_declarations(Printer *printer, const char *open, Locals locals,
                               const char *close) {
    put(printer, open);
    FOR_EACH (local, locals) {
        put(printer, INDEX_OF(local) ? ", " : "");
        print_declaration(printer, local);
    }
    put(printer, close);
}

// Prints nothing for NULL.
static void print_between(Printer *printer, const char *open, const Expr *expr, const char *close) {
    if (!expr)
        return;
    put(printer, open);
    print_expr(printer, expr);
    put(printer, close);
}

static void print_list(Printer *printer, const char *open, Exprs exprs, const char *close) {
    put(printer, open);
    FOR_EACH (expr, exprs)
        print_between(printer, INDEX_OF(expr) ? ", " : "", expr, "");
    put(printer, close);
}

static void print_field(Printer *printer, Def *variant, uint32_t field) {
    if (variant)
        put(printer, def_fields(printer->program, variant).items[field].name->text);
    else
        text_format(&printer->text, "%u", field);
}

static void print_place(Printer *printer, const Place *place) {
    switch (place->kind) {
    case PLACE_LOCAL:
        print_local(printer, place->local);
        break;
    case PLACE_TEMPORARY:
        print_between(printer, "[", place->value, "]");
        break;
    case PLACE_FIELD:
        print_place(printer, place->base);
        put(printer, ".");
        print_field(printer, place->variant, place->field);
        break;
    case PLACE_DEREF:
        put(printer, "(*");
        print_place(printer, place->base);
        put(printer, ")");
        break;
    case PLACE_INDEX:
        print_place(printer, place->base);
        print_between(printer, "[", place->value, "]");
        break;
    }
}

static void print_pattern(Printer *printer, const Pattern *pattern) {
    static const char *const bindings[] = {"", "ref ", "ref mut "};
    switch (pattern->kind) {
    case PATTERN_WILDCARD:
        put(printer, "_");
        break;
    case PATTERN_BINDING:
        put(printer, bindings[pattern->binding]);
        print_declaration(printer, pattern->local);
        put(printer, pattern->inner ? " @ " : "");
        break;
    case PATTERN_DEREF:
    case PATTERN_UNWRAP:
        put(printer, "&");
        break;
    case PATTERN_CONSTANT:
    case PATTERN_RANGE:
        print_between(printer, "", pattern->low, "");
        put(printer, pattern->kind == PATTERN_RANGE ? ".." : "");
        print_between(printer, pattern->includes_high ? "=" : "", pattern->high, "");
        break;
    case PATTERN_CONSTRUCTOR:
    case PATTERN_OR:
        text_format(&printer->text, "%s(", pattern->variant ? pattern->variant->name->text : "");
        FOR_EACH (part, pattern->parts) {
            if (INDEX_OF(part))
                put(printer, pattern->kind == PATTERN_OR ? " | " : ", ");
            print_pattern(printer, part);
        }
        put(printer, ")");
        break;
    }
    if (pattern->inner)
        print_pattern(printer, pattern->inner);
}

// ---- Specifications ----------------------------------------------------------------------------

static void print_clause(Printer *printer, const char *keyword, const Expr *expr) {
    if (!expr)
        return;
    printer->depth++;
    new_line(printer);
    print_between(printer, keyword, expr, ",");
    printer->depth--;
}

static void print_clauses(Printer *printer, const char *keyword, Clauses clauses) {
    FOR_EACH (clause, clauses)
        print_clause(printer, keyword, clause.condition);
}

static void print_contract(Printer *printer, const Contract *contract) {
    print_declarations(printer, "(", contract->params, ")");
    print_declarations(printer, " -> (", LIST(Locals, contract->result), ")");
    print_clauses(printer, "requires ", contract->requires);
    print_clauses(printer, "recommends ", contract->recommends);
    print_clauses(printer, "ensures ", contract->ensures);
    print_clauses(printer, "default_ensures ", contract->default_ensures);
    FOR_EACH (measure, contract->decreases)
        print_clause(printer, "decreases ", measure);
    print_clause(printer, "when ", contract->decreases_when);
    new_line(printer);
}

static void print_binder(Printer *printer, const char *open, const Binder *binder) {
    print_declarations(printer, open, binder->variables, "| ");
    FOR_EACH (trigger, binder->triggers)
        print_list(printer, "#![trigger ", trigger, "] ");
    print_between(printer, "", binder->body, ")");
}

static void print_assert_by(Printer *printer, const Expr *expr) {
    static const char *const provers[] = {"",          "(nonlinear_arith)", "(bit_vector)",
                                          "(compute)", "(compute_only)",    "(integer_ring)"};
    if (expr->assert_by->claim.variables.count)
        print_binder(printer, "assert(forall|", &expr->assert_by->claim);
    else
        print_between(printer, "assert(", expr->assert_by->claim.body, ")");
    text_format(&printer->text, " by%s", provers[expr->assert_by->prover]);
    print_clauses(printer, "requires ", expr->assert_by->premises);
    print_between(printer, " ", expr->assert_by->proof, "");
}

// ---- Control -----------------------------------------------------------------------------------

static void close_braces(Printer *printer) {
    printer->depth--;
    new_line(printer);
    put(printer, "}");
}

static void print_block(Printer *printer, const Expr *block) {
    put(printer, "{");
    printer->depth++;
    FOR_EACH (stmt, block->block.stmts) {
        new_line(printer);
        print_between(printer, "", stmt.expr, "");
        if (stmt.pattern) {
            put(printer, "let ");
            print_pattern(printer, stmt.pattern);
        }
        if (stmt.initializer) {
            put(printer, " = ");
            print_place(printer, stmt.initializer);
        }
        print_between(printer, " else ", stmt.otherwise, "");
        put(printer, ";");
    }
    if (block->block.result) {
        new_line(printer);
        print_expr(printer, block->block.result);
    }
    close_braces(printer);
}

static void print_match(Printer *printer, const Expr *match) {
    put(printer, "match ");
    print_place(printer, match->match.scrutinee);
    put(printer, " {");
    printer->depth++;
    FOR_EACH (arm, match->match.arms) {
        new_line(printer);
        print_pattern(printer, arm.pattern);
        print_between(printer, " if ", arm.guard, "");
        print_between(printer, " => ", arm.body, ",");
    }
    close_braces(printer);
}

static void print_loop(Printer *printer, const Loop *loop) {
    text_format(&printer->text, "'%s: %s", generated_name(printer, loop),
                loop->condition ? "while" : "loop");
    print_between(printer, " ", loop->condition, "");
    FOR_EACH (invariant, loop->invariants) {
        const char *keyword = invariant.at_exit ? "invariant " : "invariant_except_break ";
        print_clause(printer, invariant.at_head ? keyword : "ensures ", invariant.clause.condition);
    }
    FOR_EACH (measure, loop->decreases)
        print_clause(printer, "decreases ", measure);
    new_line(printer);
    print_expr(printer, loop->body);
}

// ---- Values ------------------------------------------------------------------------------------

static void print_operator(Printer *printer, Operator op, bool is_checked) {
    text_format(&printer->text, "%s%s", operator_spelling(op), is_checked ? "?" : "");
}

static void print_operation(Printer *printer, const Expr *expr) {
    const Expr *right = expr->operation.right;
    put(printer, "(");
    print_between(printer, "", right ? expr->operation.left : NULL, " ");
    print_operator(printer, expr->operation.op, expr->operation.is_checked);
    print_between(printer, right ? " " : "", right ? right : expr->operation.left, ")");
}

static void print_chain(Printer *printer, const Expr *chain) {
    print_between(printer, "(", chain->chain.operands.items[0], "");
    FOR_EACH (op, chain->chain.ops) {
        text_format(&printer->text, " %s", operator_spelling(op));
        print_between(printer, " ", chain->chain.operands.items[INDEX_OF(op) + 1], "");
    }
    put(printer, ")");
}

static void print_assign(Printer *printer, const Expr *expr) {
    print_place(printer, expr->assign.place);
    put(printer, " ");
    if (expr->assign.is_compound)
        print_operator(printer, expr->assign.op, expr->assign.is_checked);
    print_between(printer, "= ", expr->assign.value, "");
}

static void print_construct(Printer *printer, const Expr *expr) {
    Def *variant = expr->construct.variant;
    if (!variant) {
        print_list(printer, "(", expr->construct.values, ")");
        return;
    }
    text_format(&printer->text, "%s {", variant->name->text);
    FOR_EACH (value, expr->construct.values) {
        put(printer, INDEX_OF(value) ? ", " : " ");
        print_field(printer, variant, expr->construct.fields.items[INDEX_OF(value)]);
        print_between(printer, ": ", value, "");
    }
    if (expr->construct.rest) {
        put(printer, " ..");
        print_place(printer, expr->construct.rest);
    }
    put(printer, " }");
}

static void print_call(Printer *printer, const Expr *expr) {
    put(printer, def_path(printer->program, expr->call.function));
    FOR_EACH (argument, expr->call.type_args)
        print_type(printer, INDEX_OF(argument) ? ", " : "::<", argument);
    put(printer, expr->call.type_args.count ? ">" : "");
    if (expr->kind == EXPR_CALL)
        print_list(printer, "(", expr->call.args, ")");
}

static void print_constant(Printer *printer, const Expr *expr) {
    if (expr->kind == EXPR_INTEGER)
        print_type(printer, integer_to_string(printer->text.arena, expr->integer), expr->type);
    else if (expr->kind == EXPR_STRING)
        text_format(&printer->text, "\"%s\"", expr->string->text);
    else if (expr->kind == EXPR_PARAM)
        put(printer, expr->param->name->text);
    else
        put(printer, expr->boolean ? "true" : "false");
}

static void print_closure(Printer *printer, const Closure *closure) {
    put(printer, closure->is_move ? "move fn" : "fn");
    print_contract(printer, &closure->contract);
    print_expr(printer, closure->body);
}

static void print_if(Printer *printer, const Expr *expr) {
    print_between(printer, "if ", expr->branch.condition, " ");
    print_expr(printer, expr->branch.then);
    print_between(printer, " else ", expr->branch.otherwise, "");
}

static void print_conversion(Printer *printer, const Expr *expr) {
    print_between(printer, "(", expr->operand, "");
    print_type(printer, " as ", expr->type);
    put(printer, ")");
}

static void print_proof_step(Printer *printer, const Expr *expr) {
    Text *text = &printer->text;
    if (expr->kind == EXPR_REVEAL) {
        text_format(text, "reveal_with_fuel(%s, %u)",
                    def_path(printer->program, expr->reveal.function), expr->reveal.fuel);
    } else if (expr->kind == EXPR_REVEAL_STRING) {
        text_format(text, "reveal_strlit(\"%s\")", expr->string->text);
    } else if (expr->kind == EXPR_BROADCAST_USE) {
        FOR_EACH (lemma, expr->broadcasts)
            text_format(text, "%s%s", INDEX_OF(lemma) ? ", " : "broadcast use ",
                        def_path(printer->program, lemma));
    } else {
        print_between(printer, expr->kind == EXPR_ASSERT ? "assert(" : "assume(",
                      expr->clause.condition, ")");
    }
}

static const char *const binders[] = {[EXPR_FORALL] = "(forall|",
                                      [EXPR_EXISTS] = "(exists|",
                                      [EXPR_CHOOSE] = "(choose|",
                                      [EXPR_SPEC_CLOSURE] = "(|"};

static void print_expr(Printer *printer, const Expr *expr) {
    Text *text = &printer->text;
    switch (expr->kind) {
    case EXPR_BOOL:
    case EXPR_INTEGER:
    case EXPR_STRING:
    case EXPR_PARAM:
        print_constant(printer, expr);
        break;
    case EXPR_READ:
        print_place(printer, expr->place);
        break;
    case EXPR_BORROW:
        put(printer, expr->borrow.is_mutable ? "&mut " : "&");
        print_place(printer, expr->borrow.place);
        break;
    case EXPR_ASSIGN:
        print_assign(printer, expr);
        break;
    case EXPR_OLD:
        put(printer, "old ");
        print_local(printer, expr->local);
        break;
    case EXPR_UNARY:
    case EXPR_BINARY:
        print_operation(printer, expr);
        break;
    case EXPR_CHAIN:
        print_chain(printer, expr);
        break;
    case EXPR_CAST:
    case EXPR_UNSIZE:
    case EXPR_NEVER_TO_ANY:
    case EXPR_WRAP:
    case EXPR_REPEAT:
        print_conversion(printer, expr);
        break;
    case EXPR_CONSTRUCT:
        print_construct(printer, expr);
        break;
    case EXPR_ARRAY:
        print_list(printer, "array[", expr->elements, "]");
        break;
    case EXPR_IS_VARIANT:
        print_between(printer, "(", expr->test.operand, " is ");
        text_format(text, "%s)", expr->test.variant->name->text);
        break;
    case EXPR_CALL:
    case EXPR_FUNCTION:
        print_call(printer, expr);
        break;
    case EXPR_CLOSURE:
        print_closure(printer, expr->closure);
        break;
    case EXPR_CALL_VALUE:
    case EXPR_APPLY:
        print_between(printer, "(", expr->apply.callee, ")");
        print_list(printer, "(", expr->apply.args, ")");
        break;
    case EXPR_FORALL:
    case EXPR_EXISTS:
    case EXPR_CHOOSE:
    case EXPR_SPEC_CLOSURE:
        print_binder(printer, binders[expr->kind], &expr->binder);
        break;
    case EXPR_TRIGGER:
        print_between(printer, "#[trigger] ", expr->trigger.operand, "");
        break;
    case EXPR_BLOCK:
        print_block(printer, expr);
        break;
    case EXPR_IF:
        print_if(printer, expr);
        break;
    case EXPR_MATCH:
        print_match(printer, expr);
        break;
    case EXPR_LOOP:
        print_loop(printer, expr->loop);
        break;
    case EXPR_BREAK:
    case EXPR_CONTINUE:
        text_format(text, "%s '%s", expr->kind == EXPR_BREAK ? "break" : "continue",
                    generated_name(printer, expr->loop));
        break;
    case EXPR_RETURN:
    case EXPR_PROOF_BLOCK:
        print_between(printer, expr->kind == EXPR_RETURN ? "return " : "proof ", expr->operand, "");
        break;
    case EXPR_ASSERT_BY:
        print_assert_by(printer, expr);
        break;
    case EXPR_ASSERT:
    case EXPR_ASSUME:
    case EXPR_REVEAL:
    case EXPR_REVEAL_STRING:
    case EXPR_BROADCAST_USE:
        print_proof_step(printer, expr);
        break;
    }
}

const char *print_program(Program *program) {
    static const char *const modes[] = {"", "proof ", "spec "};
    Printer printer = {.program = program, .text = {.arena = program->arena}};
    FOR_EACH (def, program->defs) {
        if (def->kind != DEF_FUNCTION)
            continue;
        printer.names = (Map){0};
        text_format(&printer.text, "%sfn %s", modes[def->function.mode], def_path(program, def));
        print_contract(&printer, def_contract(program, def));
        const Body *body = def_body(program, def);
        print_between(&printer, "", body ? body->value : NULL, "\n");
        put(&printer, "\n");
    }
    return text_string(&printer.text);
}
