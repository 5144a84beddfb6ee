// Bounds and `where` clauses, and the search for the trait that declares an associated type.
#include "frontend/types/items/lowering.h"

// ---- References to traits ----------------------------------------------------------------------

static Def *resolve_trait(Program *program, Scope *scope, const AstPath *path) {
    Resolution meaning = resolve_path(program, scope, path, NAMESPACE_TYPE);
    if (meaning.kind == RESOLVED_DEF && meaning.def->kind == DEF_TRAIT)
        return meaning.def;
    if (meaning.kind != RESOLVED_NOTHING)
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0404", path->span,
                         "expected trait, found %s `%s`",
                         meaning.def ? resolve_describe(meaning.def) : "type",
                         LAST(path->segments).ident.name->text);
    return NULL;
}

static TraitRef apply_trait(Lowering *lowering, Def *trait, Type self, const AstPath *path,
                            unsigned options) {
    Arguments all = lowering_arguments(lowering, trait, (Arguments){.types = LIST(Types, self)},
                                       &LAST(path->segments), path->span, options);
    return (TraitRef){trait, all.types, all.regions};
}

TraitRef lowering_trait_ref(Lowering *lowering, Type self, const AstPath *path, unsigned options) {
    Def *trait = resolve_trait(lowering->program, lowering->scope, path);
    return trait ? apply_trait(lowering, trait, self, path, options) : (TraitRef){0};
}

TraitRef lowering_identity(Program *program, Def *trait) {
    const Generics *generics = def_generics(program, trait);
    return (TraitRef){trait, generics->identity, generics->regions};
}

// ---- The bounds that the source puts on one parameter ------------------------------------------

typedef struct {
    const AstBound *bound;
    AstGenericParams binder; // of the `where` clause that holds it
} WrittenBound;

typedef VECTOR(WrittenBound) WrittenBounds;

static void add_written(Arena *arena, WrittenBounds *all, AstBounds bounds,
                        AstGenericParams binder) {
    FOR_EACH (bound, bounds)
        if (bound->trait)
            PUSH(arena, *all, (WrittenBound){bound, binder});
}

static bool names_param(Program *program, Scope *scope, Name name, const GenericParam *param) {
    for (; scope && scope->kind == SCOPE_ITEM; scope = scope->parent) {
        scope_declare_parameters(program, scope);
        FOR_EACH (named, scope->params)
            if (named.name == name)
                return named.param == param;
    }
    return false;
}

// Those in the header of the item whose scope this is.
static WrittenBounds written_bounds(Program *program, Scope *scope, const GenericParam *param) {
    const AstItem *item = scope->item;
    WrittenBounds all = {0};
    if (item->kind == AST_ITEM_TRAIT &&
        names_param(program, scope, program->resolver->words.self_type, param))
        add_written(program->arena, &all, item->trait.supertraits, (AstGenericParams){0});
    FOR_EACH (syntax, item->generics.params)
        if (syntax->bounds.count && names_param(program, scope, syntax->name.name, param))
            add_written(program->arena, &all, syntax->bounds, (AstGenericParams){0});
    FOR_EACH (clause, item->generics.predicates) {
        bool is_path = clause->type && clause->type->kind == AST_TYPE_PATH;
        const AstIdent *name = is_path ? ast_path_ident(clause->type->path) : NULL;
        if (name && names_param(program, scope, name->name, param))
            add_written(program->arena, &all, clause->bounds, clause->binder);
    }
    return all;
}

static Def *named_trait(Program *program, Scope *scope, const AstBound *bound) {
    Def *def = resolve_quietly(program, scope, bound->trait, NAMESPACE_TYPE).def;
    return def && def->kind == DEF_TRAIT && !bound->maybe ? def : NULL;
}

static const GenericParam *self_param(Program *program, Def *trait) {
    scope_declare_parameters(program, trait->details->scope);
    return trait->details->scope->params.items[0].param;
}

Defs lowering_supertraits(Program *program, Def *trait) {
    Scope *scope = trait->details->scope;
    WrittenBounds bounds = written_bounds(program, scope, self_param(program, trait));
    Defs supertraits = {0};
    FOR_EACH (written, bounds) {
        Def *supertrait = named_trait(program, scope, written.bound);
        if (supertrait)
            PUSH(program->arena, supertraits, supertrait);
    }
    return supertraits;
}

// ---- Associated types --------------------------------------------------------------------------

