#include "support/integer.h"

#include "support/map.h"

Integer integer_keep(Arena *arena, mpz_srcptr value) {
    mp_size_t size = (mp_size_t)mpz_size(value);
    mp_srcptr limbs = arena_copy(arena, mpz_limbs_read(value), (size_t)size * sizeof(mp_limb_t));
    return mpz_roinit_n(arena_allocate(arena, sizeof(mpz_t)), limbs, mpz_sgn(value) * size);
}

static Integer keep_and_clear(Arena *arena, mpz_ptr value) {
    Integer kept = integer_keep(arena, value);
    mpz_clear(value);
    return kept;
}

Integer integer_of(Arena *arena, long value) {
    mpz_t result;
    mpz_init_set_si(result, value);
    return keep_and_clear(arena, result);
}

Integer integer_parse(Arena *arena, const char *digits, int base) {
    mpz_t result;
    int status = mpz_init_set_str(result, digits, base);
    Integer kept = keep_and_clear(arena, result);
    return status == 0 ? kept : NULL;
}

Integer integer_power_of_two(Arena *arena, unsigned long exponent, long offset) {
    mpz_t result;
    mpz_init(result);
    mpz_setbit(result, exponent);
    mpz_add(result, result, integer_of(arena, offset));
    return keep_and_clear(arena, result);
}

Integer integer_unary(Arena *arena, void operation(mpz_ptr, mpz_srcptr), Integer operand) {
    mpz_t result;
    mpz_init(result);
    operation(result, operand);
    return keep_and_clear(arena, result);
}

Integer integer_binary(Arena *arena, void operation(mpz_ptr, mpz_srcptr, mpz_srcptr), Integer left,
                       Integer right) {
    mpz_t result;
    mpz_init(result);
    operation(result, left, right);
    return keep_and_clear(arena, result);
}

const char *integer_to_string(Arena *arena, Integer value) {
    return mpz_get_str(arena_allocate(arena, mpz_sizeinbase(value, 10) + 2), 10, value);
}

uint64_t integer_hash(Integer value) {
    uint64_t magnitude = hash_bytes(mpz_limbs_read(value), mpz_size(value) * sizeof(mp_limb_t));
    return hash_combine(magnitude, mpz_sgn(value) < 0);
}
