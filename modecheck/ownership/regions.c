#include "modecheck/ownership/regions.h"

static RegionId add(RegionGraph *regions, RegionNode node) {
    PUSH(regions->arena, regions->nodes, node);
    return regions->nodes.count - 1;
}

RegionGraph *regions_new(Arena *arena) {
    RegionGraph *regions = MAKE(arena, RegionGraph, .arena = arena);
    while (regions->nodes.count <= REGION_CALL)
        regions_add_universal(regions, NULL);
    return regions;
}

RegionId regions_add(RegionGraph *regions) {
    return add(regions, (RegionNode){.kind = REGION_INFERRED});
}

RegionId regions_add_universal(RegionGraph *regions, Name name) {
    return add(regions, (RegionNode){.kind = REGION_UNIVERSAL, .name = name});
}

RegionId regions_add_placeholder(RegionGraph *regions, Name name, RegionId first_visible) {
    return add(regions, (RegionNode){
                            .kind = REGION_PLACEHOLDER,
                            .name = name,
                            .first_visible = first_visible,
                        });
}

void regions_require(RegionGraph *regions, RegionId longer, RegionId shorter, Span span) {
    if (longer != shorter && longer != REGION_STATIC)
        PUSH(regions->arena, regions->nodes.items[longer].required, (Outlives){shorter, span});
}

static void visit_required(RegionGraph *regions, RegionId region, Outlived *found) {
    FOR_EACH (edge, regions->nodes.items[region].required) {
        RegionNode *node = &regions->nodes.items[edge.shorter];
        if (node->stamp != regions->stamp) {
            node->stamp = regions->stamp;
            PUSH(regions->arena, *found, edge);
        }
    }
}

Outlived regions_outlived(RegionGraph *regions, RegionId start, RegionId first_passable) {
    Outlived found = {0};
    regions->nodes.items[start].stamp = ++regions->stamp;
    visit_required(regions, start, &found);
    FOR_EACH (edge, found) {
        if (edge.shorter >= first_passable &&
            regions->nodes.items[edge.shorter].kind == REGION_INFERRED)
            visit_required(regions, edge.shorter, &found);
    }
    return found;
}

const char *regions_describe(const RegionGraph *regions, RegionId region) {
    Name name = regions->nodes.items[region].name;
    if (region == REGION_STATIC)
        return "`'static`";
    if (region == REGION_CALL)
        return "the call";
    if (!name)
        return "an elided lifetime";
    return arena_format(regions->arena, "`%s%s`", name->text[0] == '\'' ? "" : "'", name->text);
}

static bool is_promised(RegionGraph *regions, RegionId longer, RegionId shorter) {
    RegionIds reached = {0};
    PUSH(regions->arena, reached, longer);
    regions->nodes.items[longer].stamp = ++regions->stamp;
    FOR_EACH (region, reached) {
        if (region == shorter || region == REGION_STATIC || shorter == REGION_CALL)
            return true;
        FOR_EACH (next, regions->nodes.items[region].promised) {
            if (regions->nodes.items[next].stamp != regions->stamp)
                PUSH(regions->arena, reached, next);
            regions->nodes.items[next].stamp = regions->stamp;
        }
    }
    return false;
}

static void check_region(RegionGraph *regions, Diagnostics *diagnostics, RegionId region) {
    const RegionNode *node = &regions->nodes.items[region];
    Outlived outlived = regions_outlived(regions, region, 0);
    FOR_EACH (edge, outlived) {
        bool is_inferred = regions->nodes.items[edge.shorter].kind == REGION_INFERRED;
        if (is_inferred ? edge.shorter >= node->first_visible
                        : is_promised(regions, region, edge.shorter))
            continue;
        Diagnostic *error = diagnostic_error(diagnostics, KIND_OWNERSHIP, edge.span,
                                             "lifetime may not live long enough");
        if (node->kind == REGION_PLACEHOLDER)
            diagnostic_label(error, edge.span, "this must work for every lifetime, and does not");
        else
            diagnostic_label(error, edge.span, "this requires that %s outlives %s",
                             regions_describe(regions, region),
                             regions_describe(regions, edge.shorter));
        return;
    }
}

static bool is_type_promised(RegionGraph *regions, Type type, RegionId region) {
    FOR_EACH (promise, regions->promised) {
        if (promise.type == type && is_promised(regions, promise.region, region))
            return true;
    }
    return region == REGION_CALL;
}

// A type parameter outlives the function's body, so only universal regions are in question.
static void check_type(RegionGraph *regions, Diagnostics *diagnostics, TypeOutlives test) {
    Outlived outlived = regions_outlived(regions, test.region, 0);
    PUSH(regions->arena, outlived, (Outlives){test.region, test.span});
    FOR_EACH (edge, outlived) {
        if (regions->nodes.items[edge.shorter].kind != REGION_UNIVERSAL ||
            is_type_promised(regions, test.type, edge.shorter))
            continue;
        const char *name = type_to_string(regions->arena, test.type);
        Diagnostic *error = diagnostic_coded(
            diagnostics, KIND_OWNERSHIP, edge.shorter == REGION_STATIC ? "E0310" : "E0309",
            test.span, "the parameter type `%s` may not live long enough", name);
        diagnostic_label(error, test.span, "this requires that `%s` outlives %s", name,
                         regions_describe(regions, edge.shorter));
        return;
    }
}

void regions_check(RegionGraph *regions, Diagnostics *diagnostics) {
    for (RegionId region = REGION_CALL + 1; region < regions->nodes.count; region++) {
        if (regions->nodes.items[region].kind != REGION_INFERRED)
            check_region(regions, diagnostics, region);
    }
    FOR_EACH (test, regions->required)
        check_type(regions, diagnostics, test);
}
