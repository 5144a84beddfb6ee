// Finding the function behind `receiver.name(..)` and `Type::name`.
//
// As in rustc: for each type that the receiver dereferences to, the receiver is tried by value, by
// `&` and by `&mut`. At each try, members of inherent impls and of a type parameter's bounds come
// before those of the traits in scope.
#include "frontend/types/body/checker.h"
#include "frontend/types/body/std_members.h"

typedef struct {
    Def *member;
    Type self; // the type parameter or the `dyn` whose trait it comes from, or NULL
} Candidate;

typedef VECTOR(Candidate) Candidates;

typedef enum { BY_VALUE, BY_SHARED, BY_MUTABLE } Autoref;

typedef struct {
    Type type;
    Autoref autoref;
} Try;

typedef struct {
    Checker *checker;
    const AstSegment *segment;
    bool is_method; // the type to match is that of the `self` parameter, and not `Self`
    Candidates inherent, in_scope;
    bool knows_traits;
    VECTOR(Try) misses; // the tries at which no inherent member applied
    Def *inaccessible, *rival;
} Probe;

static void add_candidate(Probe *probe, Candidates *candidates, Def *member, Type self) {
    Checker *checker = probe->checker;
    FOR_EACH (earlier, *candidates)
        if (earlier.member == member && earlier.self == self)
            return;
    if (!probe->is_method ||
        (member->function.form == FUNCTION_FN && member->details->item->function->has_self))
        PUSH(checker->scratch, *candidates, (Candidate){member, self});
}

static void add_bounds(Probe *probe, Type self, Predicates predicates, Type subject, Map *seen) {
    Program *program = probe->checker->program;
    FOR_EACH (predicate, predicates) {
        Def *trait = predicate.bound.trait;
        if (predicate.kind != PREDICATE_TRAIT || predicate.bound.args.items[0]->erased != subject ||
            !map_add(probe->checker->scratch, seen, trait))
            continue;
        Def *member = resolve_member(program, trait, probe->segment->ident.name, NAMESPACE_VALUE);
        if (member && member->kind == DEF_FUNCTION)
            add_candidate(probe, &probe->inherent, member, self);
        add_bounds(probe, self, def_predicates(program, trait),
                   def_generics(program, trait)->identity.items[0], seen);
    }
}

static void add_inherent(Probe *probe, Type type) {
    Checker *checker = probe->checker;
    type = infer_resolve(checker->inference, type);
    if (type->kind == TYPE_PARAM) {
        add_bounds(probe, type, def_predicates(checker->program, checker->owner), type, &(Map){0});
    } else if (type->kind == TYPE_DYN) {
        add_bounds(probe, type, def_predicates(checker->program, type->def),
                   def_generics(checker->program, type->def)->identity.items[0], &(Map){0});
    }
    if (type->kind != TYPE_PARAM && type->kind != TYPE_INFER) {
        Defs members = resolve_inherent_members(checker->program, type, probe->segment->ident.name);
        FOR_EACH (member, members)
            if (member->kind == DEF_FUNCTION)
                add_candidate(probe, &probe->inherent, member, NULL);
    }
}

// This is put off while inherent members may do, since it loads the modules of the traits.
static Candidates traits_in_scope(Probe *probe) {
    Checker *checker = probe->checker;
    if (probe->knows_traits)
        return probe->in_scope;
    probe->knows_traits = true;
    Defs members =
        resolve_trait_members(checker->program, checker->context.scope, probe->segment->ident.name);
    FOR_EACH (member, members) // the code that a built-in macro writes means the library's traits
        if (member->in_library || !mark_is_builtin(probe->segment->ident.mark))
            add_candidate(probe, &probe->in_scope, member, NULL);
    return probe->in_scope;
}

// What the type that is probed must be, in terms of the parameters of the member's container.
static Type subject_of(const Probe *probe, Candidate candidate) {
    Program *program = probe->checker->program;
    Def *container = candidate.member->parent;
    if (probe->is_method)
        return def_signature(program, candidate.member)->params.items[0].type;
    return container->kind == DEF_IMPL ? def_type(program, container)
                                       : def_generics(program, container)->identity.items[0];
}

static Type with_autoref(Checker *checker, Type type, Autoref autoref) {
    return autoref == BY_VALUE ? type : type_reference(checker->types, type, autoref == BY_MUTABLE);
}

// Makes the arguments of the candidate's trait or impl. False if they cannot make it apply.
static bool unify_subject(Probe *probe, Candidate candidate, Type type, Autoref autoref,
                          Types *args) {
    Checker *checker = probe->checker;
    Type subject = subject_of(probe, candidate);
    if (autoref != BY_VALUE && subject->kind == TYPE_REFERENCE) {
        if (subject->is_mutable != (autoref == BY_MUTABLE))
            return false;
        subject = subject->args.items[0];
    } else {
        type = with_autoref(checker, type, autoref);
    }
    if (!infer_may_match(checker->inference, subject, type))
        return false;
    Span span = probe->segment->ident.span;
    *args = infer_fresh_args(checker->inference, candidate.member->parent,
                             candidate.self ? LIST(Types, candidate.self) : (Types){0}, span);
    return infer_unify(checker->inference,
                       infer_instantiate(checker->inference, subject, *args, span), type);
}

