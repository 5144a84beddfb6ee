// The actions of the grammar that take more than one line. `at` is what the rule matched.
#ifndef FRONTEND_SYNTAX_MAKE_H
#define FRONTEND_SYNTAX_MAKE_H

#include "frontend/syntax/parser.h"

// What stands in front of the keyword of an item.
typedef struct {
    AstVisibility visibility;
    AstMode mode;
    AstOpenness openness;
    bool is_checked, is_axiom, is_broadcast, is_const, is_async, is_unsafe, is_extern, is_auto;
    bool has_variable_mode; // the mode was written `ghost` or `tracked`
    const Token *first_qualifier;
} ItemHead;

static inline AstIdent make_ident(const Token *token) {
    return (AstIdent){token->text, token->mark, token->span};
}

// make_literal.c
AstLiteral make_literal(Parser *parser, const Token *token);
AstIdent make_tuple_index(Parser *parser, const Token *token);

// make_attribute.c
AstMeta *make_attribute(Parser *parser, Tokens at);
void make_prepend_attribute(Parser *parser, AstMetas *attributes, AstMeta *attribute);

// make_path.c. The last token of `at` is the name of a new segment.
AstPath *make_path(Parser *parser, Tokens at, AstPathRoot root);
AstPath *make_segment(Parser *parser, Tokens at, AstPath *path);
AstPath *make_arguments(Parser *parser, Tokens at, AstPath *path, AstGenericArguments arguments);
AstPath *make_call_arguments(Parser *parser, Tokens at, AstPath *path, AstTypes params,
                             AstType *result);
AstGenericArgument *make_associated_argument(Parser *parser, Tokens at, AstGenericArgumentKind kind,
                                             AstType *name);
AstPath *make_trait_path(Parser *parser, AstType *type);
AstPaths make_options(Parser *parser, AstTypes options);
AstPath *make_restriction(Parser *parser, const Token *open);
void make_listed_path(Parser *parser, AstPaths *paths, AstMetas attributes, AstPath *path);
AstImports make_import(Parser *parser, Tokens at, AstPath *path, AstIdent name);
AstImports make_glob(Parser *parser, Tokens at);
AstImports make_import_prefix(Parser *parser, const AstPath *prefix, AstImports imports);

// make_item.c
void make_qualifier(Parser *parser, ItemHead *head, Tokens at);
AstItem *make_declaration(Parser *parser, Tokens at, const ItemHead *head, AstItem *item);
AstItem *make_function(Parser *parser, Tokens signature, AstParams params, const AstResult *result,
                       AstPredicates predicates, const AstContract *contract);
AstParam *make_self_param(Parser *parser, Tokens at, AstMetas attributes, AstMode mode,
                          AstPattern *pattern, AstIdent lifetime);
void make_returns(Parser *parser, AstContract *contract, Tokens keyword, AstExprs values);
void make_atomic_clause(Parser *parser, AstContract *contract, Tokens groups);
void make_mask(Parser *parser, AstContract *contract, Tokens at, AstExpr *mask);
AstGenericParam *make_generic_param(Parser *parser, Tokens at, AstGenericParamKind kind,
                                    Tokens name, AstBounds bounds);
AstItem *make_struct(Parser *parser, AstIdent name, AstGenerics generics, AstVariant *fields);
AstField *make_field(AstField *field, AstIdent name, AstType *type, Tokens written);
AstField *make_tuple_field(AstField *field, uint32_t index, AstType *type, Tokens written);
AstItem *make_impl(Parser *parser, AstGenerics generics, AstType *trait, AstType *self_type,
                   const AstItem *members);
AstItem *make_layout(Parser *parser, AstType *type, AstExprs facts);
void make_unsupported(Parser *parser, Tokens at, const char *feature);

// These are unsupported, and give a placeholder.
AstBound *make_captures(Parser *parser, Tokens at);
AstParam *make_variadic(Parser *parser, Tokens at);

// make_expr.c
AstExpr *make_binary(Parser *parser, Tokens at, AstBinaryOperator op, AstExpr *left,
                     AstExpr *right);
AstExpr *make_bullet(Parser *parser, Tokens at, AstBinaryOperator op, AstExpr *left,
                     AstExpr *right);
AstBinaryOperator make_compound_operator(const Token *first);
AstExpr *make_has(Parser *parser, Tokens at, AstExpr *collection, AstExpr *element);
AstExpr *make_negation(Parser *parser, Tokens at, Tokens sign, AstExpr *operand);
AstExpr *make_annotated_clause(Parser *parser, AstMeta *attribute, AstExpr *clause);
AstExpr *make_call(Parser *parser, Tokens at, AstExpr *callee, AstExprs arguments);
AstExpr *make_closure(Parser *parser, Tokens at, AstParams params, const AstResult *result,
                      AstContract *contract, AstExpr *body);
AstExpr *make_atomic_call(Parser *parser, Tokens at, AstExpr *call, AstExpr *body,
                          AstAtomicBlock block);
AstExpr *make_block(Parser *parser, Tokens at, AstMetas attributes, AstStmts statements,
                    AstExpr *tail);
AstStmt *make_expr_statement(Parser *parser, AstExpr *expr, bool has_semicolon);
AstArm *make_arm(AstArm *arm, AstExpr *body);
AstPattern *make_value_pattern(Parser *parser, AstExpr *value);
AstPattern *make_alternative(Parser *parser, Tokens at, AstPattern *earlier, AstPattern *last);
AstPattern *make_parenthesized_pattern(Parser *parser, Tokens at, AstPatterns elements);
AstExpr *make_expr_fragment(Parser *parser, const Token *open);
AstType *make_type_fragment(Parser *parser, const Token *open);
AstPattern *make_pattern_fragment(Parser *parser, const Token *open);

#endif
