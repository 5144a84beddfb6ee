#include "frontend/expand/contrib/auto_spec.h"

#include "frontend/expand/configure.h"
#include "frontend/expand/macro_names.h"
#include "frontend/syntax/visit.h"

typedef struct {
    AstVisitor visitor;
    Expander *expander;
} Stripper;

static bool is_proof(const AstExpr *expr) {
    return expr->kind == AST_EXPR_ASSERT || expr->kind == AST_EXPR_ASSERT_FORALL ||
           (expr->kind == AST_EXPR_BLOCK && expr->block.kind == AST_BLOCK_PROOF);
}

static bool runs(const AstStmt *statement) {
    return statement->kind == AST_STMT_EXPR
               ? !is_proof(statement->expr)
               : statement->kind != AST_STMT_LET || statement->let.mode == AST_MODE_DEFAULT;
}

static void strip_proofs(AstVisitor *visitor, AstExpr *expr) {
    Expander *expander = ((Stripper *)visitor)->expander;
    if (expr->kind == AST_EXPR_BLOCK)
        RETAIN(statement, expr->block.statements, runs(statement));
    if (!expander_has_room(expander, expr->span, 1))
        return;
    expander->height++;
    ast_walk_expr(visitor, expr);
    expander->height--;
}

// Unlike the library's macros, it must be imported or named by its path.
static const AstMeta *take_request(Expander *expander, const Site *site, AstItem *item) {
    const AstMeta *request = configure_take(&item->attributes, "vstd::contrib::auto_spec");
    if (!request && macro_names_is_imported(site->module, "auto_spec"))
        request = configure_take(&item->attributes, "auto_spec");
    if (request && (item->kind != AST_ITEM_FUNCTION || !item->function->body_tokens.first ||
                    item->function->contract.returns)) {
        diagnostic_error(expander->diagnostics, KIND_WELLFORMED, request->span,
                         "`auto_spec` applies to a function with a body and without `returns`");
        return NULL;
    }
    return request;
}

void auto_spec_apply(Expander *expander, const Site *site, AstItem *item) {
    const AstMeta *request = item->attributes.count ? take_request(expander, site, item) : NULL;
    AstExpr *value =
        request ? parse_block(expander->syntax, token_contents(item->function->body_tokens.first))
                : NULL;
    if (!value)
        return;
    Stripper stripper = {{.expr = strip_proofs}, expander};
    ast_visit_expr(&stripper.visitor, value);
    map_add(expander->arena, &expander->plain_exprs, value);
    item->function->contract.returns = value;
    PUSH(expander->arena, item->attributes,
         MAKE(expander->arena, AstMeta, .span = request->span,
              .path = name_of("verifier::allow_in_spec")));
}