static bool applies(Probe *probe, Candidate candidate, Type type, Autoref autoref) {
    Inference *inference = probe->checker->inference;
    Def *container = candidate.member->parent;
    Snapshot snapshot = infer_snapshot(inference);
    Types args = {0};
    bool result = unify_subject(probe, candidate, type, autoref, &args);
    if (result) {
        args = infer_resolve_all(inference, args);
        result = container->kind == DEF_IMPL
                     ? infer_predicates_may_hold(inference, container, args)
                     : infer_may_hold(inference, (TraitRef){.trait = container, .args = args});
    }
    infer_rollback(inference, snapshot);
    return result;
}

static Candidate pick_among(Probe *probe, Candidates candidates, Type type, Autoref autoref) {
    Candidate picked = {0};
    FOR_EACH (candidate, candidates) {
        if (!applies(probe, candidate, type, autoref))
            continue;
        if (candidate.member->parent->kind == DEF_IMPL &&
            !resolve_is_visible(probe->checker->context.scope, candidate.member->visibility))
            probe->inaccessible = candidate.member;
        else if (!picked.member)
            picked = candidate;
        else if (picked.member != candidate.member)
            probe->rival = candidate.member;
    }
    return picked;
}

static Candidate pick(Probe *probe, Type type, Autoref autoref) {
    Candidate picked = pick_among(probe, probe->inherent, type, autoref);
    if (picked.member)
        return picked;
    PUSH(probe->checker->scratch, probe->misses, (Try){type, autoref});
    return pick_among(probe, traits_in_scope(probe), type, autoref);
}

// ---- Members of std that the library lacks -----------------------------------------------------

static bool std_has_member(const Probe *probe, Type type, Receiver wanted) {
    Checker *checker = probe->checker;
    Name name = probe->segment->ident.name;
    Receiver found = std_members_of_type(checker->program, type, name);
    if (found != RECEIVER_ABSENT)
        return (found == wanted || !probe->is_method) &&
               resolve_inherent_members(checker->program, type, name).count == 0;
    return probe->is_method && std_members_of_iterator(name) == wanted &&
           !checker_lang_member(checker, LANG_ITERATOR, name->text) &&
           infer_must_hold(checker->inference,
                           checker_bound(checker, LANG_ITERATOR, LIST(Types, type)));
}

// The type whose member rustc would have found at that try, or NULL.
static Type owner_in_std(const Probe *probe, Try try) {
    static const Receiver receivers[] = {[BY_VALUE] = RECEIVER_VALUE,
                                         [BY_SHARED] = RECEIVER_SHARED,
                                         [BY_MUTABLE] = RECEIVER_MUTABLE};
    if (std_has_member(probe, try.type, receivers[try.autoref]))
        return try.type;
    if (try.autoref != BY_VALUE || try.type->kind != TYPE_REFERENCE || !probe->is_method)
        return NULL;
    Type target = checker_known(probe->checker, try.type->args.items[0]);
    Receiver receiver = try.type->is_mutable ? RECEIVER_MUTABLE : RECEIVER_SHARED;
    return std_has_member(probe, target, receiver) ? target : NULL;
}

// Reports it, if the search has gone past a member that rustc would have found.
static bool passed_std_member(const Probe *probe) {
    Checker *checker = probe->checker;
    AstIdent name = probe->segment->ident;
    FOR_EACH (miss, probe->misses) {
        Type owner = owner_in_std(probe, miss);
        if (owner) {
            diagnostic_unsupported(checker->program->diagnostics, name.span, "`%s::%s`",
                                   checker_show(checker, owner), name.name->text);
            return true;
        }
    }
    return false;
}

// ---- The outcome -------------------------------------------------------------------------------

static Instance confirm(Probe *probe, Candidate picked, Type type, Autoref autoref) {
    Checker *checker = probe->checker;
    Span span = probe->segment->ident.span;
    bool runs = picked.member->function.mode == MODE_EXEC || picked.member->function.is_dual;
    if (runs && !picked.member->in_library && passed_std_member(probe))
        return (Instance){0};
    if (probe->rival) {
        Diagnostic *error = diagnostic_coded(checker->program->diagnostics, KIND_RESOLVE, "E0034",
                                             span, "multiple applicable items in scope");
        diagnostic_note(error, "the candidates are `%s` and `%s`",
                        def_path(checker->program, picked.member),
                        def_path(checker->program, probe->rival));
        return (Instance){0};
    }
    Types inherited = {0};
    unify_subject(probe, picked, type, autoref, &inherited);
    Lowering lowering = checker_lowering(checker);
    return path_instance(checker, picked.member,
                         lower_arguments(&lowering, picked.member, inherited, probe->segment),
                         span);
}

