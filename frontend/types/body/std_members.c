#include "frontend/types/body/std_members.h"

#include <string.h>

// Lists of words.
typedef struct {
    const char *owners, *plain, *value, *shared, *mutable;
} Members;

// Those that are stable in Rust 1.95.
// clang-format off
static const Members std_members[] = {
    {"u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize",
     .plain = "BITS MAX MIN from_be from_be_bytes from_le from_le_bytes from_ne_bytes "
         "from_str_radix max_value min_value",
     .value = "abs_diff checked_add checked_div checked_div_euclid checked_ilog "
         "checked_ilog10 checked_ilog2 checked_mul checked_neg checked_pow checked_rem "
         "checked_rem_euclid checked_shl checked_shr checked_sub count_ones count_zeros "
         "div_euclid ilog ilog10 ilog2 isqrt leading_ones leading_zeros midpoint "
         "overflowing_add overflowing_div overflowing_div_euclid overflowing_mul "
         "overflowing_neg overflowing_pow overflowing_rem overflowing_rem_euclid "
         "overflowing_shl overflowing_shr overflowing_sub pow rem_euclid reverse_bits "
         "rotate_left rotate_right saturating_add saturating_div saturating_mul "
         "saturating_pow saturating_sub strict_add strict_div strict_div_euclid "
         "strict_mul strict_neg strict_pow strict_rem strict_rem_euclid strict_shl "
         "strict_shr strict_sub swap_bytes to_be to_be_bytes to_le to_le_bytes "
         "to_ne_bytes trailing_ones trailing_zeros unbounded_shl unbounded_shr "
         "unchecked_add unchecked_mul unchecked_shl unchecked_shr unchecked_sub "
         "wrapping_add wrapping_div wrapping_div_euclid wrapping_mul wrapping_neg "
         "wrapping_pow wrapping_rem wrapping_rem_euclid wrapping_shl wrapping_shr "
         "wrapping_sub"},
    {"u8 u16 u32 u64 u128 usize",
     .value = "borrowing_sub carrying_add carrying_mul carrying_mul_add cast_signed "
         "checked_add_signed checked_next_multiple_of checked_next_power_of_two "
         "checked_signed_diff checked_sub_signed div_ceil is_multiple_of is_power_of_two "
         "next_multiple_of next_power_of_two overflowing_add_signed "
         "overflowing_sub_signed saturating_add_signed saturating_sub_signed "
         "strict_add_signed strict_sub_signed wrapping_add_signed wrapping_sub_signed"},
    {"i8 i16 i32 i64 i128 isize",
     .value = "abs cast_unsigned checked_abs checked_add_unsigned checked_isqrt "
         "checked_sub_unsigned is_negative is_positive overflowing_abs "
         "overflowing_add_unsigned overflowing_sub_unsigned saturating_abs "
         "saturating_add_unsigned saturating_neg saturating_sub_unsigned signum "
         "strict_abs strict_add_unsigned strict_sub_unsigned unchecked_neg unsigned_abs "
         "wrapping_abs wrapping_add_unsigned wrapping_sub_unsigned"},
    {"u8",
     .value = "escape_ascii",
     .shared = "eq_ignore_ascii_case is_ascii is_ascii_alphabetic is_ascii_alphanumeric "
         "is_ascii_control is_ascii_digit is_ascii_graphic is_ascii_hexdigit "
         "is_ascii_lowercase is_ascii_punctuation is_ascii_uppercase is_ascii_whitespace "
         "to_ascii_lowercase to_ascii_uppercase",
     .mutable = "make_ascii_lowercase make_ascii_uppercase"},
    {"f32 f64",
     .plain = "DIGITS EPSILON INFINITY MANTISSA_DIGITS MAX MAX_10_EXP MAX_EXP MIN MIN_10_EXP "
         "MIN_EXP MIN_POSITIVE NAN RADIX from_be_bytes from_bits from_le_bytes "
         "from_ne_bytes",
     .value = "abs abs_sub acos acosh asin asinh atan atan2 atanh cbrt ceil clamp classify "
         "copysign cos cosh div_euclid exp exp2 exp_m1 floor fract hypot is_finite "
         "is_infinite is_nan is_normal is_sign_negative is_sign_positive is_subnormal ln "
         "ln_1p log log10 log2 max midpoint min mul_add next_down next_up powf powi "
         "recip rem_euclid round round_ties_even signum sin sin_cos sinh sqrt tan tanh "
         "to_be_bytes to_bits to_degrees to_int_unchecked to_le_bytes to_ne_bytes "
         "to_radians trunc",
     .shared = "total_cmp"},
    {"bool",
     .value = "then then_some"},
    {"char",
     .plain = "MAX MAX_LEN_UTF16 MAX_LEN_UTF8 MIN REPLACEMENT_CHARACTER UNICODE_VERSION "
         "decode_utf16 from_digit from_u32 from_u32_unchecked",
     .value = "encode_utf16 encode_utf8 escape_debug escape_default escape_unicode "
         "is_alphabetic is_alphanumeric is_control is_digit is_lowercase is_numeric "
         "is_uppercase is_whitespace len_utf16 len_utf8 to_digit to_lowercase "
         "to_uppercase",
     .shared = "eq_ignore_ascii_case is_ascii is_ascii_alphabetic is_ascii_alphanumeric "
         "is_ascii_control is_ascii_digit is_ascii_graphic is_ascii_hexdigit "
         "is_ascii_lowercase is_ascii_punctuation is_ascii_uppercase is_ascii_whitespace "
         "to_ascii_lowercase to_ascii_uppercase",
     .mutable = "make_ascii_lowercase make_ascii_uppercase"},
    {"str",
     .plain = "from_utf8 from_utf8_mut from_utf8_unchecked from_utf8_unchecked_mut",
     .value = "into_boxed_bytes into_string",
     .shared = "as_bytes as_ptr bytes ceil_char_boundary char_indices chars contains "
         "encode_utf16 ends_with eq_ignore_ascii_case escape_debug escape_default "
         "escape_unicode find floor_char_boundary get get_unchecked is_ascii "
         "is_char_boundary is_empty len lines lines_any match_indices matches parse "
         "repeat replace replacen rfind rmatch_indices rmatches rsplit rsplit_once "
         "rsplit_terminator rsplitn slice_unchecked split split_ascii_whitespace "
         "split_at split_at_checked split_inclusive split_once split_terminator "
         "split_whitespace splitn starts_with strip_prefix strip_suffix "
         "to_ascii_lowercase to_ascii_uppercase to_lowercase to_uppercase trim "
         "trim_ascii trim_ascii_end trim_ascii_start trim_end trim_end_matches trim_left "
         "trim_left_matches trim_matches trim_right trim_right_matches trim_start "
         "trim_start_matches",
     .mutable = "as_bytes_mut as_mut_ptr get_mut get_unchecked_mut make_ascii_lowercase "
         "make_ascii_uppercase slice_mut_unchecked split_at_mut split_at_mut_checked"},
    {"slice",
     .plain = "new_uninit_slice new_zeroed_slice",
     .value = "assume_init into_vec",
     .shared = "align_to array_windows as_array as_chunks as_chunks_unchecked as_flattened "
         "as_ptr as_ptr_range as_rchunks assume_init_ref binary_search binary_search_by "
         "binary_search_by_key chunk_by chunks chunks_exact concat connect contains "
         "element_offset ends_with eq_ignore_ascii_case escape_ascii first first_chunk "
         "get get_unchecked is_ascii is_empty is_sorted is_sorted_by is_sorted_by_key "
         "iter join last last_chunk len partition_point rchunks rchunks_exact repeat "
         "rsplit rsplitn split split_at split_at_checked split_at_unchecked split_first "
         "split_first_chunk split_inclusive split_last split_last_chunk split_off "
         "split_off_first split_off_first_mut split_off_last split_off_last_mut "
         "split_off_mut splitn starts_with strip_prefix strip_suffix to_ascii_lowercase "
         "to_ascii_uppercase to_vec trim_ascii trim_ascii_end trim_ascii_start "
         "utf8_chunks windows",
     .mutable = "align_to_mut as_chunks_mut as_chunks_unchecked_mut as_flattened_mut "
         "as_mut_array as_mut_ptr as_mut_ptr_range as_rchunks_mut assume_init_drop "
         "assume_init_mut chunk_by_mut chunks_exact_mut chunks_mut clone_from_slice "
         "copy_from_slice copy_within fill fill_with first_chunk_mut first_mut "
         "get_disjoint_mut get_disjoint_unchecked_mut get_mut get_unchecked_mut iter_mut "
         "last_chunk_mut last_mut make_ascii_lowercase make_ascii_uppercase "
         "rchunks_exact_mut rchunks_mut reverse rotate_left rotate_right rsplit_mut "
         "rsplitn_mut select_nth_unstable select_nth_unstable_by "
         "select_nth_unstable_by_key sort sort_by sort_by_cached_key sort_by_key "
         "sort_unstable sort_unstable_by sort_unstable_by_key split_at_mut "
         "split_at_mut_checked split_at_mut_unchecked split_first_chunk_mut "
         "split_first_mut split_inclusive_mut split_last_chunk_mut split_last_mut "
         "split_mut splitn_mut swap swap_with_slice write_clone_of_slice "
         "write_copy_of_slice"},
    {"array",
     .value = "map",
     .shared = "as_slice each_ref",
     .mutable = "each_mut"},
    {"pointer",
     .value = "add addr align_offset as_array as_mut as_mut_array as_mut_unchecked as_ref "
         "as_ref_unchecked byte_add byte_offset byte_offset_from "
         "byte_offset_from_unsigned byte_sub cast cast_const cast_mut copy_from "
         "copy_from_nonoverlapping copy_to copy_to_nonoverlapping drop_in_place "
         "expose_provenance is_aligned is_empty is_null len map_addr offset offset_from "
         "offset_from_unsigned read read_unaligned read_volatile replace sub swap "
         "with_addr wrapping_add wrapping_byte_add wrapping_byte_offset "
         "wrapping_byte_sub wrapping_offset wrapping_sub write write_bytes "
         "write_unaligned write_volatile"},
    {"Option",
     .value = "and and_then as_pin_mut as_pin_ref cloned copied expect filter flatten inspect "
         "is_none_or is_some_and map map_or map_or_else ok_or ok_or_else or or_else "
         "transpose unwrap unwrap_or unwrap_or_default unwrap_or_else unwrap_unchecked "
         "unzip xor zip",
     .shared = "as_deref as_ref as_slice is_none is_some iter",
     .mutable = "as_deref_mut as_mut as_mut_slice get_or_insert get_or_insert_default "
         "get_or_insert_with insert iter_mut replace take take_if"},
    {"Result",
     .value = "and and_then cloned copied err expect expect_err flatten inspect inspect_err "
         "is_err_and is_ok_and map map_err map_or map_or_else ok or or_else transpose "
         "unwrap unwrap_err unwrap_err_unchecked unwrap_or unwrap_or_default "
         "unwrap_or_else unwrap_unchecked",
     .shared = "as_deref as_ref is_err is_ok iter",
     .mutable = "as_deref_mut as_mut iter_mut"},
    {"Ordering",
     .value = "is_eq is_ge is_gt is_le is_lt is_ne reverse then then_with"},
    {"Box",
     .plain = "from_raw into_pin into_raw leak new new_uninit new_uninit_slice new_zeroed "
         "new_zeroed_slice pin write",
     .value = "assume_init downcast"},
    {"Rc",
     .plain = "as_ptr decrement_strong_count downgrade from_raw get_mut "
         "increment_strong_count into_inner into_raw make_mut new new_cyclic new_uninit "
         "new_uninit_slice new_zeroed new_zeroed_slice pin ptr_eq strong_count "
         "try_unwrap unwrap_or_clone weak_count",
     .value = "assume_init downcast"},
    {"Arc",
     .plain = "as_ptr decrement_strong_count downgrade from_raw get_mut "
         "increment_strong_count into_inner into_raw make_mut new new_cyclic new_uninit "
         "new_uninit_slice new_zeroed new_zeroed_slice pin ptr_eq strong_count "
         "try_unwrap unwrap_or_clone weak_count",
     .value = "assume_init downcast"},
    {"Vec",
     .plain = "from_raw_parts new with_capacity",
     .value = "into_boxed_slice into_flattened into_raw_parts leak",
     .shared = "as_ptr as_slice capacity is_empty len",
     .mutable = "append as_mut_ptr as_mut_slice clear dedup dedup_by dedup_by_key drain "
         "extend_from_slice extend_from_within extract_if insert insert_mut pop pop_if "
         "push push_mut remove reserve reserve_exact resize resize_with retain "
         "retain_mut set_len shrink_to shrink_to_fit spare_capacity_mut splice split_off "
         "swap_remove truncate try_reserve try_reserve_exact"},
    {"String",
     .plain = "from_raw_parts from_utf16 from_utf16_lossy from_utf8 from_utf8_lossy "
         "from_utf8_unchecked new with_capacity",
     .value = "into_boxed_str into_bytes into_raw_parts leak",
     .shared = "as_bytes as_str capacity is_empty len",
     .mutable = "as_mut_str as_mut_vec clear drain extend_from_within insert insert_str pop "
         "push push_str remove replace_range reserve reserve_exact retain shrink_to "
         "shrink_to_fit split_off truncate try_reserve try_reserve_exact"},
    {"VecDeque",
     .plain = "new with_capacity",
     .shared = "as_slices back binary_search binary_search_by binary_search_by_key capacity "
         "contains front get is_empty iter len partition_point range",
     .mutable = "append as_mut_slices back_mut clear drain front_mut get_mut insert insert_mut "
         "iter_mut make_contiguous pop_back pop_back_if pop_front pop_front_if push_back "
         "push_back_mut push_front push_front_mut range_mut remove reserve reserve_exact "
         "resize resize_with retain retain_mut rotate_left rotate_right shrink_to "
         "shrink_to_fit split_off swap swap_remove_back swap_remove_front truncate "
         "try_reserve try_reserve_exact"},
    {"HashMap",
     .plain = "new with_capacity with_capacity_and_hasher with_hasher",
     .value = "into_keys into_values",
     .shared = "capacity contains_key get get_key_value hasher is_empty iter keys len values",
     .mutable = "clear drain entry extract_if get_disjoint_mut get_disjoint_unchecked_mut "
         "get_mut insert iter_mut remove remove_entry reserve retain shrink_to "
         "shrink_to_fit try_reserve values_mut"},
    {"HashSet",
     .plain = "new with_capacity with_capacity_and_hasher with_hasher",
     .shared = "capacity contains difference get hasher intersection is_disjoint is_empty "
         "is_subset is_superset iter len symmetric_difference union",
     .mutable = "clear drain extract_if insert remove replace reserve retain shrink_to "
         "shrink_to_fit take try_reserve"},
    {"BTreeMap",
     .plain = "new",
     .value = "into_keys into_values",
     .shared = "contains_key first_key_value get get_key_value is_empty iter keys "
         "last_key_value len range values",
     .mutable = "append clear entry extract_if first_entry get_mut insert iter_mut last_entry "
         "pop_first pop_last range_mut remove remove_entry retain split_off values_mut"},
    {"BTreeSet",
     .plain = "new",
     .shared = "contains difference first get intersection is_disjoint is_empty is_subset "
         "is_superset iter last len range symmetric_difference union",
     .mutable = "append clear extract_if insert pop_first pop_last remove replace retain "
         "split_off take"},
    {"Range",
     .shared = "contains is_empty"},
    {"RangeInclusive",
     .plain = "new",
     .value = "into_inner",
     .shared = "contains end is_empty start"},
    {"ManuallyDrop",
     .plain = "drop into_inner new take"},
    {"MaybeUninit",
     .plain = "new uninit zeroed",
     .value = "assume_init",
     .shared = "as_ptr assume_init_read assume_init_ref",
     .mutable = "as_mut_ptr assume_init_drop assume_init_mut write"},
    {"NonZero",
     .plain = "BITS MAX MIN new",
     .value = "abs cast_signed cast_unsigned checked_abs checked_add checked_mul checked_neg "
         "checked_next_power_of_two checked_pow count_ones div_ceil get ilog10 ilog2 "
         "is_negative is_positive is_power_of_two isqrt leading_zeros midpoint "
         "overflowing_abs overflowing_neg saturating_abs saturating_add saturating_mul "
         "saturating_neg saturating_pow trailing_zeros unsigned_abs wrapping_abs "
         "wrapping_neg"},
    {"Duration",
     .plain = "MAX ZERO from_hours from_micros from_millis from_mins from_nanos "
         "from_nanos_u128 from_secs from_secs_f32 from_secs_f64 new try_from_secs_f32 "
         "try_from_secs_f64",
     .value = "abs_diff checked_add checked_div checked_mul checked_sub div_duration_f32 "
         "div_duration_f64 div_f32 div_f64 mul_f32 mul_f64 saturating_add saturating_mul "
         "saturating_sub",
     .shared = "as_micros as_millis as_nanos as_secs as_secs_f32 as_secs_f64 is_zero "
         "subsec_micros subsec_millis subsec_nanos"},
    {"SystemTime",
     .plain = "UNIX_EPOCH now",
     .shared = "checked_add checked_sub duration_since elapsed"},
    {"Iterator",
     .value = "chain cloned cmp collect copied count cycle enumerate eq filter filter_map "
         "flat_map flatten fold for_each fuse ge gt inspect is_sorted is_sorted_by "
         "is_sorted_by_key last le lt map map_while max max_by max_by_key min min_by "
         "min_by_key ne partial_cmp partition peekable product reduce rev scan skip "
         "skip_while step_by sum take take_while unzip zip",
     .shared = "size_hint",
     .mutable = "all any by_ref find find_map nth position rposition try_fold try_for_each"},
};
// clang-format on

