// Paths, generic arguments and imports.
#include "frontend/limits.h"
#include "frontend/syntax/make.h"

AstPath *make_path(Parser *parser, Tokens at, AstPathRoot root) {
    AstSegment *segment = MAKE(parser->arena, AstSegment, .ident = make_ident(at.end - 1));
    return MAKE(parser->arena, AstPath, .span = tokens_span(at), .root = root,
                .segments = {segment, 1, 1});
}

AstPath *make_segment(Parser *parser, Tokens at, AstPath *path) {
    PUSH(parser->arena, path->segments, (AstSegment){.ident = make_ident(at.end - 1)});
    path->span = tokens_span(at);
    return path;
}

AstPath *make_arguments(Parser *parser, Tokens at, AstPath *path, AstGenericArguments arguments) {
    AstSegment *segment = &LAST(path->segments);
    path->span = tokens_span(at);
    if (segment->has_arguments)
        parser_error(parser, path->span, "this path has two lists of generic arguments in a row");
    segment->has_arguments = true;
    segment->arguments = arguments;
    return path;
}

AstPath *make_call_arguments(Parser *parser, Tokens at, AstPath *path, AstTypes params,
                             AstType *result) {
    Arena *arena = parser->arena;
    Span span = tokens_span(at);
    AstType *tuple = MAKE(arena, AstType, AST_TYPE_TUPLE, span, .elements = params);
    if (!result)
        result = MAKE(arena, AstType, .kind = AST_TYPE_TUPLE, .span = span);
    AstGenericArguments arguments = {0};
    PUSH(arena, arguments, MAKE(arena, AstGenericArgument, AST_ARGUMENT_TYPE, span, .type = tuple));
    PUSH(arena, arguments,
         MAKE(arena, AstGenericArgument, AST_ARGUMENT_BINDING, result->span,
              .name = {name_of("Output"), NULL, result->span}, .type = result));
    LAST(path->segments).parenthesized = true;
    return make_arguments(parser, at, path, arguments);
}

AstGenericArgument *make_associated_argument(Parser *parser, Tokens at, AstGenericArgumentKind kind,
                                             AstType *name) {
    AstGenericArgument *argument =
        MAKE(parser->arena, AstGenericArgument, .kind = kind, .span = tokens_span(at));
    if (name->kind != AST_TYPE_PATH || name->path->root != AST_ROOT_RELATIVE ||
        name->path->segments.count != 1) {
        parser_error(parser, name->span, "expected the name of an associated type");
        argument->name = (AstIdent){name_of("_"), NULL, name->span};
        return argument;
    }
    argument->name = name->path->segments.items[0].ident;
    argument->arguments = name->path->segments.items[0].arguments;
    return argument;
}

static AstPath *placeholder_path(Parser *parser, Span span) {
    return ast_path_of(parser->arena, AST_ROOT_RELATIVE, "crate", span);
}

AstPath *make_trait_path(Parser *parser, AstType *type) {
    if (type->kind == AST_TYPE_PATH)
        return type->path;
    parser_error(parser, type->span, "expected a trait, found a type");
    return placeholder_path(parser, type->span);
}

AstPaths make_options(Parser *parser, AstTypes options) {
    AstPaths paths = {0};
    FOR_EACH (option, options)
        PUSH(parser->arena, paths, make_trait_path(parser, option));
    return paths;
}

AstPath *make_restriction(Parser *parser, const Token *open) {
    Tokens tokens = token_contents(open);
    tokens.first += token_is_word(tokens.first, "in");
    AstPath *path = parser->probing ? NULL : parse_path(parser->syntax, tokens);
    return path ? path : placeholder_path(parser, open->span);
}

void make_listed_path(Parser *parser, AstPaths *paths, AstMetas attributes, AstPath *path) {
    path->attributes = attributes;
    PUSH(parser->arena, *paths, path);
}

AstImports make_import(Parser *parser, Tokens at, AstPath *path, AstIdent name) {
    FOR_EACH (segment, path->segments)
        if (segment.has_arguments || path->root == AST_ROOT_QUALIFIED)
            parser_error(parser, segment.ident.span, "an import takes no generic arguments");
    AstImports imports = {0};
    PUSH(parser->arena, imports,
         MAKE(parser->arena, AstImport, .span = tokens_span(at), .path = path, .name = name));
    return imports;
}

AstImports make_glob(Parser *parser, Tokens at) {
    AstPath *here = MAKE(parser->arena, AstPath, .span = tokens_span(at));
    AstImports imports = make_import(parser, at, here, (AstIdent){0});
    imports.items[0]->is_glob = true;
    return imports;
}

AstImports make_import_prefix(Parser *parser, const AstPath *prefix, AstImports imports) {
    FOR_EACH (import, imports) {
        AstPath *path = import->path;
        AstPath rest = *path;
        if (prefix->segments.count + rest.segments.count > LIMIT_IMPORT_SEGMENTS) {
            parser_error(parser, import->span, "this import is nested too deeply");
            return (AstImports){0};
        }
        path->root = prefix->root;
        path->segments = CLONE(parser->arena, prefix->segments);
        const AstIdent *only = ast_path_ident(&rest);
        if (only && name_is(only->name, "self") && !import->is_glob && prefix->segments.count > 0) {
            import->only_types = true;
            if (import->name.name == only->name)
                import->name.name = LAST(prefix->segments).ident.name;
        } else {
            PUSH_ALL(parser->arena, path->segments, rest.segments);
        }
    }
    return imports;
}
