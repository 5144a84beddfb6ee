#include "solvers/document.h"

#include <string.h>
#include <yaml.h>

// An alias can make a document cyclic, or exponentially large.
enum { DEEPEST_NESTING = 16, MOST_NODES = 100000 };

typedef struct {
    Arena *arena;
    const char *file;
    yaml_document_t document;
    uint32_t node_count;
    const char *problem;
} Converter;

static void refuse(Converter *converter, const yaml_node_t *node, const char *cause) {
    if (!converter->problem)
        converter->problem = arena_format(converter->arena, "%s:%zu: %s", converter->file,
                                          node->start_mark.line + 1, cause);
}

static const char *scalar_text(Converter *converter, const yaml_node_t *node) {
    return arena_string(converter->arena, (const char *)node->data.scalar.value,
                        node->data.scalar.length);
}

static DocumentNode *convert(Converter *converter, int index, const char *key, uint32_t depth);

static void convert_entry(Converter *converter, DocumentNode *mapping, yaml_node_pair_t pair,
                          uint32_t depth) {
    const yaml_node_t *key = yaml_document_get_node(&converter->document, pair.key);
    if (key->type != YAML_SCALAR_NODE) {
        refuse(converter, key, "a key must be plain text");
        return;
    }
    const char *name = scalar_text(converter, key);
    if (document_get(mapping, name))
        refuse(converter, key, arena_format(converter->arena, "`%s` is given twice", name));
    DocumentNode *value = convert(converter, pair.value, name, depth + 1);
    value->line = (uint32_t)key->start_mark.line + 1;
    PUSH(converter->arena, mapping->children, value);
}

static DocumentNode *convert(Converter *converter, int index, const char *key, uint32_t depth) {
    const yaml_node_t *source = yaml_document_get_node(&converter->document, index);
    DocumentNode *node = MAKE(converter->arena, DocumentNode, .file = converter->file, .key = key,
                              .line = (uint32_t)source->start_mark.line + 1, .text = "");
    if (depth > DEEPEST_NESTING || ++converter->node_count > MOST_NODES) {
        refuse(converter, source, "this is nested too deeply, or too large");
    } else if (source->type == YAML_SEQUENCE_NODE) {
        node->kind = DOCUMENT_LIST;
        for (const yaml_node_item_t *item = source->data.sequence.items.start;
             item < source->data.sequence.items.top; item++)
            PUSH(converter->arena, node->children, convert(converter, *item, key, depth + 1));
    } else if (source->type == YAML_MAPPING_NODE) {
        node->kind = DOCUMENT_MAPPING;
        for (const yaml_node_pair_t *pair = source->data.mapping.pairs.start;
             pair < source->data.mapping.pairs.top; pair++)
            convert_entry(converter, node, *pair, depth);
    } else {
        node->text = scalar_text(converter, source);
    }
    return node;
}

DocumentNode *document_parse(Arena *arena, const char *file, const char *text,
                             const char **problem) {
    Converter converter = {.arena = arena, .file = file};
    DocumentNode *root = NULL;
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    if (yaml_parser_load(&parser, &converter.document)) {
        if (yaml_document_get_root_node(&converter.document))
            root = convert(&converter, 1, "", 0);
        else
            converter.problem = arena_format(arena, "%s:1: the file is empty", file);
        yaml_document_delete(&converter.document);
    } else {
        converter.problem = arena_format(arena, "%s:%zu: not valid YAML: %s", file,
                                         parser.problem_mark.line + 1, parser.problem);
    }
    yaml_parser_delete(&parser);
    *problem = converter.problem;
    return converter.problem ? NULL : root;
}

DocumentNode *document_get(const DocumentNode *mapping, const char *key) {
    if (!mapping || mapping->kind != DOCUMENT_MAPPING)
        return NULL;
    FOR_EACH (child, mapping->children)
        if (strcmp(child->key, key) == 0)
            return child;
    return NULL;
}

DocumentNode *document_merge(Arena *arena, DocumentNode *base, DocumentNode *over) {
    if (!over || base->kind != DOCUMENT_MAPPING || over->kind != DOCUMENT_MAPPING)
        return over ? over : base;
    DocumentNode *merged = MAKE(arena, DocumentNode, .kind = DOCUMENT_MAPPING, .file = over->file,
                                .line = over->line, .key = over->key, .text = "");
    FOR_EACH (child, base->children)
        PUSH(arena, merged->children, document_merge(arena, child, document_get(over, child->key)));
    FOR_EACH (child, over->children)
        if (!document_get(base, child->key))
            PUSH(arena, merged->children, child);
    return merged;
}
