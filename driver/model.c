#include "driver/model.h"

#include "smtlib/declarations.h"
#include "vcgen/counterexample.h"

#define RLIMIT_FOR_ONE_MODEL 0.5
#define SECONDS_FOR_A_RUN 10.0

static const char *ask_for_probes(Arena *arena, Terms probes) {
    Declarations names = {.text = {.arena = arena}};
    Text command = {.arena = arena};
    text_append(&command, "(get-value (");
    FOR_EACH (probe, probes) {
        declare_symbol(&names, probe->symbol);
        text_format(&command, " %s", declared_name(&names, probe->symbol));
    }
    text_append(&command, "))");
    return text_string(&command);
}

// One value for each probe, or NULL.
static const Integer *read_probes(Arena *arena, const char *transcript, uint32_t count) {
    Replies replies = {0};
    if (!transcript || !reply_read_all(arena, transcript, &replies) || replies.count == 0 ||
        LAST(replies)->items.count != count)
        return NULL;
    Integer *values = NEW_ARRAY(arena, Integer, count);
    FOR_EACH (pair, LAST(replies)->items) {
        Integer value = pair->items.count == 2 ? reply_integer(arena, pair->items.items[1]) : NULL;
        if (!value)
            return NULL;
        values[INDEX_OF(pair)] = value;
    }
    return values;
}

static const Job *look_for_model(Panel *panel, const Job *failed,
                                 const Counterexample *counterexample, Term *wish) {
    Arena *arena = failed->arena;
    Script script = counterexample->script;
    script.rlimit = RLIMIT_FOR_ONE_MODEL;
    script.facts = CLONE(arena, script.facts);
    PUSH(arena, script.facts, (ScriptFact){.term = wish});
    Job *job = panel_job(panel, arena, failed->profile, script_print(arena, &script));
    job->failure_limit = 0;
    job->topic.options = failed->profile->model_options;
    job->topic.wants_transcript = true;
    job->topic.about_model = ask_for_probes(arena, counterexample->probes);
    pool_submit(panel->pool, job);
    pool_wait_for(panel->pool, job);
    return job;
}

// After `unknown`, the values satisfy only those instances of quantifiers that the solver made.
static void note_model(Diagnostic *failure, const Counterexample *counterexample, const Job *job) {
    const Integer *values = read_probes(job->arena, job->transcript, counterexample->probes.count);
    if (values && mpz_cmp_ui(values[0], 1) == 0)
        diagnostic_note(failure, "%scounterexample: %s",
                        job->verdict == VERDICT_REFUTED ? "" : "possible ",
                        counterexample_describe(job->arena, counterexample, values));
}

void model_explain(ModelFinder *finder, Diagnostic *failure, const Query *query, uint32_t goal,
                   const Job *job) {
    if (finder->seconds_spent > SECONDS_FOR_A_RUN)
        return;
    const Counterexample *counterexample = vcgen_counterexample(finder->encoder, query, goal);
    Terms wishes = counterexample ? counterexample->wishes : (Terms){0};
    FOR_EACH (wish, wishes) {
        const Job *search = look_for_model(finder->panel, job, counterexample, wish);
        finder->seconds_spent += search->seconds;
        if (verdict_is_negative(search->verdict))
            note_model(failure, counterexample, search);
        if (search->verdict != VERDICT_PROVED)
            break;
    }
}