static bool declares(Program *program, Def *trait, Name name) {
    Defs reached = {0};
    PUSH(program->arena, reached, trait);
    FOR_EACH (next, reached) {
        if (resolve_member(program, next, name, NAMESPACE_TYPE))
            return true;
        Defs supertraits = lowering_supertraits(program, next);
        FOR_EACH (supertrait, supertraits)
            if (!CONTAINS(reached, supertrait))
                PUSH(program->arena, reached, supertrait);
    }
    return false;
}

// Lowers a bound only if it leads to the name, since the others may well mention that very type.
static Associated search_bound(Program *program, Scope *scope, WrittenBound written, Type self,
                               Name name) {
    Resolver *resolver = program->resolver;
    Def *trait = named_trait(program, scope, written.bound);
    if (!trait || !declares(program, trait, name))
        return (Associated){0};
    if (CONTAINS(resolver->running_bounds, written.bound)) {
        diagnostic_coded(program->diagnostics, KIND_TYPE, "E0391", written.bound->span,
                         "cycle detected when looking for the associated type `%s`", name->text);
        return (Associated){0};
    }
    PUSH(program->arena, resolver->running_bounds, written.bound);
    Elision elision = {.kind = ELISION_BOUND};
    scope =
        scope_binder(program, scope_binder(program, scope, written.binder), written.bound->binder);
    Lowering lowering = {program, scope, .elision = &elision};
    Associated found = lowering_find_associated(
        program, apply_trait(&lowering, trait, self, written.bound->trait, ARGUMENTS_BINDINGS),
        name);
    resolver->running_bounds.count--;
    return found;
}

static TraitRef substitute_bound(Program *program, TraitRef bound, TraitRef by) {
    Type packed = TYPE(program->types, .kind = TYPE_DYN, .def = bound.trait, .args = bound.args,
                       .regions = bound.regions);
    packed =
        lowering_substitute(program, packed, def_generics(program, by.trait), by.args, by.regions);
    return (TraitRef){bound.trait, packed->args, packed->regions};
}

Associated lowering_find_associated(Program *program, TraitRef bound, Name name) {
    Def *member = resolve_member(program, bound.trait, name, NAMESPACE_TYPE);
    if (member)
        return (Associated){bound, member};
    Scope *scope = bound.trait->details->scope;
    const GenericParam *self = self_param(program, bound.trait);
    WrittenBounds supertraits = written_bounds(program, scope, self);
    FOR_EACH (written, supertraits) {
        Associated found = search_bound(program, scope, written, self->type, name);
        if (found.member)
            return (Associated){substitute_bound(program, found.bound, bound), found.member};
    }
    return (Associated){0};
}

static bool is_same_associated(Associated left, Associated right) {
    if (left.member != right.member)
        return false;
    FOR_EACH (arg, left.bound.args)
        if (arg->erased != right.bound.args.items[INDEX_OF(arg)]->erased)
            return false;
    return true;
}

Associated lowering_shorthand(Program *program, Scope *scope, const GenericParam *param,
                              AstIdent name) {
    Def *owner = param->owner;
    if (owner->kind == DEF_TRAIT && param->index == 0) {
        Def *member = resolve_member(program, owner, name.name, NAMESPACE_TYPE);
        if (member)
            return (Associated){lowering_identity(program, owner), member};
    }
    Associated chosen = {0};
    for (; scope; scope = scope->parent) {
        WrittenBounds bounds =
            scope->kind == SCOPE_ITEM ? written_bounds(program, scope, param) : (WrittenBounds){0};
        FOR_EACH (written, bounds) {
            Associated found = search_bound(program, scope, written, param->type, name.name);
            if (found.member && chosen.member && !is_same_associated(found, chosen)) {
                diagnostic_coded(program->diagnostics, KIND_TYPE, "E0221", name.span,
                                 "ambiguous associated type `%s` in bounds of `%s`",
                                 name.name->text, param->name->text);
                return chosen;
            }
            chosen = found.member ? found : chosen;
        }
    }
    if (!chosen.member && owner->kind == DEF_TRAIT && param->index == 0)
        return lowering_find_associated(program, lowering_identity(program, owner), name.name);
    return chosen;
}

// ---- Predicates --------------------------------------------------------------------------------

typedef struct {
    Lowering lowering;
    Predicates *predicates;
} BoundLowering;

