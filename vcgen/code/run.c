#include "vcgen/code/run.h"

#include <string.h>

#include "vcgen/code/expansion.h"
#include "vcgen/code/observation.h"
#include "vcgen/code/smoke.h"
#include "vcgen/logic/sorts.h"
#include "vcgen/query/background.h"

Type run_type(const Run *run, Type type) {
    return scope_type(&run->scope, type);
}

// ---- Values and variables ----------------------------------------------------------------------

// Each field of a mutable reference is a constant of its own. Writing through the reference then
// changes only one, and its future is plainly the same, even to an isolated loop.
typedef struct {
    const char *name;
    Type type;
    Term *value;
} Part;

// The value of the part is NULL if that of the reference is.
static Part part_of(Run *run, const char *name, Type type, Term *reference, uint32_t field) {
    Encoder *encoder = run->encoder;
    return (Part){
        field == REFERENCE_CURRENT ? name : name_format("%s.borrow", name)->text,
        sorts_field_type(encoder, type, NULL, field),
        reference ? sorts_field(encoder, type, NULL, field, reference) : NULL,
    };
}

static Term *make_reference(Run *run, Type type, Term **fields) {
    return sorts_construct(run->encoder, type, NULL, (Terms){fields, REFERENCE_FIELDS, 0});
}

Term *run_fresh(Run *run, const char *name, Type type) {
    Encoder *encoder = run->encoder;
    if (type_is_unit(type))
        return sorts_unit(encoder);
    if (type_is_mutable_reference(type)) {
        Term *fields[REFERENCE_FIELDS];
        for (uint32_t field = 0; field < REFERENCE_FIELDS; field++) {
            Part part = part_of(run, name, type, NULL, field);
            fields[field] = run_fresh(run, part.name, part.type);
        }
        return make_reference(run, type, fields);
    }
    Entity *entity = MAKE(encoder->arena, Entity, .key = {ROLE_VALUE});
    entity_declare(encoder, entity, name, (Sorts){0}, sorts_of(encoder, type), NULL);
    Term *constant = term_apply(encoder->terms, entity->symbol, (Terms){0});
    entity_state(encoder, entity, sorts_well_formed(encoder, type, constant), NULL);
    map_add(encoder->scratch, &run->unclaimed, constant);
    return constant;
}

// With `claims`, the constant is one that no other variable shares, so that an isolated loop knows
// nothing of it.
static Term *name_value(Run *run, Part whole, bool claims) {
    if (type_is_mutable_reference(whole.type)) {
        Term *fields[REFERENCE_FIELDS];
        for (uint32_t field = 0; field < REFERENCE_FIELDS; field++)
            fields[field] =
                name_value(run, part_of(run, whole.name, whole.type, whole.value, field),
                           claims && field == REFERENCE_CURRENT);
        return make_reference(run, whole.type, fields);
    }
    Term *constant = whole.value;
    bool is_named = claims ? map_get(&run->unclaimed, constant) != NULL : constant->args.count == 0;
    if (!is_named) {
        constant = run_fresh(run, whole.name, whole.type);
        if (!type_is_unit(whole.type))
            run_assume(run, term_equal(run->encoder->terms, constant, whole.value));
    } else if (claims) {
        constant->symbol->name = whole.name;
    }
    if (claims)
        map_put(run->encoder->scratch, &run->unclaimed, constant, NULL);
    return constant;
}

Term *run_name(Run *run, const char *name, Type type, Term *value) {
    return name_value(run, (Part){name, type, value}, false);
}

void run_set(Run *run, const Local *local, Term *value) {
    PUSH(run->encoder->scratch, run->trail, (Binding){local, map_get(run->scope.values, local)});
    scope_bind(&run->scope, local, value);
}

void run_assign(Run *run, const Local *local, Term *value) {
    Part whole = {scope_local_name(local), run_type(run, local->type), value};
    run_set(run, local, name_value(run, whole, true));
}

Term *run_read(Run *run, const Local *local) {
    Term *value = map_get(run->scope.values, local);
    return value ? value : run_fresh(run, scope_local_name(local), run_type(run, local->type));
}

// ---- Facts and obligations ---------------------------------------------------------------------

void run_assume(Run *run, Term *fact) {
    run->point = flow_assume(run->flow, run->point, fact);
}

bool run_is_checking(const Run *run) {
    return run->purpose != PURPOSE_RECOMMENDS && !run->is_repeat && !run->expanded &&
           !run->observed;
}

void run_check(Run *run, Term *condition, Obligation obligation) {
    if (run->observed && !run->is_repeat)
        observation_check(run, condition, obligation);
    if (run_is_checking(run))
        run->point = flow_check(run->flow, run->point, condition, obligation);
}

void run_check_at(Run *run, Term *condition, Span span, const char *message) {
    run_check(run, condition, (Obligation){message, .primary = {span, NULL}});
}

void run_check_clause(Run *run, Condition clause, Term *condition, Obligation obligation) {
    if (run->expanded && !run->is_repeat)
        expansion_check(run, run->expanded, obligation, clause.scope, clause.clause.condition);
    run_check(run, condition, obligation);
}

