#include "frontend/erase/erase.h"

#include <string.h>

#include "frontend/erase/eraser.h"

void put(Eraser *eraser, const char *text) {
    text_append(eraser->out, text);
}

// Words that the source can only have written as `r#word`.
static const char *const reserved[] = {
    "abstract", "as",      "async",  "await",   "become",   "box",    "break", "const",
    "continue", "do",      "dyn",    "else",    "enum",     "extern", "false", "final",
    "fn",       "for",     "if",     "impl",    "in",       "let",    "loop",  "macro",
    "match",    "mod",     "move",   "mut",     "override", "priv",   "pub",   "ref",
    "return",   "static",  "struct", "trait",   "true",     "try",    "type",  "typeof",
    "unsafe",   "unsized", "use",    "virtual", "where",    "while",  "yield",
};

void put_name(Eraser *eraser, Name name) {
    for (size_t i = 0; i < COUNT_OF(reserved); i++)
        if (name->text[0] == reserved[i][0] && strcmp(name->text, reserved[i]) == 0)
            put(eraser, "r#");
    put(eraser, name->text);
}

void put_line(Eraser *eraser) {
    put(eraser, "\n");
    text_repeat(eraser->out, ' ', 4 * (size_t)eraser->indent);
}

void put_separator(Eraser *eraser, uint32_t index) {
    put(eraser, index ? ", " : "");
}

// Erasure leaves variables, parameters and imports that only ghost code used. What verusc proved
// of arithmetic, rustc's lints cannot know.
static const char header[] = "#![allow(unused, irrefutable_let_patterns, non_snake_case)]\n"
                             "#![allow(arithmetic_overflow, unconditional_panic, unknown_lints)]";

const char *erase_program(Program *program) {
    Eraser eraser = {.program = program,
                     .arena = program->arena,
                     .syntax = syntax_new(program->compilation),
                     .function = &(FunctionState){0}};
    eraser.syntax->only_parsing = true;
    ghost_prepare(&eraser);
    Text text;
    do {
        text = (Text){.arena = program->arena};
        eraser.out = &text;
        eraser.needs_more = false;
        eraser.ghost_traits = eraser.ghost_impls = (Map){0};
        put(&eraser, header);
        erase_module_contents(&eraser, program->root);
    } while (eraser.needs_more && program->diagnostics->error_count == 0);
    runtime_put_modules(&eraser);
    put(&eraser, "\n");
    return program->diagnostics->error_count ? NULL : text_string(&text);
}
