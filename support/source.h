// Source files, and places in them.
//
// All files of a run share one range of offsets, so a span is two numbers and needs no file.
#ifndef SUPPORT_SOURCE_H
#define SUPPORT_SOURCE_H

#include "support/vector.h"

// The bytes from `start` up to `end`. Offset 0 is in no file: a zeroed span means "nowhere".
typedef struct {
    uint32_t start, end;
} Span;

typedef struct {
    const char *path;
    const char *text; // UTF-8 with "\n" line ends, NUL-terminated
    uint32_t length;
    uint32_t start; // the offset of text[0]
    bool in_library;
    VECTOR(uint32_t) line_starts; // relative to `text`; filled when first needed
} SourceFile;

typedef struct {
    const char *path;
    const SourceFile *file; // NULL if it could not be read
} SourceRead;

typedef struct {
    Arena *arena;
    VECTOR(SourceFile *) files;
    VECTOR(SourceRead) reads; // every call of `source_read`
} SourceMap;

// Lines and columns count from 1, and columns count characters.
typedef struct {
    SourceFile *file;
    uint32_t line, column;
} Location;

// Adds text that is already in the form that SourceFile promises. The text is not copied.
SourceFile *source_add(SourceMap *sources, const char *path, const char *text, size_t length);

// Reads a file as people save it: a byte-order mark is dropped and CRLF becomes LF. Returns NULL,
// with the cause in `*problem`, if it cannot be read or is not UTF-8.
SourceFile *source_read(SourceMap *sources, const char *path, const char **problem);

// NULL, or a location without a file, for offset 0.
SourceFile *source_file_at(const SourceMap *sources, uint32_t offset);
Location source_locate(SourceMap *sources, uint32_t offset);

// A copy of the text that the span covers.
const char *source_snippet(SourceMap *sources, Span span);

static inline Span span_join(Span first, Span last) {
    return (Span){first.start, last.end};
}

#endif