void run_check_recommendation(Run *run, Term *condition, Obligation obligation) {
    if (run->purpose == PURPOSE_RECOMMENDS && !run->is_repeat)
        run->point = flow_check(run->flow, run->point, condition, obligation);
}

static bool is_same_place(Label first, Label second) {
    return first.span.start == second.span.start && first.span.end == second.span.end;
}

bool run_is_same_obligation(const Obligation *first, const Obligation *second) {
    return is_same_place(first->primary, second->primary) &&
           is_same_place(first->secondary, second->secondary) &&
           strcmp(first->message, second->message) == 0;
}

Obligation run_obligation(Clause clause, const char *message, const char *label, Label place) {
    return (Obligation){clause.custom_error ? clause.custom_error : message,
                        {clause.condition->span, label},
                        place,
                        clause.note};
}

// ---- Branches ----------------------------------------------------------------------------------

Fork run_fork(Run *run) {
    return (Fork){run->flow, run->point, .trail_length = run->trail.count};
}

void run_rewind(Run *run, const Fork *fork) {
    while (run->trail.count > fork->trail_length) {
        Binding replaced = POP(run->trail);
        scope_bind(&run->scope, replaced.local, replaced.value);
    }
    run->flow = fork->flow;
    run->point = fork->point;
}

void run_leave(Run *run, Fork *fork) {
    if (!run->point)
        return;
    Arena *scratch = run->encoder->scratch;
    Branch end = {.point = run->point};
    Map listed = {0};
    for (uint32_t i = fork->trail_length; i < run->trail.count; i++) {
        const Local *local = run->trail.items[i].local;
        if (map_add(scratch, &listed, local))
            PUSH(scratch, end.changes, (Binding){local, map_get(run->scope.values, local)});
    }
    PUSH(scratch, fork->ends, end);
    run->point = NULL;
}

// One value that stands for `values[i]` at the end of branch i.
static Term *merge(Run *run, Fork *fork, const char *name, Type type, Terms values) {
    Encoder *encoder = run->encoder;
    bool all_agree = true;
    FOR_EACH (value, values)
        all_agree &= value == values.items[0];
    if (all_agree)
        return values.items[0];

    if (type_is_mutable_reference(type)) {
        Term *fields[REFERENCE_FIELDS];
        for (uint32_t field = 0; field < REFERENCE_FIELDS; field++) {
            Terms parts = {0};
            FOR_EACH (value, values)
                PUSH(encoder->scratch, parts, sorts_field(encoder, type, NULL, field, value));
            Part part = part_of(run, name, type, NULL, field);
            fields[field] = merge(run, fork, part.name, part.type, parts);
        }
        return make_reference(run, type, fields);
    }
    Term *merged = run_fresh(run, name, type);
    FOR_EACH (value, values) {
        Step **end = &fork->ends.items[INDEX_OF(value)].point;
        *end = flow_assume(run->flow, *end, term_equal(encoder->terms, merged, value));
    }
    return merged;
}

void run_join(Run *run, Fork *fork) {
    Arena *scratch = run->encoder->scratch;
    run_rewind(run, fork);

    // For each variable that some branch changed, its value at the end of each.
    VECTOR(const Local *) changed = {0};
    Map values_of = {0};
    uint32_t count = fork->ends.count;
    FOR_EACH (end, fork->ends)
        FOR_EACH (change, end.changes) {
            Term **values = map_get(&values_of, change.local);
            if (!values) {
                values = NEW_ARRAY(scratch, Term *, count);
                for (uint32_t i = 0; i < count; i++)
                    values[i] = map_get(run->scope.values, change.local);
                map_put(scratch, &values_of, change.local, values);
                PUSH(scratch, changed, change.local);
            }
            values[INDEX_OF(end)] = change.value;
        }

    // One that has no value at the end of some branch was declared within another.
    FOR_EACH (local, changed) {
        Terms values = {map_get(&values_of, local), count, count};
        if (!CONTAINS(values, NULL))
            run_set(run, local,
                    merge(run, fork, scope_local_name(local), run_type(run, local->type), values));
    }

    Steps points = {0};
    FOR_EACH (end, fork->ends)
        PUSH(scratch, points, end.point);
    run->point = flow_join(run->flow, fork->point, points);
}

// ---- Queries -----------------------------------------------------------------------------------

Fork run_begin_query(Run *run) {
    Fork start = run_fork(run);
    run->flow = flow_new(run->encoder);
    run->point = run->flow->steps.items[0];
    return start;
}

void run_end_query(Run *run, const Fork *start, const char *subject, Span span,
                   ScriptProver prover) {
    Encoder *encoder = run->encoder;
    if (run->smoke)
        smoke_end_flow(run, prover);
    Script script = {def_path(encoder->program, run->function), prover,
                     .rlimit = run->function->attributes.rlimit};
    Query *query =
        MAKE(encoder->arena, Query, run->function, subject, span, run->level, .script = script);
    flow_encode(run->flow, query);
    if (query->script.goals.count > 0) {
        if (prover == SCRIPT_PROVER_DEFAULT || prover == SCRIPT_PROVER_NONLINEAR)
            background_add(run->flow, query);
        PUSH(encoder->arena, run->queries, query);
    }
    run_rewind(run, start);
}
