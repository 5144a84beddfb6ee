#include "modecheck/ownership/footprint.h"

#include "frontend/ir/walk.h"

enum { MAX_CALL_DEPTH = 4 };

typedef VECTOR(uint32_t) Route; // field numbers; references and wrappers on the way do not count

typedef struct {
    Walker walker;
    Graph *graph;
    const Local *parameter;
    Route route; // from the parameter to the part in question
    uint32_t depth;
    bool is_reached;
} Search;

Place *footprint_argument_place(const Expr *argument) {
    if (argument->kind == EXPR_BORROW)
        return argument->borrow.place;
    return argument->kind == EXPR_READ ? argument->place : NULL;
}

// Whether the place overlaps the part. If so, `*rest` leads from the place to the part.
static bool follow(Search *search, const Place *place, Route *rest) {
    walk_expr(&search->walker, place->value);
    if (!place->base) {
        *rest = search->route;
        return place->local == search->parameter;
    }
    if (!follow(search, place->base, rest))
        return false;
    if (place->kind != PLACE_FIELD || rest->count == 0)
        return true;
    *rest = (Route){rest->items + 1, rest->count - 1, 0};
    return rest->items[-1] == place->field;
}

static bool reaches(Graph *graph, Def *function, uint32_t argument, Route route, uint32_t depth);

static void visit_place(Walker *walker, Place *place) {
    Search *search = (Search *)walker;
    Route rest = {0};
    search->is_reached |= follow(search, place, &rest);
}

static void visit_expr(Walker *walker, Expr *expr) {
    Search *search = (Search *)walker;
    if (expr->kind != EXPR_CALL) {
        walk_expr_children(walker, expr);
        return;
    }
    FOR_EACH (arg, expr->call.args) {
        const Place *place = footprint_argument_place(arg);
        Route rest = {0};
        if (!place)
            walk_expr(walker, arg);
        else if (follow(search, place, &rest) && reaches(search->graph, expr->call.function,
                                                         INDEX_OF(arg), rest, search->depth + 1))
            search->is_reached = true;
    }
}

static bool reaches(Graph *graph, Def *function, uint32_t argument, Route route, uint32_t depth) {
    Program *program = graph->typing->program;
    if (route.count == 0 || depth == MAX_CALL_DEPTH || function->function.mode != MODE_SPEC ||
        function->parent->kind == DEF_TRAIT || function->in_library)
        return true;
    const Contract *contract = def_contract(program, function);
    const Body *body = def_body(program, function);
    if (!body || contract->decreases.count > 0)
        return true;
    Search search = {{.expr = visit_expr, .place = visit_place},
                     graph,
                     contract->params.items[argument],
                     route,
                     depth,
                     false};
    walk_expr(&search.walker, body->value);
    return search.is_reached;
}

// The route stops at an element, and at a field that only one variant of several has.
static bool add_route(Graph *graph, const Path *from, const Path *to, Route *route) {
    if (to == from)
        return true;
    if (!add_route(graph, from, to->parent, route) || to->step == STEP_INDEX ||
        (to->variant && to->variant->parent->datatype.form != DATATYPE_STRUCT))
        return false;
    if (to->step == STEP_FIELD)
        PUSH(graph->arena, *route, to->field);
    return true;
}

bool footprint_reaches(Graph *graph, const Node *read, const Path *part) {
    Route route = {0};
    add_route(graph, read->path, part, &route);
    return !read->passed_to.function ||
           reaches(graph, read->passed_to.function, read->passed_to.argument, route, 0);
}