static void add_predicate(BoundLowering *state, Predicate predicate) {
    PUSH(state->lowering.program->arena, *state->predicates, predicate);
}

static void add_bounds(BoundLowering state, Type self, AstBounds bounds);

// `Name = Type` or `Name: Bounds` among the arguments of `bound`.
static void add_constraint(BoundLowering state, TraitRef bound,
                           const AstGenericArgument *argument) {
    Program *program = state.lowering.program;
    Associated found = lowering_find_associated(program, bound, argument->name.name);
    if (!found.member) {
        diagnostic_coded(program->diagnostics, KIND_RESOLVE, "E0220", argument->name.span,
                         "associated type `%s` not found for `%s`", argument->name.name->text,
                         bound.trait->name->text);
        return;
    }
    AstSegment segment = {.ident = argument->name, .arguments = argument->arguments};
    Type projection = lowering_projection(&state.lowering, found.bound, found.member, &segment);
    if (argument->kind == AST_ARGUMENT_CONSTRAINT)
        add_bounds(state, projection, argument->bounds);
    else
        add_predicate(&state, (Predicate){.kind = PREDICATE_PROJECTION,
                                          .span = argument->span,
                                          .projection = projection,
                                          .type = lower_type(&state.lowering, argument->type)});
}

static void add_trait_bound(BoundLowering state, Type self, const AstBound *syntax) {
    Program *program = state.lowering.program;
    const AstSegment *segment = &LAST(syntax->trait->segments);
    Elision params = {.kind = ELISION_BOUND};
    state.lowering.scope = scope_binder(program, state.lowering.scope, syntax->binder);
    if (segment->parenthesized)
        state.lowering.elision = &params;
    TraitRef bound = lowering_trait_ref(&state.lowering, self, syntax->trait, ARGUMENTS_BINDINGS);
    if (!bound.trait || syntax->maybe)
        return;
    add_predicate(&state,
                  (Predicate){.kind = PREDICATE_TRAIT, .span = syntax->span, .bound = bound});

    Elision result = lowering_result_elision(&params);
    if (segment->parenthesized)
        state.lowering.elision = &result;
    FOR_EACH (argument, segment->arguments)
        if (argument->kind == AST_ARGUMENT_BINDING || argument->kind == AST_ARGUMENT_CONSTRAINT)
            add_constraint(state, bound, argument);
}

static void add_bounds(BoundLowering state, Type self, AstBounds bounds) {
    FOR_EACH (bound, bounds) {
        if (bound->trait)
            add_trait_bound(state, self, bound);
        else
            add_predicate(&state, (Predicate){.kind = PREDICATE_TYPE_OUTLIVES,
                                              .span = bound->span,
                                              .type = self,
                                              .shorter = lowering_region(
                                                  &state.lowering, bound->lifetime, bound->span)});
    }
}

static void add_region_bounds(BoundLowering state, AstIdent longer, AstBounds bounds) {
    FOR_EACH (bound, bounds)
        add_predicate(&state,
                      (Predicate){
                          .kind = PREDICATE_REGION_OUTLIVES,
                          .span = bound->span,
                          .longer = lowering_region(&state.lowering, longer, longer.span),
                          .shorter = lowering_region(&state.lowering, bound->lifetime, bound->span),
                      });
}

static bool relaxes_sized(const AstBound *bound) {
    Name name = bound->trait ? LAST(bound->trait->segments).ident.name : NULL;
    return bound->maybe || name_is(name, "PointeeSized") || name_is(name, "MetaSized");
}

static bool is_sized_in(Program *program, Scope *scope, const GenericParam *param) {
    WrittenBounds bounds = written_bounds(program, scope, param);
    FOR_EACH (written, bounds)
        if (relaxes_sized(written.bound))
            return false;
    return true;
}

bool lowering_is_sized(Program *program, const GenericParam *param) {
    return param->owner->kind == DEF_DATATYPE &&
           is_sized_in(program, param->owner->details->scope, param);
}

static void add_sized(BoundLowering state, Type self, Span span) {
    Program *program = state.lowering.program;
    TraitRef bound = {program_lang(program, LANG_SIZED),
                      .args = CLONE(program->arena, LIST(Types, self))};
    add_predicate(&state, (Predicate){.kind = PREDICATE_TRAIT, .span = span, .bound = bound});
}

