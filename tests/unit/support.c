#include "tests/unit/fixture.h"

#include "support/digest.h"
#include "support/files.h"
#include "support/integer.h"
#include "support/map.h"
#include "support/name.h"
#include "support/source.h"
#include "support/utf8.h"

Test(vector, keeps_its_items_as_it_grows) {
    VECTOR(int) numbers = {0};
    for (int i = 0; i < 1000; i++)
        PUSH(test_arena(), numbers, i * i);
    FOR_EACH (number, numbers)
        cr_assert_eq(number, (int)(INDEX_OF(number) * INDEX_OF(number)));
    cr_assert_eq(POP(numbers), 999 * 999);
    cr_assert_eq(numbers.count, 999);
}

Test(map, finds_what_was_put_and_nothing_else) {
    char keys[1000];
    Map map = {0};
    for (size_t i = 0; i < sizeof keys; i += 2)
        map_put(test_arena(), &map, &keys[i], &keys[i + 1]);
    for (size_t i = 0; i < sizeof keys; i++)
        cr_assert_eq(map_get(&map, &keys[i]), i % 2 ? NULL : &keys[i + 1]);
    cr_assert_not(map_add(test_arena(), &map, &keys[0]));
    cr_assert(map_add(test_arena(), &map, &keys[1]));
}

Test(name, is_one_pointer_for_one_text) {
    cr_assert_eq(name_of("len"), name_of_slice("length", 3));
    cr_assert_neq(name_of("len"), name_of("Len"));
}

Test(integer, has_any_size) {
    Integer largest = integer_power_of_two(test_arena(), 128, -1);
    cr_assert_str_eq(integer_to_string(test_arena(), largest),
                     "340282366920938463463374607431768211455");
    cr_assert_null(integer_parse(test_arena(), "12x", 10));
}

Test(utf8, refuses_what_is_not_a_character) {
    uint32_t character = 0;
    cr_assert_eq(utf8_decode("\xF0\x9F\xA6\x80", &character), 4);
    cr_assert_eq(character, 0x1F980);
    const char *invalid[] = {"\x80", "\xC0\xAF", "\xE2\x82", "\xED\xA0\x80", "\xF4\x90\x80\x80"};
    for (size_t i = 0; i < COUNT_OF(invalid); i++)
        cr_assert_eq(utf8_decode(invalid[i], &character), 0, "case %zu", i);
}

Test(source, reads_files_as_people_save_them) {
    SourceMap sources = {.arena = test_arena()};
    const char *problem = NULL;
    const char *path = test_file("a.rs", "\xEF\xBB\xBFone\r\ntwo\rthree\r\n");
    cr_assert_str_eq(source_read(&sources, path, &problem)->text, "one\ntwo\rthree\n");
}

Test(source, says_why_a_file_cannot_be_read) {
    SourceMap sources = {.arena = test_arena()};
    const char *problem = NULL;
    cr_assert_null(source_read(&sources, test_file("a.rs", "fine\ncaf\xE9\n"), &problem));
    ASSERT_CONTAINS(problem, "line 2 is not valid UTF-8");
    cr_assert_null(source_read(&sources, test_folder(), &problem));
    ASSERT_CONTAINS(problem, "directory");
}

Test(source, locates_offsets_by_line_and_character) {
    SourceMap sources = {.arena = test_arena()};
    SourceFile *first = source_add(&sources, "a.rs", "x", 1);
    SourceFile *second = source_add(&sources, "b.rs", "a\n\xC3\xA9=b", 6);
    Location place = source_locate(&sources, second->start + 5);
    cr_assert(place.file == second && place.line == 2 && place.column == 3);
    cr_assert_eq(source_file_at(&sources, first->start + first->length), first);
    cr_assert_null(source_file_at(&sources, 0));
    cr_assert_str_eq(source_snippet(&sources, (Span){second->start + 4, second->start + 6}), "=b");
}

Test(files, leaves_nothing_behind_when_a_write_fails) {
    const char *folder = arena_format(test_arena(), "%s/a/b", test_folder());
    cr_assert_null(files_make_folder(folder));
    cr_assert_not_null(files_write(folder, "text"));
    FileNames names = files_list(test_arena(), arena_format(test_arena(), "%s/a", test_folder()));
    cr_assert_eq(names.count, 1);
}

Test(digest, is_sha256) {
    cr_assert_str_eq(digest_to_string(test_arena(), digest_of("abc", 3)),
                     "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}
