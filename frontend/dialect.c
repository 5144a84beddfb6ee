#include "frontend/dialect.h"

#include <ctype.h>
#include <stddef.h>
#include <string.h>

#include "support/arena.h"

enum { DATE_LENGTH = sizeof "2025-09-11" - 1 };

typedef struct {
    const char *name;
    size_t offset;
    const char *last_date_without;
} Switch;

#define SWITCH(name, last_date_without) \
    { #name, offsetof(Dialect, name), last_date_without }

static const Switch SWITCHES[] = {
    SWITCH(extensional_assert, "2024-01-08"),    SWITCH(exec_termination, "2025-04-27"),
    SWITCH(extensional_contracts, "2025-06-27"), SWITCH(subrange_pairs, "2025-11-22"),
    SWITCH(memory_contents, "2025-12-08"),       SWITCH(final_references, "2026-04-30"),
    SWITCH(iterator_sequences, "2026-05-07"),    SWITCH(finite_sets, "2026-06-08"),
};

static const Switch *switch_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(SWITCHES); i++)
        if (strcmp(SWITCHES[i].name, name) == 0)
            return &SWITCHES[i];
    return NULL;
}

// Dates in this form compare as strings do.
static Dialect dialect_on(const char *date) {
    Dialect dialect = {0};
    for (size_t i = 0; i < COUNT_OF(SWITCHES); i++)
        *((bool *)&dialect + SWITCHES[i].offset) = strcmp(date, SWITCHES[i].last_date_without) > 0;
    return dialect;
}

Dialect dialect_default(void) {
    return dialect_on("9999-12-31");
}

// Copies the date with which the text starts, if it has one with that separator.
static bool read_date(const char *text, char separator, char date[DATE_LENGTH + 1]) {
    for (size_t i = 0; i < DATE_LENGTH; i++) {
        bool separates = i == 4 || i == 7;
        if (separates ? text[i] != separator : !isdigit((unsigned char)text[i]))
            return false;
        date[i] = (char)(separates ? '-' : text[i]);
    }
    date[DATE_LENGTH] = '\0';
    int month = (date[5] - '0') * 10 + date[6] - '0', day = (date[8] - '0') * 10 + date[9] - '0';
    return month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

bool dialect_parse(const char *text, Dialect *dialect) {
    char date[DATE_LENGTH + 1] = "";
    bool is_paper = strcmp(text, "paper") == 0;
    bool is_date = !is_paper && read_date(text, '-', date) && text[DATE_LENGTH] == '\0';
    bool is_version = strncmp(text, "0.", 2) == 0 && read_date(text + 2, '.', date) &&
                      (text[2 + DATE_LENGTH] == '\0' || text[2 + DATE_LENGTH] == '.');
    if (!is_paper && !is_date && !is_version)
        return false;
    *dialect = dialect_on(date);
    dialect->chosen = true;
    dialect->paper_syntax = is_paper;
    return true;
}

bool dialect_has(const Dialect *dialect, const char *name) {
    if (strcmp(name, "paper_syntax") == 0)
        return dialect->paper_syntax;
    const Switch *found = switch_named(name);
    return found && *((const bool *)dialect + found->offset);
}

const char *dialect_last_date_without(const char *name) {
    const Switch *found = switch_named(name);
    return found ? found->last_date_without : NULL;
}
