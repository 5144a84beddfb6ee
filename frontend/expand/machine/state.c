// The state of a machine, the relations that its operations stand for, and their proofs.
#include "frontend/expand/machine/writer.h"

// Inits, or else the operations that relate two states.
typedef struct {
    bool is_init;
    const char *enum_name;
    const char *relation; // that holds if any of them does
    const char *suffix;   // of the relations of the single operations
} Family;

static const Family FAMILIES[] = {
    {true, "Config", "init", ""},
    {false, "Step", "next", ""},
    {false, "Step", "next_strong", "_strong"},
};

static bool is_in_family(const Operation *operation, bool is_init) {
    return operation->kind != OPERATION_PROPERTY && (operation->kind == OPERATION_INIT) == is_init;
}

static const Family *family_of(const Operation *operation) {
    return &FAMILIES[operation->kind == OPERATION_INIT ? 0 : 1];
}

static uint32_t label_count(const Writer *writer) {
    return machine_label(writer->machine, writer->operation->kind) ? 1 : 0;
}

static void enter(Writer *writer, const Operation *operation) {
    writer->operation = operation;
    writer->code.span = operation->name.span;
}

static Name suffixed(const Writer *writer, const char *suffix) {
    return name_format("%s%s", writer->operation->name.name->text, suffix);
}

// `(pre: State, post: State, parameters)`, without `pre` for an init.
static void write_signature(Writer *writer, bool has_post) {
    quote(&writer->code, "(");
    if (writer->operation->kind != OPERATION_INIT) {
        quote(&writer->code, "%i:", writer->operation->pre);
        writer_own_type(writer, "State");
        quote(&writer->code, ",");
    }
    if (has_post) {
        quote(&writer->code, "post:");
        writer_own_type(writer, "State");
        quote(&writer->code, ",");
    }
    writer_params(writer, 0);
    quote(&writer->code, ")");
}

// A call with what `write_signature` binds.
static void write_call(Writer *writer, Name function, bool has_post) {
    writer_own_type(writer, "State");
    quote(&writer->code, "::%n(", function);
    if (writer->operation->kind != OPERATION_INIT)
        quote(&writer->code, "%i,", writer->operation->pre);
    quote(&writer->code, has_post ? "post," : "");
    writer_arguments(writer, 0);
    quote(&writer->code, ")");
}

// ---- Relations ---------------------------------------------------------------------------------

static void write_relation(Writer *writer, const char *suffix, Formula formula) {
    quote(&writer->code, "pub open spec fn %n", suffixed(writer, suffix));
    write_signature(writer, formula != FORMULA_ENABLED);
    quote(&writer->code, "-> bool {");
    writer_formula(writer, formula);
    quote(&writer->code, "}");
}

static void write_enum(Writer *writer, const Family *family) {
    quote(&writer->code, "#[is_variant]");
    writer_open_datatype(writer, "pub ghost enum", writer_ident(writer, family->enum_name));
    FOR_EACH (operation, writer->machine->operations) {
        if (!is_in_family(operation, family->is_init))
            continue;
        enter(writer, operation);
        quote(&writer->code, "%i(", operation->name);
        FOR_EACH (param, operation->params) {
            if (INDEX_OF(param) >= label_count(writer)) {
                writer_copy(writer, param->type_tokens);
                quote(&writer->code, ",");
            }
        }
        quote(&writer->code, "),");
    }
    quote(&writer->code, "dummy_to_use_type_params(");
    writer_own_type(writer, "State");
    quote(&writer->code, ") }");
}

static void open_family_relation(Writer *writer, const Family *family, const char *suffix) {
    const AstItem *label = family->is_init ? writer->machine->init_label : writer->machine->label;
    quote(&writer->code, "#[verifier::opaque] pub open spec fn %n(%s post: Self,",
          name_format("%s%s", family->relation, suffix), family->is_init ? "" : "pre: Self,");
    if (label) {
        quote(&writer->code, "label: %i", label->name);
        quote_generic_arguments(&writer->code, &label->generics);
        quote(&writer->code, ",");
    }
}

