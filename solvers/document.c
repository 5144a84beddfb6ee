#include "solvers/document.h"

#include <string.h>
#include <yaml.h>

// An alias can make a document cyclic, or exponentially large.
enum { DEEPEST_NESTING = 16, MOST_NODES = 10000 };
#define TOO_LARGE "this is nested too deeply, or too large"

#define NO_BREAK_SPACE "\xC2\xA0"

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
    if (memchr(node->data.scalar.value, 0, node->data.scalar.length))
        refuse(converter, node, "text cannot hold the character NUL");
    return arena_string(converter->arena, (const char *)node->data.scalar.value,
                        node->data.scalar.length);
}

// YAML has `True` and `TRUE` too, and SMT-LIB has not.
static const char *in_usual_spelling(const char *text) {
    if (strcasecmp(text, "true") == 0)
        return "true";
    return strcasecmp(text, "false") == 0 ? "false" : text;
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
        refuse(converter, source, TOO_LARGE);
    } else if (source->type == YAML_SEQUENCE_NODE) {
        node->kind = DOCUMENT_LIST;
        for (const yaml_node_item_t *item = source->data.sequence.items.start;
             item < source->data.sequence.items.top && !converter->problem; item++)
            PUSH(converter->arena, node->children, convert(converter, *item, key, depth + 1));
    } else if (source->type == YAML_MAPPING_NODE) {
        node->kind = DOCUMENT_MAPPING;
        for (const yaml_node_pair_t *pair = source->data.mapping.pairs.start;
             pair < source->data.mapping.pairs.top && !converter->problem; pair++)
            convert_entry(converter, node, *pair, depth);
    } else {
        node->text = scalar_text(converter, source);
        if (source->data.scalar.style == YAML_PLAIN_SCALAR_STYLE)
            node->text = in_usual_spelling(node->text);
    }
    return node;
}

static void start_parser(yaml_parser_t *parser, const char *text) {
    yaml_parser_initialize(parser);
    yaml_parser_set_input_string(parser, (const unsigned char *)text, strlen(text));
}

// The reader of characters gives an offset where the scanner and the parser give a line.
static const char *describe_mistake(Arena *arena, const char *file, const char *text,
                                    const yaml_parser_t *parser) {
    size_t line = parser->problem_mark.line + 1;
    for (size_t i = 0; i < parser->problem_offset && text[i]; i++)
        line += text[i] == '\n';
    const char *advice = "";
    if (strstr(text, "\n\t"))
        advice = "\nindent with spaces, not tabs";
    else if (strstr(text, NO_BREAK_SPACE))
        advice = "\nthe file holds a no-break space, which YAML does not take for a space";
    return arena_format(arena, "%s:%zu: not valid YAML: %s%s", file, line, parser->problem, advice);
}

// Looks ahead, since libyaml takes quadratic time to load what is deep or has many anchors, and
// loads only the first document. Returns NULL, or what is wrong.
static const char *survey(Arena *arena, const char *file, const char *text) {
    yaml_parser_t parser;
    start_parser(&parser, text);
    const char *problem = NULL;
    uint32_t depth = 0;
    uint32_t document_count = 0;
    yaml_event_type_t type = YAML_NO_EVENT;
    for (uint32_t count = 0; !problem && type != YAML_STREAM_END_EVENT; count++) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            problem = describe_mistake(arena, file, text, &parser);
            break;
        }
        type = event.type;
        depth += type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT;
        depth -= type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT;
        document_count += type == YAML_DOCUMENT_START_EVENT;
        if (document_count > 1 || depth > DEEPEST_NESTING || count > MOST_NODES)
            problem =
                arena_format(arena, "%s:%zu: %s", file, event.start_mark.line + 1,
                             document_count > 1 ? "a second document starts here" : TOO_LARGE);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return problem || document_count ? problem
                                     : arena_format(arena, "%s:1: the file is empty", file);
}

DocumentNode *document_parse(Arena *arena, const char *file, const char *text,
                             const char **problem) {
    Converter converter = {.arena = arena, .file = file, .problem = survey(arena, file, text)};
    DocumentNode *root = NULL;
    yaml_parser_t parser;
    start_parser(&parser, text);
    if (!converter.problem && !yaml_parser_load(&parser, &converter.document))
        converter.problem = describe_mistake(arena, file, text, &parser);
    if (!converter.problem) {
        root = convert(&converter, 1, "", 0);
        yaml_document_delete(&converter.document);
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
