// The one walk over the AST.
//
// A hook that is NULL just descends. A hook that is set decides for itself whether and when to
// descend, by calling the matching `ast_walk_*`. Hooks may overwrite the node that they are given.
// To carry state, make the visitor the first member of a larger struct.
#ifndef FRONTEND_SYNTAX_VISIT_H
#define FRONTEND_SYNTAX_VISIT_H

#include "frontend/syntax/ast.h"

typedef struct AstVisitor AstVisitor;

struct AstVisitor {
    void (*item)(AstVisitor *visitor, AstItem *item);
    void (*expr)(AstVisitor *visitor, AstExpr *expr);
    void (*type)(AstVisitor *visitor, AstType *type);
    void (*pattern)(AstVisitor *visitor, AstPattern *pattern);
    void (*path)(AstVisitor *visitor, AstPath *path);
};

// These call the hook for the node, and do nothing for NULL.
void ast_visit_item(AstVisitor *visitor, AstItem *item);
void ast_visit_expr(AstVisitor *visitor, AstExpr *expr);
void ast_visit_type(AstVisitor *visitor, AstType *type);
void ast_visit_pattern(AstVisitor *visitor, AstPattern *pattern);
void ast_visit_path(AstVisitor *visitor, AstPath *path);

// A hook for a walk that stays out of the items in blocks.
void ast_skip_item(AstVisitor *visitor, AstItem *item);

// These visit the node's children, in the order of the source.
void ast_walk_item(AstVisitor *visitor, AstItem *item);
void ast_walk_expr(AstVisitor *visitor, AstExpr *expr);
void ast_walk_type(AstVisitor *visitor, AstType *type);
void ast_walk_pattern(AstVisitor *visitor, AstPattern *pattern);
void ast_walk_path(AstVisitor *visitor, AstPath *path);
void ast_walk_statement(AstVisitor *visitor, AstStmt *statement);
void ast_walk_generics(AstVisitor *visitor, const AstGenerics *generics);
void ast_walk_contract(AstVisitor *visitor, const AstContract *contract);

#endif
