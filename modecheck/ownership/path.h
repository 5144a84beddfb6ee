// Making, comparing and describing paths.
#ifndef MODECHECK_OWNERSHIP_PATH_H
#define MODECHECK_OWNERSHIP_PATH_H

#include "modecheck/ownership/graph.h"

Path *path_root(Graph *graph, Variable *variable);
Path *path_field(Graph *graph, Path *base, Def *variant, uint32_t field, Type type);
Path *path_index(Graph *graph, Path *base, Type type);
Path *path_deref(Graph *graph, Path *base, Type type);

// Each field of the tuple, or of each variant of the datatype, at `base`.
Paths path_all_fields(Graph *graph, Path *base);

Shape path_shape(Graph *graph, Path *path);
Shape path_field_shape(Typing *typing, Shape base, Def *variant, uint32_t field, Span span);

static inline bool path_has_step(const Path *path, Step step) {
    return (path->steps & (1U << step)) != 0;
}

// Whether the place lies outside its local, behind a reference.
static inline bool path_is_indirect(const Path *path) {
    return path_has_step(path, STEP_SHARED) || path_has_step(path, STEP_MUTABLE);
}

// Whether the place exists in the running program.
bool path_is_exec(Graph *graph, const Path *path);

// Whether `prefix` is `path` or holds it.
bool path_contains(const Path *prefix, const Path *path);
bool path_overlaps(const Path *left, const Path *right);

// Whether one of the steps from `prefix` down to `path` is in the set `steps`.
bool path_passes(const Path *prefix, const Path *path, unsigned steps);

// The longest prefix of the path that a value can be moved out of, or resolved in, by itself.
Path *path_movable_prefix(Graph *graph, Path *path);

// As the user would write it, in backquotes.
const char *path_describe(Graph *graph, const Path *path);

#endif
