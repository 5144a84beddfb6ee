#include "frontend/syntax/ast.h"

#include <string.h>

AstMeta *ast_attribute(AstMetas attributes, const char *path) {
    FOR_EACH (attribute, attributes)
        if (name_is(attribute->path, path))
            return attribute;
    return NULL;
}

const AstIdent *ast_path_ident(const AstPath *path) {
    if (path->root != AST_ROOT_RELATIVE || path->segments.count != 1 ||
        path->segments.items[0].has_arguments)
        return NULL;
    return &path->segments.items[0].ident;
}

AstPath *ast_path_of(Arena *arena, AstPathRoot root, const char *text, Span span) {
    AstPath *path = MAKE(arena, AstPath, .span = span, .root = root);
    while (*text) {
        size_t length = strcspn(text, ":");
        PUSH(arena, path->segments,
             (AstSegment){.ident = {name_of_slice(text, length), NULL, span}});
        text += length + strspn(text + length, ":");
    }
    return path;
}

const char *ast_binary_spelling(AstBinaryOperator op) {
    static const char *const SPELLINGS[] = {
#define X(constant, spelling) spelling,
        AST_BINARY_OPERATORS(X)
#undef X
    };
    return SPELLINGS[op];
}
