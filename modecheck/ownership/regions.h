// The lifetimes of one function, and which must outlive which.
//
// A region is a number. A universal one is chosen by the function's caller, and nothing may be
// required of it beyond what the signature promises. The others are inferred: each is as short as
// the constraints allow.
#ifndef MODECHECK_OWNERSHIP_REGIONS_H
#define MODECHECK_OWNERSHIP_REGIONS_H

#include "frontend/ir/program.h"

typedef uint32_t RegionId;
typedef VECTOR(RegionId) RegionIds;

// Every universal region and every type parameter outlives REGION_CALL, and no local does.
enum { REGION_STATIC, REGION_CALL };

typedef struct {
    RegionId shorter;
    Span span; // the code that requires it
} Outlives;

typedef struct {
    enum {
        REGION_INFERRED,
        REGION_UNIVERSAL,
        REGION_PLACEHOLDER, // stands for any lifetime, where a `for<'a>` bound is shown
    } kind;
    Name name;
    RegionId first_visible; // a placeholder may outlive no region below this one
    VECTOR(Outlives) required;
    RegionIds promised; // what a universal region is known to outlive
    uint32_t stamp;
} RegionNode;

// `type: region`, where the type is a parameter.
typedef struct {
    Type type;
    RegionId region;
    Span span;
} TypeOutlives;

typedef struct {
    Arena *arena;
    VECTOR(RegionNode) nodes;
    VECTOR(TypeOutlives) required, promised;
    uint32_t stamp;
} RegionGraph;

RegionGraph *regions_new(Arena *arena);
RegionId regions_add(RegionGraph *regions);
RegionId regions_add_universal(RegionGraph *regions, Name name);
RegionId regions_add_placeholder(RegionGraph *regions, Name name, RegionId first_visible);

void regions_require(RegionGraph *regions, RegionId longer, RegionId shorter, Span span);

// Every region that `start` must outlive, each with the last constraint on the way to it. The
// search goes on only through the inferred regions from `first_passable` up.
typedef VECTOR(Outlives) Outlived;
Outlived regions_outlived(RegionGraph *regions, RegionId start, RegionId first_passable);

// As the user would write it.
const char *regions_describe(const RegionGraph *regions, RegionId region);

// Reports whatever is required of universal regions and placeholders, and is not promised.
void regions_check(RegionGraph *regions, Diagnostics *diagnostics);

#endif