static void report_missing(Probe *probe, Type type) {
    Checker *checker = probe->checker;
    AstIdent name = probe->segment->ident;
    const char *what = probe->is_method ? "method" : "function or associated item";
    if (probe->inaccessible)
        checker_fail(checker, KIND_RESOLVE, "E0624", name.span, "%s `%s` is private", what,
                     name.name->text);
    else if (!checker_is_erroneous(checker, type) && !passed_std_member(probe))
        checker_fail(checker, KIND_RESOLVE, "E0599", name.span,
                     "no %s named `%s` found for `%s` in the current scope", what, name.name->text,
                     checker_show(checker, type));
}

Instance method_find_associated(Checker *checker, Type type, const AstSegment *segment) {
    if (type->kind == TYPE_ERROR)
        return (Instance){0};
    Probe probe = {checker, segment, .is_method = false};
    add_inherent(&probe, type);
    Candidate picked = pick(&probe, type, BY_VALUE);
    if (picked.member)
        return confirm(&probe, picked, type, BY_VALUE);
    report_missing(&probe, type);
    return (Instance){0};
}

// ---- Method calls ------------------------------------------------------------------------------

// Adds a type that the receiver dereferences to. A method of what a reference or a box points to
// may take the pointer itself, so that is added too. Nothing behind a `Deref` impl can take what
// has the impl, so the search goes there only if it must.
static void add_steps(Probe *probe, Types *steps, Type type, Span span) {
    Checker *checker = probe->checker;
    while (type && steps->count < AUTODEREF_LIMIT) {
        type = checker_demand_known(checker, type, span);
        PUSH(checker->scratch, *steps, type);
        add_inherent(probe, type);
        type =
            type->kind == TYPE_REFERENCE || place_is_transparent(type) ? type->args.items[0] : NULL;
    }
}

// After an array comes its slice. NULL at the end.
static Type next_step(Checker *checker, Type type, Span span) {
    if (type->kind == TYPE_ARRAY)
        return TYPE(checker->types, .kind = TYPE_SLICE, .args = LIST(Types, type->args.items[0]));
    return place_deref_type(checker, type, span);
}

static Expr *adjust_receiver(Checker *checker, Expr *receiver, Types steps, uint32_t step,
                             Autoref autoref) {
    if (step == 0 && autoref == BY_VALUE)
        return receiver;
    bool unsizes = step > 0 && steps.items[step - 1]->kind == TYPE_ARRAY;
    Place *place = build_place(checker, receiver);
    for (uint32_t i = unsizes; i < step; i++)
        place = place_deref(checker, place);
    if (autoref == BY_VALUE)
        return build_read(checker, place);
    Expr *borrow = place_borrow(checker, place, autoref == BY_MUTABLE);
    borrow->borrow.is_two_phase = autoref == BY_MUTABLE && !unsizes;
    return unsizes ? coerce_to_slice(checker, borrow) : borrow;
}

Expr *method_call(Checker *checker, Span span, Expr *receiver, const AstSegment *segment,
                  Arguments arguments, Type expected) {
    infer_progress(checker->inference);
    Probe probe = {checker, segment, .is_method = true};
    Types steps = {0};
    add_steps(&probe, &steps, receiver->type, receiver->span);
    FOR_EACH (step, steps) {
        if (LAST(steps)->kind == TYPE_ERROR)
            return call_instance(checker, span, (Instance){0}, arguments, NULL);
        bool is_unsized = INDEX_OF(step) > 0 && steps.items[INDEX_OF(step) - 1]->kind == TYPE_ARRAY;
        for (Autoref autoref = is_unsized ? BY_SHARED : BY_VALUE; autoref <= BY_MUTABLE;
             autoref++) {
            Candidate picked = pick(&probe, step, autoref);
            if (!picked.member)
                continue;
            Arguments all = {0};
            PUSH(checker->scratch, all,
                 (Argument){
                     .value = adjust_receiver(checker, receiver, steps, INDEX_OF(step), autoref)});
            PUSH_ALL(checker->scratch, all, arguments);
            return call_instance(checker, span, confirm(&probe, picked, step, autoref), all,
                                 expected);
        }
        if (INDEX_OF(step) + 1 == steps.count)
            add_steps(&probe, &steps, next_step(checker, step, receiver->span), receiver->span);
    }

    Expr *accessor =
        arguments.count ? NULL : variant_accessor(checker, receiver, segment->ident.name, span);
    if (accessor)
        return accessor;
    report_missing(&probe, receiver->type);
    return call_instance(checker, span, (Instance){0}, arguments, NULL);
}

Expr *method_call_named(Checker *checker, Span span, Expr *receiver, const char *name,
                        Arguments arguments, Type expected) {
    AstSegment segment = {.ident = {.name = name_of(name), .span = span}};
    return method_call(checker, span, receiver, &segment, arguments, expected);
}