// For a type that is `Sized` unless these very bounds say otherwise.
static void add_bounds_and_sized(BoundLowering state, Type self, AstBounds bounds, Span span) {
    bool is_sized = true;
    FOR_EACH (bound, bounds)
        is_sized &= !relaxes_sized(bound);
    if (is_sized)
        add_sized(state, self, span);
    add_bounds(state, self, bounds);
}

static void add_parameter_bounds(BoundLowering state, const AstGenericParam *syntax) {
    Program *program = state.lowering.program;
    Scope *scope = state.lowering.scope;
    if (syntax->kind == AST_GENERIC_LIFETIME)
        add_region_bounds(state, syntax->name, syntax->bounds);
    if (syntax->kind != AST_GENERIC_TYPE)
        return;
    const GenericParam *param = resolve_name(program, scope, syntax->name, NAMESPACE_TYPE).param;
    if (is_sized_in(program, scope, param))
        add_sized(state, param->type, param->span);
    add_bounds(state, param->type, syntax->bounds);
}

static void add_where_clause(BoundLowering state, const AstPredicate *clause) {
    state.lowering.scope =
        scope_binder(state.lowering.program, state.lowering.scope, clause->binder);
    if (clause->type)
        add_bounds(state, lower_type(&state.lowering, clause->type), clause->bounds);
    else
        add_region_bounds(state, clause->lifetime, clause->bounds);
}

static void add_own_predicates(BoundLowering state, Def *def) {
    const AstItem *item = def->details->item;
    if (def->kind == DEF_TRAIT) {
        TraitRef identity = lowering_identity(state.lowering.program, def);
        add_predicate(&state,
                      (Predicate){.kind = PREDICATE_TRAIT, .span = def->span, .bound = identity});
        add_bounds(state, identity.args.items[0], item->trait.supertraits);
    }
    FOR_EACH (syntax, item->generics.params)
        add_parameter_bounds(state, syntax);
    FOR_EACH (clause, item->generics.predicates)
        add_where_clause(state, clause);

    state.lowering.elision = &(Elision){.kind = ELISION_BOUND};
    FOR_EACH (known, def->details->impl_traits)
        if (known.type->kind == TYPE_PARAM)
            add_bounds_and_sized(state, known.type, known.syntax->bounds, known.syntax->span);
}

Predicates def_predicates(Program *program, Def *def) {
    if (def->kind == DEF_VARIANT || def->kind == DEF_OPAQUE_TYPE)
        return def_predicates(program, def->parent);
    DefDetails *details = def->details;
    if (details->states.predicates != QUERY_UNASKED || def->kind == DEF_MODULE)
        return details->predicates;
    details->states.predicates = QUERY_RUNNING;
    def_generics(program, def);

    Def *parent = scope_generic_parent(def);
    Predicates inherited = parent ? def_predicates(program, parent) : (Predicates){0};
    Predicates predicates = CLONE(program->arena, inherited);
    Elision elision = {.kind = ELISION_FORBIDDEN};
    add_own_predicates((BoundLowering){{program, details->scope, .elision = &elision}, &predicates},
                       def);
    details->predicates = predicates;
    details->states.predicates = QUERY_ANSWERED;
    return predicates;
}

Predicates def_bounds(Program *program, Def *def) {
    DefDetails *details = def->details;
    bool is_opaque = def->kind == DEF_OPAQUE_TYPE;
    bool is_declared = def->kind == DEF_ASSOCIATED_TYPE && def->parent->kind == DEF_TRAIT;
    if (details->states.bounds != QUERY_UNASKED || !(is_opaque || is_declared))
        return details->bounds;
    details->states.bounds = QUERY_RUNNING;

    const Generics *generics = def_generics(program, def);
    Type self = TYPE(program->types, .kind = is_opaque ? TYPE_OPAQUE : TYPE_PROJECTION, .def = def,
                     .args = generics->identity, .regions = generics->regions);
    const Region *elided = is_opaque ? def->parent->details->result_region : NULL;
    Elision elision = {.kind = elided ? ELISION_FIXED : ELISION_FORBIDDEN, .region = elided};
    Predicates bounds = {0};
    add_bounds_and_sized((BoundLowering){{program, details->scope, .elision = &elision}, &bounds},
                         self, is_opaque ? details->opaque->bounds : details->item->alias.bounds,
                         def->span);
    details->bounds = bounds;
    details->states.bounds = QUERY_ANSWERED;
    return bounds;
}