static bool lists(const char *words, const char *word) {
    size_t length = strlen(word);
    for (const char *at = words ? strstr(words, word) : NULL; at; at = strstr(at + 1, word))
        if ((at == words || at[-1] == ' ') && (at[length] == '\0' || at[length] == ' '))
            return true;
    return false;
}

static Receiver find(const char *owner, Name name) {
    for (size_t i = 0; i < COUNT_OF(std_members); i++) {
        const Members *row = &std_members[i];
        if (!lists(row->owners, owner))
            continue;
        const char *by_receiver[] = {[RECEIVER_NONE] = row->plain,
                                     [RECEIVER_VALUE] = row->value,
                                     [RECEIVER_SHARED] = row->shared,
                                     [RECEIVER_MUTABLE] = row->mutable};
        for (Receiver receiver = RECEIVER_NONE; receiver <= RECEIVER_MUTABLE; receiver++)
            if (lists(by_receiver[receiver], name->text))
                return receiver;
    }
    return RECEIVER_ABSENT;
}

Receiver std_members_of_type(Program *program, Type type, Name name) {
    if (type->kind == TYPE_DATATYPE)
        return def_is_in_std(type->def) ? find(type->def->name->text, name) : RECEIVER_ABSENT;
    if (type->kind == TYPE_SLICE || type->kind == TYPE_ARRAY)
        return find(type->kind == TYPE_SLICE ? "slice" : "array", name);
    if (type->kind == TYPE_RAW_POINTER)
        return find("pointer", name);
    if (type->kind == TYPE_INTEGER)
        return find(integer_infos[type->integer].name, name);
    bool is_primitive = type->kind == TYPE_BOOL || type->kind == TYPE_CHAR ||
                        type->kind == TYPE_FLOAT || type->kind == TYPE_STR;
    return is_primitive ? find(type_to_string(program->arena, type), name) : RECEIVER_ABSENT;
}

Receiver std_members_of_iterator(Name name) {
    return find("Iterator", name);
}
