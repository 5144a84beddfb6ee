#include "frontend/expand/atomic_calls.h"

#include "frontend/expand/quote.h"

typedef struct AtomicCall {
    AstIdent update;
    Mark mark; // of the variables `twin` and `round`
} AtomicCall;

// `-> Type`, `-> (name)` or `-> (name: Type)`.
static void write_start(Quote *code, Tokens result) {
    Tokens name = {0};
    Tokens type = result.first < result.end ? (Tokens){result.first + 2, result.end} : name;
    if (type.first && token_opens(type.first, '(')) {
        Tokens inside = token_contents(type.first);
        name = (Tokens){inside.first, tokens_find(inside, ":")};
        type = name.end < inside.end ? (Tokens){name.end + 1, inside.end} : (Tokens){0};
    }
    quote(code, "let (given, Tracked(twin))");
    if (type.first)
        quote(code, ": (_, $verus_builtin::Tracked<%t>)", type);
    quote(code, "= $vstd::atomic::update::begin_call();");
    if (name.first)
        quote(code, "let ghost %t = twin;", name);
}

static void write_loop(Quote *code, const AstAtomicBlock *block) {
    quote(code,
          "#[%n] #[verifier::loop_isolation(false)] #[verifier::allow_complex_invariants]"
          "#[verifier::exec_allows_no_decreases_clause]",
          name_of(AST_GHOST_LOOP_ATTRIBUTE));
    if (block->label.name)
        quote(code, "%i:", block->label);
    quote(code,
          "loop invariant #![verifier::custom_err(%q)] round is Aborted, %t"
          "{ round = $vstd::atomic::update::Round::Started; %t; }",
          "cannot show that the atomic update was aborted, so the block cannot be repeated",
          block->clauses, block->body);
}

static void rewrite_block(Expander *expander, Site *site, AstExpr *expr) {
    const AstAtomicBlock *block = expr->closure->atomic;
    if (!block->repeats && block->clauses.first < block->clauses.end)
        diagnostic_error(expander->diagnostics, KIND_SYNTAX, block->clauses.first->span,
                         "only an `atomically loop` can have the clauses of a loop");
    Quote code = quote_new(expander, expr->span);
    write_start(&code, block->result);
    quote(&code,
          "$vstd::atomic::update::atomically(given, { proof {"
          "let tracked mut round = $vstd::atomic::update::Round::%s;",
          block->repeats ? "Aborted" : "Started");
    if (block->repeats)
        write_loop(&code, block);
    else
        quote(&code, "%t;", block->body);
    quote(&code, "assert(#[verifier::custom_err(%q)] (round is Committed)); } })",
          "cannot show that the atomic update was committed");
    const AstExpr *made = parse_block(expander->syntax, quote_finish(&code));
    *expr = made ? *made : (AstExpr){.kind = AST_EXPR_TUPLE, .span = expr->span};
    site->atomic_call = MAKE(expander->arena, AtomicCall, block->update, code.mark);
}

static void rewrite_update(Expander *expander, const AtomicCall *call, AstExpr *expr) {
    const AstExpr *callee = expr->call.callee;
    const AstIdent *name = callee->kind == AST_EXPR_PATH ? ast_path_ident(callee->path) : NULL;
    if (!name || name->name != call->update.name || name->mark != call->update.mark)
        return;
    Quote code = quote_new(expander, callee->span);
    code.mark = call->mark;
    quote(&code, "$vstd::atomic::update::perform(&twin, &mut round)");
    AstExpr *made = parse_expr(expander->syntax, quote_finish(&code));
    PUSH_ALL(expander->arena, made->call.arguments, expr->call.arguments);
    expr->call = made->call;
}

void atomic_calls_rewrite(Expander *expander, Site *site, AstExpr *expr) {
    if (expr->kind == AST_EXPR_CLOSURE && expr->closure->atomic)
        rewrite_block(expander, site, expr);
    else if (expr->kind == AST_EXPR_CALL && site->atomic_call)
        rewrite_update(expander, site->atomic_call, expr);
}