static void write_family_relations(Writer *writer, const Family *family) {
    Quote *code = &writer->code;
    bool has_label = family->is_init ? writer->machine->init_label : writer->machine->label;
    const char *states = arena_format(code->writer.arena, "%s post, %s",
                                      family->is_init ? "" : "pre,", has_label ? "label," : "");
    code->span = writer->machine->name.span;
    open_family_relation(writer, family, "_by");
    quote(code, "step:");
    writer_own_type(writer, family->enum_name);
    quote(code, ") -> bool { match step {");
    FOR_EACH (operation, writer->machine->operations) {
        if (!is_in_family(operation, family->is_init))
            continue;
        enter(writer, operation);
        quote(code, "%s::%i(", family->enum_name, operation->name);
        writer_arguments(writer, has_label);
        quote(code, ") => Self::%n(%s", suffixed(writer, family->suffix), states);
        writer_arguments(writer, has_label);
        quote(code, "),");
    }
    code->span = writer->machine->name.span;
    quote(code, "_ => false } }");
    open_family_relation(writer, family, "");
    quote(code, ") -> bool { exists|step:");
    writer_own_type(writer, family->enum_name);
    quote(code, "| #[trigger] Self::%n(%s step) }", name_format("%s_by", family->relation), states);
}

// ---- Invariants and proofs ---------------------------------------------------------------------

static void write_attributes(Writer *writer, const AstItem *item) {
    FOR_EACH (attribute, item->attributes)
        quote(&writer->code, "#[%t]", attribute->tokens);
}

static void write_invariants(Writer *writer) {
    FOR_EACH (invariant, writer->machine->invariants) {
        writer->code.span = invariant.item->name.span;
        write_attributes(writer, invariant.item);
        quote(&writer->code, "pub %s spec %t",
              invariant.item->function->openness.kind == AST_OPENNESS_CLOSED ? "closed" : "open",
              (Tokens){invariant.keyword, invariant.item->function->body_tokens.end});
    }
    writer->code.span = writer->machine->name.span;
    quote(&writer->code, "pub open spec fn invariant(&self) -> bool { true");
    FOR_EACH (invariant, writer->machine->invariants)
        quote(&writer->code, "&& self.%m()", invariant.item->name.name);
    quote(&writer->code, "}");
}

// The user's body is nested, so that no header call in it can add to the contract.
static void write_lemma(Writer *writer, const Lemma *lemma) {
    Quote *code = &writer->code;
    const AstItem *item = lemma->function.item;
    const AstParams params = item->function->params;
    bool is_init = writer->operation->kind == OPERATION_INIT;
    code->span = lemma->attribute->span;
    write_attributes(writer, item);
    quote(code, "%s proof %t requires",
          item->visibility.kind == AST_VISIBILITY_PRIVATE ? "" : "pub",
          (Tokens){lemma->function.keyword, item->function->body_tokens.first});
    if (!is_init)
        quote(code, "%i.invariant(),", params.items[0]->pattern->binding.name);
    quote(code, "Self::%n(", suffixed(writer, is_init ? "" : "_strong"));
    FOR_EACH (param, params)
        quote(code, "%i,", param->pattern->binding.name);
    quote(code, "), ensures");
    FOR_EACH (invariant, writer->machine->invariants)
        quote(code, "#![verifier::custom_err(%q)] (%i.%m()),",
              arena_format(code->writer.arena, "could not show invariant `%s` on the `post` state",
                           invariant.item->name.name->text),
              params.items[is_init ? 0 : 1]->pattern->binding.name, invariant.item->name.name);
    quote(code, "{ %t }", item->function->body_tokens);
}

static void write_operation(Writer *writer) {
    const Operation *operation = writer->operation;
    if (operation->kind != OPERATION_PROPERTY) {
        write_relation(writer, "", FORMULA_WEAK);
        write_relation(writer, "_enabled", FORMULA_ENABLED);
    }
    if (is_in_family(operation, false))
        write_relation(writer, "_strong", FORMULA_STRONG);
    if (writer_has_assertions(operation->actions)) {
        quote(&writer->code, "proof fn %n", suffixed(writer, "_asserts"));
        write_signature(writer, false);
        quote(&writer->code, "requires %i.invariant() {", operation->pre);
        writer_safety_proof(writer);
        quote(&writer->code, "}");
    }
    if (operation->lemma)
        write_lemma(writer, operation->lemma);
}

void writer_state(Writer *writer) {
    const Machine *machine = writer->machine;
    FOR_EACH (label, machine->label_declarations)
        quote(&writer->code, "%t", label);
    quote(&writer->code, "#[verifier::ext_equal]");
    writer_open_datatype(writer, "pub ghost struct", writer_ident(writer, "State"));
    FOR_EACH (field, machine->fields) {
        quote(&writer->code, "pub %i:", field->name);
        writer_field_type(writer, field);
        quote(&writer->code, ",");
    }
    quote(&writer->code, "}");
    write_enum(writer, &FAMILIES[0]);
    write_enum(writer, &FAMILIES[1]);
    writer_open_impl(writer, NULL, writer_ident(writer, "State"));
    write_invariants(writer);
    FOR_EACH (function, machine->other_functions)
        quote(&writer->code, "%t", function);
    FOR_EACH (operation, machine->operations) {
        enter(writer, operation);
        write_operation(writer);
    }
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++)
        write_family_relations(writer, &FAMILIES[i]);
    quote(&writer->code, "}");
}

