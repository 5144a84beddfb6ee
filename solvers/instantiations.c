#include "solvers/instantiations.h"

#include <regex.h>
#include <stdlib.h>
#include <string.h>

#include "support/map.h"
#include "support/name.h"

bool instantiations_request(Job *job) {
    job->failure_limit = 0;
    job->topic.options = job->profile->instantiation_options;
    job->topic.wants_transcript = true;
    return job->profile->instantiation_pattern;
}

// Equal counts stay in the order of the script.
static int compare_counts(const void *left_item, const void *right_item) {
    const Instantiations *left = left_item;
    const Instantiations *right = right_item;
    if (left->count != right->count)
        return left->count > right->count ? -1 : 1;
    return (left->quantifier > right->quantifier) - (left->quantifier < right->quantifier);
}

static void add_up(const Job *job, const Map *by_qid) {
    regex_t pattern;
    if (!job->transcript ||
        regcomp(&pattern, job->profile->instantiation_pattern, REG_EXTENDED) != 0)
        return;
    for (char *lines = arena_format(job->arena, "%s", job->transcript); lines;) {
        const char *line = strsep(&lines, "\n");
        regmatch_t groups[3];
        if (regexec(&pattern, line, COUNT_OF(groups), groups, 0) != 0 || groups[1].rm_so < 0 ||
            groups[2].rm_so < 0)
            continue;
        Name qid =
            name_of_slice(line + groups[1].rm_so, (size_t)(groups[1].rm_eo - groups[1].rm_so));
        Instantiations *counted = map_get(by_qid, qid);
        if (counted)
            counted->count += strtoull(line + groups[2].rm_so, NULL, 10);
    }
    regfree(&pattern);
}

InstantiationCounts instantiations_of(const Job *job) {
    const PrintedScript *script = &job->topic.script;
    InstantiationCounts counts = {NEW_ARRAY(job->arena, Instantiations, script->quantifiers.count),
                                  script->quantifiers.count, 0};
    Map by_qid = {0};
    for (uint32_t i = 0; i < counts.count; i++) {
        counts.items[i].quantifier = &script->quantifiers.items[i];
        map_put(job->arena, &by_qid, name_of(script->quantifiers.items[i].qid), &counts.items[i]);
    }
    add_up(job, &by_qid);
    qsort(counts.items, counts.count, sizeof(Instantiations), compare_counts);
    while (counts.count > 0 && LAST(counts).count == 0)
        counts.count--;
    return counts;
}
