#include "smtlib/print.h"

#include <assert.h>
#include <string.h>

#include "smtlib/declarations.h"
#include "smtlib/sharing.h"

enum { PAGE_WIDTH = 100, DEEPEST_INDENT = 60, SELECTOR_WIDTH = 32 };

typedef struct {
    Arena *scratch;
    SourceMap *sources; // NULL for the compact form
    Text out;
    Declarations declarations;
    Map qids;

    Sharing closed;
    const Sharing *open; // of the innermost quantifier; NULL outside any, and in patterns
    Map open_by_body;
    uint32_t let_count;

    // A term is first tried on one line, and the attempt is abandoned at `line_limit`.
    bool on_one_line;
    size_t line_start, line_limit;
    uint32_t indent;
} Printer;

static void print_term(Printer *printer, Term *term);

static void put(Printer *printer, const char *text) {
    text_append(&printer->out, text);
}

static void put_number(Printer *printer, Integer value) {
    const char *digits = integer_to_string(printer->scratch, value);
    put(printer, digits + (*digits == '-'));
}

// A space on one line, and otherwise a new line at the current indentation.
static void put_break(Printer *printer) {
    if (printer->on_one_line) {
        text_append_char(&printer->out, ' ');
        return;
    }
    text_append_char(&printer->out, '\n');
    printer->line_start = printer->out.length;
    text_repeat(&printer->out, ' ',
                printer->indent < DEEPEST_INDENT ? printer->indent : DEEPEST_INDENT);
}

static void put_comment_text(Printer *printer, const char *text) {
    for (; *text; text++)
        text_append_char(&printer->out, (unsigned char)*text < ' ' || *text == 0x7F ? ' ' : *text);
}

static void put_comment(Printer *printer, const char *title, const char *text, Span span) {
    if (!printer->sources)
        return;
    Location place = source_locate(printer->sources, span.start);
    if (!*title && !text && !place.file)
        return;
    put(printer, "; ");
    put(printer, title);
    put_comment_text(printer, text ? text : "");
    if (place.file) {
        put(printer, text ? ", at " : "at ");
        put_comment_text(printer, place.file->path);
        text_format(&printer->out, ":%u:%u", place.line, place.column);
    }
    put_break(printer);
}

// Terms

static void print_numeral(Printer *printer, const Term *term) {
    if (term->sort->kind == SORT_BIT_VECTOR) {
        put(printer, "(_ bv");
        put_number(printer, term->value);
        text_format(&printer->out, " %u)", term->sort->width);
        return;
    }
    bool negative = mpz_sgn(term->value) < 0;
    put(printer, negative ? "(- " : "");
    put_number(printer, term->value);
    put(printer, term->sort->kind == SORT_REAL ? ".0" : "");
    put(printer, negative ? ")" : "");
}

static void print_operator(Printer *printer, const Term *term) {
    const char *spelling = term_op_spelling(term->op);
    if (term->op == TERM_APPLY)
        put(printer, declared_name(&printer->declarations, term->symbol));
    else if (term->op == TERM_BV_EXTRACT)
        text_format(&printer->out, "(_ %s %u %u)", spelling, term->indices[0], term->indices[1]);
    else if (term_is_indexed(term))
        text_format(&printer->out, "(_ %s %u)", spelling, term->indices[0]);
    else
        put(printer, spelling);
}

static bool has_overrun(const Printer *printer) {
    return printer->on_one_line && printer->out.length > printer->line_limit;
}

static void print_application(Printer *printer, const Term *term) {
    put(printer, "(");
    print_operator(printer, term);
    printer->indent += 2;
    FOR_EACH (arg, term->args) {
        if (has_overrun(printer))
            break;
        put_break(printer);
        print_term(printer, arg);
    }
    printer->indent -= 2;
    put(printer, ")");
}

// Opens one `let` for each level, and returns how many.
static uint32_t open_lets(Printer *printer, Subterms named) {
    Subterms sorted = sharing_sort_by_level(printer->scratch, named);
    uint32_t count = 0;
    for (uint32_t next = 0; next < sorted.count; count++) {
        put(printer, "(let (");
        printer->indent += 2;
        for (uint32_t level = sorted.items[next]->level;
             next < sorted.count && sorted.items[next]->level == level; next++) {
            Subterm *subterm = sorted.items[next];
            const char *name = arena_format(printer->scratch, "$%u", ++printer->let_count);
            put_break(printer);
            text_format(&printer->out, "(%s ", name);
            subterm->name = NULL;
            print_term(printer, subterm->term);
            subterm->name = name;
            put(printer, ")");
        }
        printer->indent -= 2;
        put(printer, ")");
        put_break(printer);
    }
    return count;
}

