#include "tests/unit/fixture.h"

#include <stdlib.h>
#include <sys/stat.h>

#include "solvers/cache.h"
#include "solvers/profile.h"

static void forget_users_profiles(void) {
    setenv("XDG_CONFIG_HOME", test_folder(), true);
}

TestSuite(profile, .init = forget_users_profiles);

static Profile *load(const char *text) {
    const char *problem = NULL;
    Profile *profile = profile_load(test_arena(), test_file("p.yaml", text), &problem);
    cr_assert(profile, "%s", problem);
    return profile;
}

static const char *option(const Profile *profile, const char *version, const char *key) {
    const Attempt *attempt = &profile->strategies[SCRIPT_PROVER_DEFAULT].main;
    return key_values_get(profile_options(test_arena(), profile, version, attempt), key);
}

Test(profile, merges_mappings_and_replaces_lists) {
    Profile *profile = load("extend: z3\ncommand: [mine]\noptions: {smt.mbqi: True}\n");
    cr_assert_eq(profile->command.count, 1);
    cr_assert_str_eq(option(profile, NULL, "smt.mbqi"), "true");
    cr_assert_str_eq(option(profile, NULL, "auto_config"), "false");
}

Test(profile, takes_a_key_with_nothing_after_it_as_empty) {
    Profile *profile = load("format: 1\ncommand: [s]\noptions:\n#  a: 1\nlauncher:\n");
    cr_assert(profile->options.count == 0 && profile->launcher.count == 0);
}

Test(profile, chooses_options_by_version) {
    Profile *profile = load("command: [s]\n"
                            "versions: [{from: 4.9, before: 4.12.2, options: {new: true}}]\n");
    cr_assert_null(option(profile, "4.8.12", "new"));
    cr_assert_not_null(option(profile, "4.9.0", "new"));
    cr_assert_not_null(option(profile, "4.12.1.dev", "new"));
    cr_assert_null(option(profile, "4.12.2", "new"));
}

Test(profile, gives_the_file_line_and_key_of_a_mistake) {
    static const char *const cases[][2] = {
        {"command: [s]\noptoins: {}\n", "p.yaml:2: `optoins` is not a known key"},
        {"command: s\n", "p.yaml:1: `command` must be a list"},
        {"logic: ALL\n", "p.yaml:1: a profile needs the key `command`"},
        {"- a\n", "p.yaml:1: a profile must be a mapping"},
        {"extend: z3\nresources:\n  unit: lots\n", "p.yaml:3: `unit` must be a number"},
        {"extend: z3\nresources:\n  set: (limit)\n", "p.yaml:3: `set` must hold `{}`"},
        {"extend: z3\noptions:\n  a: 1) (assert false\n", "p.yaml:3: `a` must be"},
        {"extend: z3\nprovers:\n  default:\n    check: (check\n", "p.yaml:4: `check` must be SMT"},
        {"command: [s]\ncommand: [t]\n", "p.yaml:2: `command` is given twice"},
        {"\nextend: yices\n", "p.yaml:2: `extend`: there is no solver profile named `yices`"},
        {"extend: p.yaml\n", "in a circle"},
        {"command: &a [*a, *a]\n", "p.yaml:1: this is nested too deeply"},
        {"command: [s\n", "p.yaml:2: not valid YAML"},
        {"options:\n\ta: 1\n", "indent with spaces"},
        {"options:\u00A0\n  a: 1\n", "a no-break space"},
        {"extend: z3\nprovers: {ring: {trials: [{goals: 0.5}]}}", "`goals` must be a whole number"},
        {"extend: z3\nprovers: {ring: {trials: [{goals: 1, reset: false}]}}", "needs a reset"},
        {"", "p.yaml:1: the file is empty"},
        {"extend: z3\n---\nlogic: ALL\n", "p.yaml:2: a second document starts here"},
        {"extend: z3\n\nlogic: \1\n", "p.yaml:3: not valid YAML"},
        {"command: [\"a\\0b\"]\n", "p.yaml:1: text cannot hold the character NUL"},
        {"extend: z3\ninstantiations: {line: x}\n", "p.yaml:2: `line` must hold `{name}`"},
        {"novelty: 1\nformat: 2\n", "p.yaml:2: the profile is in format `2`"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *problem = NULL;
        cr_assert_null(profile_load(test_arena(), test_file("p.yaml", cases[i][0]), &problem));
        ASSERT_CONTAINS(problem, cases[i][1]);
    }
}

Test(cache, holds_what_was_added_in_an_earlier_run) {
    ProofCache cache = cache_open(test_folder());
    for (uint32_t i = 0; i < 5000; i += 2) {
        Digest key = digest_of((const char *)&i, sizeof i);
        cache_add(cache, &key);
    }
    cache_close(cache);
    cache = cache_open(test_folder());
    for (uint32_t i = 0; i < 5000; i++) {
        Digest key = digest_of((const char *)&i, sizeof i);
        cr_assert_eq(cache_has(cache, &key), i % 2 == 0);
    }
    cache_close(cache);
}

// Buckets have 4096 bytes. A digest's first two bytes choose one, and the third a place in it.
Test(cache, reads_format_1) {
    static const Digest key = {"\x10\x01\x82: the rest of the 32 bytes..."};
    char contents[4096 + 3 * sizeof key + 1] = {0};
    memset(contents, '-', sizeof contents - 1);
    memcpy(contents + 4096 + 2 * sizeof key, &key, sizeof key);
    cr_assert_eq(chmod(test_file("proofs-1", contents), 0644), 0);
    ProofCache cache = cache_open(test_folder());
    cr_assert(cache_has(cache, &key));
    cache_close(cache);
}

Test(cache, forgets_when_a_bucket_is_full) {
    ProofCache cache = cache_open(test_folder());
    uint32_t kept = 0;
    for (unsigned i = 1; i <= 255; i++)
        cache_add(cache, &(Digest){{0, 0, i}});
    for (unsigned i = 1; i <= 255; i++)
        kept += cache_has(cache, &(Digest){{0, 0, i}});
    cr_assert_eq(kept, 128);
    cr_assert(cache_has(cache, &(Digest){{0, 0, 255}}));
    cache_close(cache);
}
