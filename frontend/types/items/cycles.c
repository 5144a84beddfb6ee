// Traits that are their own supertraits, and datatypes of infinite size.
#include "frontend/types/items/items.h"
#include "frontend/types/items/lowering.h"

// What is known of a trait or a datatype that the search has entered.
typedef struct {
    bool is_open; // the search is still inside it
    bool *holds;  // of a datatype: for each parameter, whether a value of it lies in place
} Visit;

typedef struct {
    Program *program;
    Map visits;
    bool found_cycle;
} CycleSearch;

static void visit_trait(CycleSearch *search, Def *trait) {
    Program *program = search->program;
    Visit *visit = map_get(&search->visits, trait);
    if (visit && visit->is_open) {
        diagnostic_coded(program->diagnostics, KIND_TERMINATION, "E0391", trait->span,
                         "cycle detected: `%s` is among its own supertraits", trait->name->text);
        search->found_cycle = true;
    }
    if (visit || trait->in_library)
        return;
    visit = MAKE(program->arena, Visit, .is_open = true);
    map_put(program->arena, &search->visits, trait, visit);
    Defs supertraits = lowering_supertraits(program, trait);
    FOR_EACH (supertrait, supertraits)
        visit_trait(search, supertrait);
    visit->is_open = false;
}

static const Visit *visit_datatype(CycleSearch *search, Def *datatype);

// `type` lies in place in the datatype of `holder`.
static void visit_type(CycleSearch *search, Type type, Visit *holder) {
    if (type->kind == TYPE_PARAM)
        holder->holds[type->param->index] = true;
    if (type->kind == TYPE_TUPLE || type->kind == TYPE_ARRAY || type->kind == TYPE_SLICE)
        FOR_EACH (arg, type->args)
            visit_type(search, arg, holder);
    if (type->kind != TYPE_DATATYPE)
        return;
    const Visit *visit = visit_datatype(search, type->def);
    FOR_EACH (arg, type->args)
        if (visit->holds[INDEX_OF(arg)] && !visit->is_open)
            visit_type(search, arg, holder);
}

static void report_infinite(CycleSearch *search, Def *datatype, Visit *visit) {
    Diagnostic *error =
        diagnostic_coded(search->program->diagnostics, KIND_TYPE, "E0072", datatype->span,
                         "recursive type `%s` has infinite size", datatype->name->text);
    diagnostic_help(error, "insert some indirection, such as a `Box`, to break the cycle");
    search->found_cycle = true;
    visit->is_open = false;
}

static const Visit *visit_datatype(CycleSearch *search, Def *datatype) {
    Program *program = search->program;
    Visit *visit = map_get(&search->visits, datatype);
    if (visit && visit->is_open)
        report_infinite(search, datatype, visit);
    if (visit)
        return visit;
    uint32_t count = def_generics(program, datatype)->params.count;
    visit = MAKE(program->arena, Visit, .is_open = true,
                 .holds = NEW_ARRAY(program->arena, bool, count));
    map_put(program->arena, &search->visits, datatype, visit);
    if (!datatype->attributes.transparent && !datatype->attributes.external)
        FOR_EACH (variant, datatype->members) {
            Fields fields = def_fields(program, variant);
            FOR_EACH (field, fields)
                visit_type(search, field.type, visit);
        }
    visit->is_open = false;
    return visit;
}

bool items_have_cycles(Program *program) {
    CycleSearch search = {.program = program};
    FOR_EACH (def, program->resolver->declared) {
        if (def->kind == DEF_TRAIT && def->details->role == ROLE_ORDINARY)
            visit_trait(&search, def);
        if (def->kind == DEF_DATATYPE && !def->attributes.external &&
            def->details->role == ROLE_ORDINARY)
            visit_datatype(&search, def);
    }
    return search.found_cycle;
}