static void print_body(Printer *printer, Term *body) {
    Sharing *open = map_get(&printer->open_by_body, body);
    if (!open) {
        open = NEW(printer->scratch, Sharing);
        *open = sharing_of_open(printer->scratch, body);
        map_put(printer->scratch, &printer->open_by_body, body, open);
    }
    Subterms named = {0};
    FOR_EACH (subterm, open->in_order)
        if (subterm->is_named)
            PUSH(printer->scratch, named, subterm);
    printer->open = open;
    uint32_t lets = open_lets(printer, named);
    print_term(printer, body);
    text_repeat(&printer->out, ')', lets);
    printer->open = NULL;
}

static void print_annotations(Printer *printer, const Term *quantifier) {
    FOR_EACH (pattern, quantifier->binder->patterns) {
        put_break(printer);
        put(printer, ":pattern (");
        FOR_EACH (part, pattern) {
            put(printer, INDEX_OF(part) ? " " : "");
            print_term(printer, part);
        }
        put(printer, ")");
    }
    put_break(printer);
    put(printer, ":qid ");
    put(printer, map_get(&printer->qids, quantifier));
}

static void print_quantifier(Printer *printer, const Term *term) {
    const Sharing *outer = printer->open;
    text_format(&printer->out, "(%s (", term_op_spelling(term->op));
    FOR_EACH (variable, term->binder->variables)
        text_format(&printer->out, "%s(%s %s)", INDEX_OF(variable) ? " " : "",
                    declared_name(&printer->declarations, variable->symbol),
                    declared_name(&printer->declarations, variable->sort));
    put(printer, ") (!");
    printer->indent += 2;
    put_break(printer);
    if (!has_overrun(printer)) {
        print_body(printer, term->args.items[0]);
        print_annotations(printer, term);
    }
    printer->indent -= 2;
    put(printer, "))");
    printer->open = outer;
}

static void print_compound(Printer *printer, const Term *term) {
    if (term_is_quantifier(term))
        print_quantifier(printer, term);
    else
        print_application(printer, term);
}

static bool print_on_one_line(Printer *printer, const Term *term) {
    size_t start = printer->out.length;
    uint32_t let_count = printer->let_count;
    printer->on_one_line = true;
    printer->line_limit = printer->line_start + PAGE_WIDTH;
    print_compound(printer, term);
    bool fits = !has_overrun(printer);
    printer->on_one_line = false;
    if (!fits) {
        printer->out.length = start;
        printer->let_count = let_count;
    }
    return fits;
}

static void print_term(Printer *printer, Term *term) {
    if (term->op == TERM_NUMERAL) {
        print_numeral(printer, term);
        return;
    }
    if (term->args.count == 0) {
        print_operator(printer, term);
        return;
    }
    const Sharing *sharing = term_is_closed(term) ? &printer->closed : printer->open;
    const Subterm *subterm = sharing ? map_get(&sharing->by_term, term) : NULL;
    if (subterm && subterm->name)
        put(printer, subterm->name);
    else if (printer->on_one_line || !print_on_one_line(printer, term))
        print_compound(printer, term);
}

// Commands

static void end_command(Printer *printer) {
    put(printer, printer->sources ? ")\n\n" : ")\n");
    printer->line_start = printer->out.length;
}

static void print_markers(Printer *printer, const Script *script) {
    bool in_bits = script->prover == SCRIPT_PROVER_BIT_VECTOR;
    if (script->goals.count > 1 && in_bits)
        text_format(&printer->out, "(declare-fun " SCRIPT_SELECTOR " () (_ BitVec %d))\n",
                    SELECTOR_WIDTH);
    else if (script->goals.count > 1)
        put(printer, "(declare-fun " SCRIPT_SELECTOR " () Int)\n");
    FOR_EACH (goal, script->goals) {
        uint32_t number = INDEX_OF(goal);
        put_comment(printer, "goal: ", goal.comment, goal.span);
        text_format(&printer->out, "(define-fun " SCRIPT_MARKER_FORMAT " () Bool ", number);
        if (script->goals.count == 1)
            put(printer, "true");
        else if (in_bits)
            text_format(&printer->out, "(= " SCRIPT_SELECTOR " (_ bv%u %d))", number,
                        SELECTOR_WIDTH);
        else
            text_format(&printer->out, "(= " SCRIPT_SELECTOR " %u)", number);
        end_command(printer);
    }
}

typedef VECTOR(ScriptFact) Facts;

static void put_fact_comment(Printer *printer, ScriptFact fact) {
    put_comment(printer, fact.trusted ? "trusted: " : "", fact.comment, fact.span);
}

