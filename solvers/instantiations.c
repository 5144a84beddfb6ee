#include "solvers/instantiations.h"

#include <stdlib.h>
#include <string.h>

#include "support/map.h"
#include "support/name.h"

bool instantiations_request(Job *job) {
    job->failure_limit = 0;
    job->topic.options = job->profile->instantiation_options;
    job->topic.wants_transcript = true;
    return job->profile->instantiation_line;
}

// Equal counts stay in the order of the script.
static int compare_counts(const void *left_item, const void *right_item) {
    const Instantiations *left = left_item;
    const Instantiations *right = right_item;
    if (left->count != right->count)
        return left->count > right->count ? -1 : 1;
    return (left->quantifier > right->quantifier) - (left->quantifier < right->quantifier);
}

static bool skip(const char **cursor, const char *word) {
    bool is_there = strncmp(*cursor, word, strlen(word)) == 0;
    *cursor += is_there ? strlen(word) : 0;
    return is_there;
}

// Counts the line if it starts as `form` does, where a space stands for any number of them.
static void add_line(const char *form, const char *line, const Map *by_qid) {
    Instantiations *counted = NULL;
    uint64_t count = 0;
    while (*form) {
        if (skip(&form, PROFILE_NAME_HOLE)) {
            size_t length = strcspn(line, " ()");
            counted = map_get(by_qid, name_of_slice(line, length));
            line += length;
        } else if (skip(&form, PROFILE_COUNT_HOLE)) {
            char *end = NULL;
            count = strtoull(line, &end, 10);
            line = end;
        } else if (skip(&form, " ")) {
            line += strspn(line, " ");
        } else if (*form++ != *line++) {
            return;
        }
    }
    if (counted)
        counted->count += count;
}

static void add_up(const Job *job, const Map *by_qid) {
    char *lines = job->transcript ? arena_format(job->arena, "%s", job->transcript) : NULL;
    while (lines)
        add_line(job->profile->instantiation_line, strsep(&lines, "\n"), by_qid);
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
