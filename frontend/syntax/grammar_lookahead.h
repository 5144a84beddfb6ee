// The end of the generated parser: the functions that read bison's tables. Only grammar.y includes
// this file.
#ifndef FRONTEND_SYNTAX_GRAMMAR_LOOKAHEAD_H
#define FRONTEND_SYNTAX_GRAMMAR_LOOKAHEAD_H

const char *grammar_spelling(Symbol symbol) {
    return yysymbol_name((yysymbol_kind_t)symbol);
}

// Positive to shift, the negated number of a rule to reduce by it, and zero for an error.
static int action_of(int state, int symbol) {
    int entry = yypact[state] + symbol;
    if (yypact_value_is_default(yypact[state]) || entry < 0 || entry > YYLAST ||
        yycheck[entry] != symbol)
        return -yydefact[state];
    return yytable_value_is_error(yytable[entry]) ? 0 : yytable[entry];
}

static int state_after(int state, int rule) {
    int nonterminal = yyr1[rule] - YYNTOKENS;
    int entry = yypgoto[nonterminal] + state;
    bool listed = entry >= 0 && entry <= YYLAST && yycheck[entry] == state;
    return listed ? yytable[entry] : yydefgoto[nonterminal];
}

// Plays the reductions that the symbol would cause on a scratch stack that lies over the real one.
// Only rules that match nothing make that stack grow, and few of those follow one another.
bool grammar_accepts(const grammar_pstate *automaton, Symbol symbol) {
    const yy_state_t *real = automaton->yyssp;
    int scratch[16], height = 0;
    for (int state = *real;;) {
        int action = action_of(state, (int)symbol);
        if (action >= 0)
            return action > 0;
        height -= yyr2[-action];
        if (height < 0) {
            real += height;
            height = 0;
        }
        state = state_after(height ? scratch[height - 1] : *real, -action);
        scratch[height++] = state;
    }
}

#endif