// One `assert` of facts whose named subterms no other fact has.
static void print_assertion(Printer *printer, Facts facts, Subterms named) {
    if (facts.count == 1)
        put_fact_comment(printer, facts.items[0]);
    put(printer, "(assert ");
    uint32_t lets = open_lets(printer, named);
    if (facts.count == 1) {
        print_term(printer, facts.items[0].term);
    } else {
        put(printer, "(and");
        printer->indent += 2;
        FOR_EACH (fact, facts) {
            put_break(printer);
            put_fact_comment(printer, fact);
            print_term(printer, fact.term);
        }
        printer->indent -= 2;
        put(printer, ")");
    }
    text_repeat(&printer->out, ')', lets);
    end_command(printer);
}

// The facts that have named subterms in common come last, in one assertion.
static void print_facts(Printer *printer, const Script *script) {
    Subterms *named = NEW_ARRAY(printer->scratch, Subterms, script->facts.count);
    FOR_EACH (subterm, printer->closed.in_order)
        if (subterm->is_named)
            PUSH(printer->scratch, named[subterm->root], subterm);
    Facts entangled = {0};
    Subterms common = {0};
    FOR_EACH (fact, script->facts) {
        if (printer->closed.is_entangled[INDEX_OF(fact)]) {
            PUSH(printer->scratch, entangled, fact);
            PUSH_ALL(printer->scratch, common, named[INDEX_OF(fact)]);
        } else {
            print_assertion(printer, LIST(Facts, fact), named[INDEX_OF(fact)]);
        }
    }
    if (entangled.count > 0)
        print_assertion(printer, entangled, common);
}

static void declare_all(Printer *printer, const Script *script, Arena *arena,
                        PrintedScript *printed) {
    Declarations *declarations = &printer->declarations;
    FOR_EACH (goal, script->goals) {
        assert(term_applies(goal.term, SYMBOL_FUNCTION) && goal.term->args.count == 0);
        assert(!declared_name(declarations, goal.term->symbol));
        declare_elsewhere(declarations, goal.term->symbol,
                          arena_format(printer->scratch, SCRIPT_MARKER_FORMAT, INDEX_OF(goal)));
    }
    FOR_EACH (subterm, printer->closed.in_order) {
        const Term *term = subterm->term;
        if (term->op == TERM_APPLY)
            declare_symbol(declarations, term->symbol);
        if (!term_is_quantifier(term))
            continue;
        const char *qid = declare_fresh_name(declarations, "q.", term->binder->qid);
        qid = arena_string(arena, qid, strlen(qid));
        map_put(printer->scratch, &printer->qids, term, qid);
        PUSH(arena, printed->quantifiers, (PrintedQuantifier){qid, term->binder});
    }
    put(printer, text_string(&declarations->text));
    put(printer, printer->sources ? "\n" : "");
}

PrintedScript script_print_readable(Arena *arena, const Script *script, SourceMap *sources) {
    Arena *scratch = arena_new();
    Printer printer = {.scratch = scratch,
                       .sources = sources,
                       .out = {.arena = scratch},
                       .declarations = {.text = {.arena = scratch}, .indented = sources},
                       .on_one_line = !sources,
                       .line_limit = SIZE_MAX};
    Terms roots = {0};
    FOR_EACH (fact, script->facts) {
        assert(fact.term->sort->kind == SORT_BOOL && term_is_closed(fact.term));
        PUSH(scratch, roots, fact.term);
    }
    printer.closed = sharing_of_closed(scratch, roots);
    PrintedScript printed = {
        .prover = script->prover, .rlimit = script->rlimit, .goal_count = script->goals.count};
    put_comment(&printer, "", script->name, (Span){0});
    declare_all(&printer, script, arena, &printed);
    print_markers(&printer, script);
    print_facts(&printer, script);
    printed.text = arena_string(arena, printer.out.bytes, printer.out.length);
    arena_free(scratch);
    return printed;
}

PrintedScript script_print(Arena *arena, const Script *script) {
    return script_print_readable(arena, script, NULL);
}

static bool starts_printed_command(const char *text) {
    static const char *const starts[] = {"(assert ", "(declare-fun ", "(define-fun ",
                                         "(declare-sort ", "(declare-datatypes "};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (strncmp(text, starts[i], strlen(starts[i])) == 0)
            return true;
    return false;
}

// Solvers differ on where strings, quoted symbols and comments end, so none may leave a doubt.
bool script_is_printed_form(const char *text) {
    size_t depth = 0;
    for (bool in_comment = false; *text; text++) {
        in_comment = *text == ';' || (in_comment && *text != '\n');
        if ((unsigned char)*text < ' ' && *text != '\n')
            return false;
        if (in_comment || *text == ' ' || *text == '\n')
            continue;
        if (*text == '"' || *text == '|' || (depth == 0 && !starts_printed_command(text)))
            return false;
        depth += *text == '(';
        depth -= *text == ')';
    }
    return depth == 0;
}
