#include "frontend/expand/method_specs.h"

#include <ctype.h>
#include <string.h>

static const char PREFIX[] = "VERUS_SPEC__";

bool method_specs_is_one(const AstItem *item) {
    return item->kind == AST_ITEM_FUNCTION && item->name.name &&
           strncmp(item->name.name->text, PREFIX, strlen(PREFIX)) == 0;
}

static const char *text_after_name(Expander *expander, const AstItem *item) {
    Span span = {item->name.span.end, item->function->signature_span.end};
    return span.start < span.end ? source_snippet(expander->compilation->sources, span) : "";
}

static bool have_one_signature(Expander *expander, const AstItem *twin, const AstItem *method) {
    const char *left = text_after_name(expander, twin), *right = text_after_name(expander, method);
    for (;; left++, right++) {
        while (isspace((unsigned char)*left))
            left++;
        while (isspace((unsigned char)*right))
            right++;
        if (*left != *right || !*left)
            return *left == *right;
    }
}

// What keeps the twin from standing for the method, or NULL.
static const char *problem_of(Expander *expander, const AstItem *twin, const AstItem *method) {
    if (!method || method->kind != AST_ITEM_FUNCTION)
        return "no trait's method is waiting for this specification";
    if (twin->function->body_tokens.first)
        return "the specification of a method must end with `no_method_body()`";
    if (method->function->body_tokens.first)
        return "a method that has a body holds its own specification";
    return have_one_signature(expander, twin, method)
               ? NULL
               : "a method and its specification must have the same signature";
}

void method_specs_merge(Expander *expander, const AstItem *parent, AstItems *members) {
    Map methods = {0};
    if (parent->kind == AST_ITEM_TRAIT)
        FOR_EACH (member, *members)
            if (member->name.name)
                map_put(expander->arena, &methods, member->name.name, member);
    FOR_EACH (twin, *members) {
        if (!method_specs_is_one(twin))
            continue;
        Name name = name_of(twin->name.name->text + strlen(PREFIX));
        AstItem *method = map_get(&methods, name);
        const char *problem = problem_of(expander, twin, method);
        if (problem) {
            diagnostic_error(expander->diagnostics, KIND_WELLFORMED, twin->name.span, "%s",
                             problem);
            continue;
        }
        if (twin->function->mode == AST_MODE_DEFAULT)
            twin->function->mode = method->function->mode;
        method->function = twin->function;
        method->has_inner_items = twin->has_inner_items;
        map_put(expander->arena, &methods, name, NULL);
    }
    RETAIN(member, *members, !method_specs_is_one(member));
}
