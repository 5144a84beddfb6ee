// The errors of the solver.
#include "frontend/types/solve/inference.h"
#include "support/text.h"

enum { MOST_NOTES = 4 };

static Type name_integer_variable(void *context, Type type) {
    Inference *inference = context;
    if (!infer_is_variable(inference, type, VARIABLE_INTEGER))
        return NULL;
    GenericParam *stand_in =
        MAKE(inference->program->arena, GenericParam, .name = name_of("{integer}"));
    return TYPE(inference->program->types, .kind = TYPE_PARAM, .param = stand_in);
}

const char *infer_type_to_string(Inference *inference, Type type) {
    type = type_fold(inference->program->types, infer_resolve(inference, type), HAS_INFER,
                     name_integer_variable, inference);
    return type_to_string(inference->arena, type);
}

static Def *trait_of(const Obligation *obligation) {
    Def *def = obligation->goal.subject->def;
    return obligation->goal.type ? def->parent : def;
}

static const char *self_to_string(Inference *inference, const Obligation *obligation) {
    return infer_type_to_string(inference, obligation->goal.subject->args.items[0]);
}

static const char *trait_to_string(Inference *inference, const Obligation *obligation) {
    Def *trait = trait_of(obligation);
    Types args = obligation->goal.subject->args;
    uint32_t count = def_generics(inference->program, trait)->params.count;
    Text text = {.arena = inference->arena};
    text_append(&text, trait->name->text);
    for (uint32_t i = 1; i < count; i++)
        text_format(&text, "%s%s", i == 1 ? "<" : ", ",
                    infer_type_to_string(inference, args.items[i]));
    text_append(&text, count > 1 ? ">" : "");
    return text_string(&text);
}

static Diagnostic *report(Inference *inference, const char *code, Span span, const char *message) {
    inference->has_reported = true;
    return diagnostic_coded(inference->program->diagnostics, KIND_TYPE, code, span, "%s", message);
}

static const char *describe_unsatisfied(Inference *inference, const Obligation *obligation) {
    Program *program = inference->program;
    Arena *arena = inference->arena;
    Def *trait = trait_of(obligation);
    const char *self = self_to_string(inference, obligation);
    if (program_is_lang(program, trait, LANG_SIZED))
        return arena_format(
            arena, "the size for values of type `%s` cannot be known at compilation time", self);
    if (program_is_lang(program, trait, LANG_SEND))
        return arena_format(arena, "`%s` cannot be sent between threads safely", self);
    if (program_is_lang(program, trait, LANG_SYNC))
        return arena_format(arena, "`%s` cannot be shared between threads safely", self);
    return arena_format(arena, "the trait bound `%s: %s` is not satisfied", self,
                        trait_to_string(inference, obligation));
}

static const Obligation *root_of(const Obligation *obligation) {
    while (obligation->parent)
        obligation = obligation->parent;
    return obligation;
}

// A failure that only repeats the place of the last error adds nothing to it.
static bool repeats_last_error(Inference *inference, Span span) {
    const Diagnostics *diagnostics = inference->program->diagnostics;
    if (!inference->has_reported)
        return false;
    Span last = LAST(diagnostics->reported)->primary.span;
    return last.start == span.start && last.end == span.end;
}

static void report_overflow(Inference *inference, const Obligation *obligation) {
    if (inference->overflow && inference->has_reported)
        return;
    const Obligation *root = root_of(inference->overflow ? inference->overflow : obligation);
    Diagnostic *error =
        report(inference, "E0275", obligation->span,
               arena_format(inference->arena, "overflow evaluating the requirement `%s: %s`",
                            self_to_string(inference, root), trait_to_string(inference, root)));
    if (inference->overflow)
        diagnostic_note(error,
                        "its conditions may nest %d deep and number %d, and their types may have "
                        "%d parts",
                        SOLVE_DEPTH_LIMIT, SOLVE_STEP_LIMIT, TYPE_SIZE_LIMIT);
    else
        diagnostic_note(error, "`%s: %s` rests on itself", self_to_string(inference, obligation),
                        trait_to_string(inference, obligation));
}

static Diagnostic *report_headline(Inference *inference, Failure failure) {
    const Obligation *obligation = failure.obligation;
    Arena *arena = inference->arena;
    if (failure.kind == FAILURE_MISMATCH)
        return report(inference, "E0271", obligation->span,
                      arena_format(arena, "type mismatch: expected `%s` to be `%s`, but it is `%s`",
                                   infer_type_to_string(inference, obligation->goal.subject),
                                   infer_type_to_string(inference, obligation->goal.type),
                                   infer_type_to_string(inference, failure.found)));
    if (failure.kind == FAILURE_CLOSURE_KIND)
        return report(inference, "E0525", obligation->span,
                      arena_format(arena,
                                   "expected a closure that implements the `%s` trait, but this "
                                   "closure changes or moves what it captures",
                                   trait_of(obligation)->name->text));
    Diagnostic *error =
        report(inference, "E0277", obligation->span, describe_unsatisfied(inference, obligation));
    diagnostic_label(error, obligation->span, "the trait `%s` is not implemented for `%s`",
                     trait_to_string(inference, obligation), self_to_string(inference, obligation));
    return error;
}

void report_failure(Inference *inference, Failure failure) {
    const Obligation *obligation = failure.obligation;
    if (inference->is_abandoned || repeats_last_error(inference, obligation->span))
        return;
    if (failure.kind == FAILURE_OVERFLOW || inference->overflow) {
        report_overflow(inference, obligation);
        return;
    }
    Diagnostic *error = report_headline(inference, failure);
    const Obligation *outer = obligation->parent;
    for (int notes = 0; outer && notes < MOST_NOTES; outer = outer->parent, notes++)
        diagnostic_note(error, "required for `%s` to implement `%s`",
                        self_to_string(inference, outer), trait_to_string(inference, outer));
}

void report_unknown_field(Inference *inference, Bound bound, Span field) {
    const char *trait = bound->def->name->text;
    const char *self = bound->args.items[0]->def->name->text;
    diagnostic_help(diagnostic_unsupported(inference->program->diagnostics, field,
                                           "this type in a field that decides whether `%s` is `%s`",
                                           self, trait),
                    "if it is, say so in an `external` impl of `%s`", trait);
}

// An earlier error is the likely reason why something is unknown.
static bool had_errors(const Inference *inference) {
    return inference->program->diagnostics->error_count > inference->errors_at_start;
}

void report_undetermined(Inference *inference, Type variable) {
    if (had_errors(inference))
        return;
    Span origin = inference->variables.items[variable->variable].origin;
    diagnostic_label(report(inference, "E0282", origin, "type annotations needed"), origin,
                     "cannot infer a type here");
}

void report_undecided(Inference *inference, const Obligation *obligation) {
    if (had_errors(inference))
        return;
    Type self = infer_shallow(inference, obligation->goal.subject->args.items[0]);
    if (self->kind == TYPE_INFER &&
        program_is_lang(inference->program, trait_of(obligation), LANG_SIZED)) {
        report_undetermined(inference, self);
        return;
    }
    Diagnostic *error = report(inference, "E0283", obligation->span, "type annotations needed");
    diagnostic_note(error, "cannot tell which impl satisfies `%s: %s`",
                    self_to_string(inference, obligation), trait_to_string(inference, obligation));
}