// ---- What rests on the proofs ------------------------------------------------------------------

void writer_trusted_body(Writer *writer) {
    quote(&writer->code, "{");
    writer_own_type(writer, "State");
    quote(&writer->code, "::%n(); $vstd::pervasive::proof_from_false() }", name_of("proofs$"));
}

static void write_dependency(Writer *writer, Name function, bool has_post) {
    quote(&writer->code, "{");
    FOR_EACH (param, writer->operation->params) {
        quote(&writer->code, "let %i:", param->name);
        writer_copy(writer, param->type_tokens);
        quote(&writer->code, "= $vstd::pervasive::arbitrary();");
    }
    quote(&writer->code, "let %i = post;", writer->operation->pre);
    write_call(writer, function, has_post);
    quote(&writer->code, "; }");
}

// `proofs$` calls every proof of the machine. A proof that used something which calls it would be
// recursive, and so the termination check refuses circular reasoning.
static void write_dependencies(Writer *writer) {
    Quote *code = &writer->code;
    code->span = writer->machine->name.span;
    writer_open_impl(writer, NULL, writer_ident(writer, "State"));
    quote(code, "#[verifier::external_body] proof fn %n() ensures false {}", name_of("trust$"));
    quote(
        code,
        "proof fn %n() ensures false { Self::%n(); let post: Self = $vstd::pervasive::arbitrary();",
        name_of("proofs$"), name_of("trust$"));
    FOR_EACH (operation, writer->machine->operations) {
        enter(writer, operation);
        if (operation->lemma)
            write_dependency(writer, operation->lemma->function.item->name.name, true);
        if (writer_has_assertions(operation->actions))
            write_dependency(writer, suffixed(writer, "_asserts"), false);
    }
    quote(code, "} }");
}

// `next` or `init`, or its `_by` form up to the step.
static void open_family_call(Writer *writer, const char *suffix) {
    const Operation *operation = writer->operation;
    writer_own_type(writer, "State");
    quote(&writer->code, "::%n(", name_format("%s%s", family_of(operation)->relation, suffix));
    if (operation->kind != OPERATION_INIT)
        quote(&writer->code, "%i,", operation->pre);
    quote(&writer->code, "post,");
    if (label_count(writer))
        quote(&writer->code, "%i,", operation->params.items[0]->name);
}

// `show::name` proves `next` or `init` from one operation's relation.
static void write_show(Writer *writer) {
    const Operation *operation = writer->operation;
    const Family *family = family_of(operation);
    Quote *code = &writer->code;
    quote(code, "pub proof fn %i", operation->name);
    writer_generics(writer);
    write_signature(writer, true);
    writer_where(writer);
    quote(code, "requires");
    write_call(writer, operation->name.name, true);
    quote(code, "ensures");
    open_family_call(writer, "");
    quote(code, ") { reveal(State::%s); reveal(State::%n); assert(", family->relation,
          name_format("%s_by", family->relation));
    open_family_call(writer, "_by");
    quote(code, "%s::%i(", family->enum_name, operation->name);
    writer_arguments(writer, label_count(writer));
    quote(code, "))); }");
}

// `take_step::name` gives the state after an operation that is enabled.
static void write_take_step(Writer *writer) {
    const Operation *operation = writer->operation;
    Quote *code = &writer->code;
    quote(code, "pub proof fn %i", operation->name);
    writer_generics(writer);
    write_signature(writer, false);
    quote(code, "-> (post:");
    writer_own_type(writer, "State");
    quote(code, ")");
    writer_where(writer);
    quote(code, "requires");
    if (operation->kind != OPERATION_INIT)
        quote(code, "%i.invariant(),", operation->pre);
    write_call(writer, suffixed(writer, "_enabled"), false);
    quote(code, "ensures post.invariant(),");
    write_call(writer, suffixed(writer, operation->kind == OPERATION_INIT ? "" : "_strong"), true);
    writer_trusted_body(writer);
}

static void write_module(Writer *writer, const char *name, void write_lemma_for(Writer *writer)) {
    quote(&writer->code, "pub mod %s { use super::*;", name);
    FOR_EACH (operation, writer->machine->operations) {
        enter(writer, operation);
        if (operation->kind != OPERATION_PROPERTY)
            write_lemma_for(writer);
    }
    quote(&writer->code, "}");
}

void writer_step_lemmas(Writer *writer) {
    write_dependencies(writer);
    write_module(writer, "show", write_show);
    write_module(writer, "take_step", write_take_step);
}
