#include "frontend/expand/machine/writer.h"

AstIdent writer_ident(const Writer *writer, const char *name) {
    return (AstIdent){name_of(name), NULL, writer->code.span};
}

Name writer_variable(const char *role, const MachineField *field) {
    return name_format("%s$%s", field->name.name->text, role);
}

Name writer_piece_variable(const Action *action) {
    return name_format("%s$%s%u", action->field->name.name->text, action->keyword->text->text,
                       action->number);
}

void writer_own_type(Writer *writer, const char *name) {
    quote(&writer->code, "%n", name_of(name));
    quote_generic_arguments(&writer->code, &writer->machine->generics);
}

void writer_copy(Writer *writer, Tokens tokens) {
    Quote *code = &writer->code;
    Span span = code->span;
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        code->span = token->span;
        if (token_is_word(token, "Self")) {
            writer_own_type(writer, "State");
        } else if (writer->reads_tokens && machine_is_pre(writer->operation, tokens, token)) {
            code->span = tokens_span((Tokens){token, token + 3});
            token += 2;
            writer_read_from_tokens(writer, map_get(&writer->machine->fields_by_name, token->text));
        } else if (!token_is_stray(token, tokens)) {
            token_write(&code->writer, *token);
        }
    }
    if (tokens.first < tokens.end)
        LAST(code->writer.tokens).joint = false;
    code->span = span;
}

void writer_field_type(Writer *writer, const MachineField *field) {
    const Collection *collection = field->strategy->collection;
    if (!collection) {
        writer_copy(writer, field->type);
        return;
    }
    quote(&writer->code, "%s", collection->type_path);
    writer_copy(writer,
                (Tokens){tokens_unwrap(field->type).first + 1, tokens_unwrap(field->type).end});
}

void writer_generics(Writer *writer) {
    quote_generic_params(&writer->code, &writer->machine->generics, NULL);
}

void writer_where(Writer *writer) {
    quote_where_clause(&writer->code, &writer->machine->generics);
}

void writer_open_datatype(Writer *writer, const char *keyword, AstIdent name) {
    quote(&writer->code, "%t %s %i", writer->machine->attributes, keyword, name);
    writer_generics(writer);
    writer_where(writer);
    quote(&writer->code, "{");
}

void writer_open_impl(Writer *writer, const char *trait, AstIdent name) {
    quote(&writer->code, "impl");
    writer_generics(writer);
    if (trait)
        quote(&writer->code, "%s for", trait);
    writer_own_type(writer, name.name->text);
    writer_where(writer);
    quote(&writer->code, "{");
}

void writer_params(Writer *writer, uint32_t first) {
    FOR_EACH (param, writer->operation->params) {
        if (INDEX_OF(param) < first)
            continue;
        quote(&writer->code, "%i:", param->name);
        writer_copy(writer, param->type_tokens);
        quote(&writer->code, ",");
    }
}

void writer_arguments(Writer *writer, uint32_t first) {
    FOR_EACH (param, writer->operation->params)
        if (INDEX_OF(param) >= first)
            quote(&writer->code, "%i,", param->name);
}
