// The types of a tokenized state machine: its instance, and the tokens of each field.
#include "frontend/expand/machine/writer.h"

// `K, V,` of a map, and `V,` of the others that have one.
static void write_element_types(Writer *writer, const MachineField *field) {
    if (field->key_type.first) {
        writer_copy(writer, field->key_type);
        quote(&writer->code, ",");
    }
    if (field->value_type.first) {
        writer_copy(writer, field->value_type);
        quote(&writer->code, ",");
    }
}

void writer_token_type(Writer *writer, const MachineField *field, bool is_whole) {
    const Collection *collection = field->strategy->collection;
    if (field->strategy->sharding == SHARDING_STORAGE) {
        if (is_whole)
            writer_field_type(writer, field);
        else
            writer_copy(writer, field->value_type);
        return;
    }
    bool is_wrapped = is_whole && collection && collection->single;
    if (is_wrapped && collection->bundle) {
        quote(&writer->code, "$vstd::tokens::%s<", collection->bundle);
        write_element_types(writer, field);
    } else if (is_wrapped) {
        quote(&writer->code, "$std::option::Option<");
    }
    writer_own_type(writer, field->name.name->text);
    quote(&writer->code, is_wrapped ? ">" : "");
}

static void write_copying(Writer *writer, AstIdent name) {
    writer_open_impl(writer, "$std::marker::Copy", name);
    quote(&writer->code, "}");
    writer_open_impl(writer, "$std::clone::Clone", name);
    quote(&writer->code, "#[verifier::external_body] fn clone(&self) -> Self returns *self {} }");
    writer_open_impl(writer, NULL, name);
    quote(&writer->code, "#[verifier::external_body]"
                         "pub proof fn clone(tracked &self) -> (tracked copy: Self)"
                         "ensures copy == *self {} }");
}

// An instance holds the state, so that the check of recursive types sees through it. It may cross
// threads only if all that it stores may.
static void write_instance(Writer *writer) {
    Quote *code = &writer->code;
    AstIdent name = writer_ident(writer, "Instance");
    writer_open_datatype(writer, "pub tracked struct", name);
    quote(code, "ghost state: $std::option::Option<$verus_builtin::Ghost<");
    writer_own_type(writer, "State");
    quote(code, ">>, ghost identity: $vstd::tokens::InstanceId,");
    FOR_EACH (field, writer->machine->fields) {
        if (field->strategy->sharding != SHARDING_STORAGE)
            continue;
        quote(code, "%n: $vstd::state_machine_internal::Storage<",
              writer_variable("stored", field));
        writer_copy(writer, field->value_type);
        quote(code, ">,");
    }
    quote(code, "}");
    write_copying(writer, name);
    writer_open_impl(writer, NULL, name);
    quote(code, "pub uninterp spec fn id(&self) -> $vstd::tokens::InstanceId;");
    FOR_EACH (field, writer->machine->fields) {
        if (field->strategy->sharding != SHARDING_CONSTANT)
            continue;
        quote(code, "pub uninterp spec fn %i(&self) ->", field->name);
        writer_field_type(writer, field);
        quote(code, ";");
    }
    FOR_EACH (operation, writer->machine->operations) {
        writer->operation = operation;
        code->span = operation->name.span;
        writer_exchange(writer);
    }
    quote(code, "}");
}

static void write_trait(Writer *writer, const MachineField *field, const char *trait) {
    quote(&writer->code, "$vstd::tokens::%s<", trait);
    write_element_types(writer, field);
    quote(&writer->code, ">");
}

static void open_trait_impl(Writer *writer, const MachineField *field, const char *trait) {
    quote(&writer->code, "impl");
    writer_generics(writer);
    write_trait(writer, field, trait);
    quote(&writer->code, "for");
    writer_token_type(writer, field, false);
    writer_where(writer);
    quote(&writer->code, "{");
}

// In the trait's impl it is uninterpreted. The inherent one spares programs an import of the trait.
static void write_accessor(Writer *writer, const MachineField *field, const char *name, Tokens type,
                           bool is_inherent) {
    Quote *code = &writer->code;
    quote(code, "%s spec fn %s(&self) ->",
          is_inherent ? "#[verifier::inline] pub open" : "uninterp", name);
    writer_copy(writer, type);
    if (!is_inherent) {
        quote(code, ";");
        return;
    }
    quote(code, "{ <Self as");
    write_trait(writer, field, strategy_token(field->strategy)->trait);
    quote(code, ">::%s(self) }", name);
}

static Tokens library_type(const Writer *writer, const char *template) {
    Quote code = quote_new(writer->machine->expander, writer->code.span);
    quote(&code, "%s", template);
    return quote_finish(&code);
}

static void write_accessors(Writer *writer, const MachineField *field, bool is_inherent) {
    const char *value = strategy_token(field->strategy)->value;
    write_accessor(writer, field, "instance_id", library_type(writer, "$vstd::tokens::InstanceId"),
                   is_inherent);
    if (field->key_type.first)
        write_accessor(writer, field, "key", field->key_type, is_inherent);
    if (value)
        write_accessor(writer, field, value,
                       field->value_type.first ? field->value_type
                                               : library_type(writer, "$verus_builtin::nat"),
                       is_inherent);
}

static Name alias_of(const MachineField *field) {
    const Collection *collection = field->strategy->collection;
    if (!collection || !collection->bundle)
        return NULL;
    return name_format("%s_%s", field->name.name->text, collection->bundle_suffix);
}

// A type for which no program can write an impl of `Copy`, and so neither for what holds it.
static Name uncopyable(void) {
    return name_of("Uncopyable$");
}

static void write_token(Writer *writer, const MachineField *field, const TokenTraits *traits) {
    Quote *code = &writer->code;
    bool is_persistent = field->strategy->sharding == SHARDING_PERSISTENT;
    code->span = field->name.span;
    writer_open_datatype(writer, "pub tracked struct", field->name);
    quote(code, "instance:");
    writer_own_type(writer, "Instance");
    quote(code, ", ghost identity: $vstd::tokens::InstanceId,");
    if (!is_persistent)
        quote(code, "uncopyable: %n", uncopyable());
    quote(code, "}");
    if (is_persistent)
        write_copying(writer, field->name);
    open_trait_impl(writer, field, traits->trait);
    write_accessors(writer, field, false);
    quote(code, "#[verifier::external_body] proof fn arbitrary() -> tracked Self {} %s }",
          traits->laws);
    if (traits->unique_trait && !is_persistent) {
        open_trait_impl(writer, field, traits->unique_trait);
        quote(code, "#[verifier::external_body] proof fn unique(tracked &mut self, tracked other: "
                    "&Self) {} }");
    }
    writer_open_impl(writer, NULL, field->name);
    write_accessors(writer, field, true);
    quote(code, "}");
    if (alias_of(field)) {
        quote(code, "pub type %n", alias_of(field));
        writer_generics(writer);
        quote(code, "=");
        writer_token_type(writer, field, true);
        quote(code, ";");
    }
}

void writer_token_types(Writer *writer) {
    write_instance(writer);
    quote(&writer->code, "tracked struct %n {}", uncopyable());
    FOR_EACH (field, writer->machine->fields)
        if (strategy_token(field->strategy))
            write_token(writer, field, strategy_token(field->strategy));
}

void writer_token_exports(Writer *writer) {
    quote(&writer->code, "Instance,");
    FOR_EACH (field, writer->machine->fields) {
        if (!strategy_token(field->strategy))
            continue;
        quote(&writer->code, "%i,", field->name);
        if (alias_of(field))
            quote(&writer->code, "%n,", alias_of(field));
    }
}
