// A YAML file as a tree whose nodes know their places.
#ifndef SOLVERS_DOCUMENT_H
#define SOLVERS_DOCUMENT_H

#include "support/vector.h"

typedef struct DocumentNode DocumentNode;

struct DocumentNode {
    enum { DOCUMENT_SCALAR, DOCUMENT_LIST, DOCUMENT_MAPPING } kind;
    const char *file;
    uint32_t line;
    const char *key;  // in the mapping that holds it; an item of a list has the list's
    const char *text; // of a scalar
    VECTOR(DocumentNode *) children;
};

// Returns NULL, with the place and the cause in `*problem`, if the text is not one YAML document.
DocumentNode *document_parse(Arena *arena, const char *file, const char *text,
                             const char **problem);

// NULL if the mapping lacks the key, or is itself NULL.
DocumentNode *document_get(const DocumentNode *mapping, const char *key);

// Mappings are merged key by key. Anything else in `over` replaces what `base` has.
DocumentNode *document_merge(Arena *arena, DocumentNode *base, DocumentNode *over);

#endif
